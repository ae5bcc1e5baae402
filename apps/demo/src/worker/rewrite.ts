/** The edits that controls make to the text. Each tries the least change first, and reads it back to be sure. */
import { regularCoordinates } from "@inv/basis";
import { type ReadOptions, readSystem, type System, systemFormats } from "@inv/formats";
import { isSystemFile, readHeader, withHeaderLine } from "@inv/formats/internal";
import { equalTerms, formatTerm, InvError, type Term, termKey } from "@inv/monomial";
import { polynomialRing, QQ, type Span } from "@inv/polynomial";
import { equationTexts, holdsOnlyTerms } from "@inv/report";
import { tried } from "./outline.js";
import type { Session } from "./session.js";
import { givenTerms } from "./terms.js";

/** A script that is no longer than this stays in the text, as a comment, when it is translated. */
const MAX_QUOTED_LINES = 40;

/** The comments and the header, with a blank line. */
function headerOf(module: System["module"], comments: string[] = []): string {
  return `${[...systemFormats(module, [], comments).inv()].slice(0, -1).join("\n")}\n`;
}

/** A system as a file of ours. Two systems are the same if these texts are. */
function fileOf(
  { module, generators, pde }: Pick<System, "module" | "generators" | "pde">,
  comments?: string[],
): string {
  const named = pde?.rightSides.some(({ linear }) => linear.terms.length > 0)
    ? pde.rightModule.componentNames
    : undefined;
  const lines = pde ? equationTexts(pde) : generators.map((f) => module.format(f));
  return `${headerOf(module, comments)}${[...(named ? [`rhs: ${named.join(", ")}`] : []), ...lines].join("\n")}\n`;
}

function meaning(text: string, options?: ReadOptions): string | undefined {
  const system = tried(() => readSystem(text, options));
  return system instanceof InvError ? undefined : fileOf(system);
}

/** The first edit that can be made, and that passes. */
function firstOf(
  edits: readonly (() => string | false)[],
  passes: (text: string) => boolean,
): string | undefined {
  for (const edit of edits) {
    const text = tried(edit);
    if (typeof text === "string" && passes(text)) return text;
  }
  return undefined;
}

function withHeader(text: string, options: ReadOptions): string {
  // The papers' x1 < x2 < x3 keeps its form.
  const isAscending = readHeader({ text }).header.vars?.value.includes("<");
  const values = {
    ...options,
    vars: isAscending ? options.vars?.split(", ").reverse().join(" < ") : options.vars,
  };
  return (["vars", "field", "order"] as const).reduce(
    (edited, key) => (values[key] ? withHeaderLine(edited, key, values[key].replace(/\s+/g, " ")) : edited),
    text,
  );
}

