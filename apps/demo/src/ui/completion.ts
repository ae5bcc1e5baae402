/** What the editor offers: the keys of the header, their values, and the names of the system. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";

/** Each key, what it sets, and its usual values. */
export const HEADER: readonly (readonly [key: string, detail: string, values?: readonly string[]])[] = [
  ["vars", "the variables, greatest first"],
  ["field", "the coefficients", ["QQ", "GF(2)", "GF(32003)", "QQ(a)"]],
  ["order", "the term order", ["degrevlex", "deglex", "lex", "elim(1)", "weights(2, 1)"]],
  ["minpoly", "makes a parameter algebraic"],
  ["position", "for modules", ["top", "pot"]],
  ["rank", "the length of a row"],
  ["shifts", "the degrees of the basis vectors"],
  ["unknowns", "the functions of differential equations"],
  ["rhs", "their named right-hand sides"],
  ["functions", "arbitrary functions in their coefficients"],
  ["derivations", "names for ∂/∂x, ..."],
  ["eliminate", "unknowns to eliminate"],
];

const FUNCTIONS = ["diff", "sqrt", "exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh"];

/** It keeps quiet over one letter and over a whole name, where Enter must still start a new line. */
export function completions(
  context: CompletionContext,
  names: readonly string[],
  isDifferential: boolean,
): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const word = /(?:\p{L}[\p{L}\d_]*)?$/u.exec(before)?.[0] ?? "";
  const [, key, value] = /^\s*(\w+)\s*:(?!=)\s*(.*)$/.exec(before) ?? [];
  const offer = (typed: string, options: Completion[]): CompletionResult | null => {
    const fitting = options.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
    if (!context.explicit && fitting.some(({ label }) => label === typed)) return null;
    return { from: context.pos - typed.length, options: fitting, filter: false };
  };
  if (before.includes("#")) return null;
  if (key) {
    const values = HEADER.find(([one]) => one === key.toLowerCase())?.[2] ?? [];
    return offer(
      value,
      values.map((label) => ({ label, apply: before.endsWith(":") ? ` ${label}` : label })),
    );
  }
  if (word.length < 2 && !context.explicit) return null;
  const keys = before.trim() === word && !line.text.includes(":") ? HEADER : [];
  // Without a line of variables, the half-typed word is itself read as one.
  const rest = context.state.sliceDoc(0, context.pos - word.length) + context.state.sliceDoc(context.pos);
  const known = /^\s*var/im.test(rest) ? names : names.filter((name) => rest.includes(name));
  return offer(word, [
    ...[...new Set(known)].map((label) => ({ label })),
    ...(isDifferential ? FUNCTIONS : []).map((label) => ({ label, detail: "function" })),
    ...keys.map(([one, detail]) => ({ label: `${one}:`, apply: `${one}: `, detail, type: "keyword" })),
  ]);
}