/** What survives when a text is written anew: its comments, or all of a script. */
function commentsOf(text: string): string[] {
  if (isSystemFile(text)) return Array.from(text.matchAll(/# ?(.*)/g), ([, comment]) => comment);
  const lines = text.trim().split(/\r\n?|\n/);
  return lines.length > MAX_QUOTED_LINES ? [] : ["Read from:", ...lines];
}

function translated(text: string, options: ReadOptions): string {
  return fileOf(readSystem(text, options), commentsOf(text));
}

/** What overrides a text: as the command line's flags, but an empty one is absent. */
export interface Settings extends Pick<ReadOptions, "field" | "order" | "name" | "ideal"> {
  /** The text's own in another order. A list of other variables lapses. */
  readonly variables?: readonly string[];
}

/** A text that means by itself what the present one means under the settings. */
export function withSettings(
  { problem: { text } }: Session,
  { variables = [], ...settings }: Settings,
): string {
  const { name, ideal } = settings;
  const chosen = { name, ideal, field: settings.field || undefined, order: settings.order || undefined };
  const system = variables.length > 1 ? tried(() => readSystem(text, chosen)) : undefined;
  const own = system instanceof InvError ? variables : (system?.module.variables ?? []);
  const fits =
    own.length > 1 && own.length === variables.length && own.every((one) => variables.includes(one));
  const options = { ...chosen, vars: fits ? variables.join(", ") : undefined };
  const wanted = meaning(text, options);
  const edits = [
    () => !options.vars && !options.field && !options.order && text,
    () => isSystemFile(text) && withHeader(text, options),
    // Before the field is changed, so that no coefficient is lost.
    () => withHeader(translated(text, { name, ideal }), options),
    () => translated(text, options),
  ];
  const edited = firstOf(edits, (one) => meaning(one) === wanted);
  if (edited !== undefined) return edited;
  // Only a text with an error gets here. The settings are to be in sight while it is mended.
  const marked = withHeader("", options) + text;
  return wanted === undefined && meaning(marked) === undefined ? marked : translated(text, options);
}

/** Drops a generator with one separator beside it, and its line if nothing else is on it. */
function without(text: string, { start, end }: Span): string {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const rest = after.replace(/^[ \t]*[,;][ \t]*/, "");
  const kept = rest === after ? before.replace(/[ \t]*[,;][ \t]*$/, "") : before;
  if (!/(?:^|\n)[ \t]*$/.test(kept) || !/^[ \t]*(?:\r?\n|$)/.test(rest)) return kept + rest;
  return kept.replace(/[ \t]*$/, "") + rest.replace(/^[ \t]*(?:\r?\n)?/, "");
}

/** The system of these terms, under the old comments. */
function termList({ module, pde, source }: System, terms: readonly Term[]): string {
  const ring = pde ? polynomialRing(QQ, module.variables, module.algebra.termOrder) : module.ring;
  const header = headerOf(ring as System["module"], commentsOf(source.text));
  return `${header}${terms.map((term) => formatTerm(term, module.variables)).join(", ")}\n`;
}

/** A list of terms without `term` if it is among them, and otherwise with it. */
export function withToggled(session: Session, { term }: { term: Term }): string {
  const { system } = session;
  const { module, generators, spans, source } = system;
  // The text may have changed since the click.
  if (module !== module.ring || !holdsOnlyTerms(system) || term.length !== module.variables.length)
    return session.problem.text;
  const given = givenTerms(session, 0);
  const others = given.filter((other) => !equalTerms(other, term));
  const terms = others.length < given.length ? others : [...given, term];
  const edit = (): string => {
    const own = spans.filter((_, i) => generators[i].terms.some((one) => equalTerms(one.term, term)));
    if (own.length > 0) return own.reduceRight(without, source.text);
    const written = formatTerm(term, module.variables);
    const last = spans.at(-1);
    if (!last) return `${source.text.trimEnd()}\n\n${written}\n`;
    return `${source.text.slice(0, last.end)}, ${written}${source.text.slice(last.end)}`;
  };
  const keysOf = (list: readonly Term[]): string => `${[...new Set(list.map((one) => termKey(one)))].sort()}`;
  const isRight = (text: string): boolean => {
    const next = tried(() => readSystem(text));
    if (next instanceof InvError || !holdsOnlyTerms(next)) return false;
    const found = next.generators.flatMap((f) => f.terms.map((one) => one.term));
    return headerOf(module) === headerOf(next.module) && keysOf(found) === keysOf(terms);
  };
  // Without a header, the variables are those that occur.
  const declared = (): string | false =>
    isSystemFile(source.text) && withHeaderLine(edit(), "vars", module.variables.join(", "));
  return firstOf([edit, declared], isRight) ?? termList(system, terms);
}

export function leadingTermList(session: Session, { component }: { component: number }): string {
  return termList(session.system, givenTerms(session, component));
}

/** The system in coordinates that give it a finite Pommaret basis. */
export function inRegularCoordinates({ system, options }: Session): string {
  const { module, generators, source } = system;
  const { basis, substitution } = regularCoordinates(module, generators, options);
  const moves = substitution.map((form, i) => `${module.variables[i]} -> ${module.ring.format(form)}`);
  const comments = [...commentsOf(source.text), `After the substitution ${moves.join(", ")}`];
  return fileOf({ module, generators: basis.generators }, comments);
}
