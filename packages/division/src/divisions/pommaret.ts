import { type Control, MAX_EXPONENT, type Term, termKey } from "@inv/monomial";
import { completeByBoxes, janetWidth, TRY_JANET_LIKE } from "../boxes.js";
import { InfiniteCompletionError } from "../completion.js";
import type { InvolutiveDivision, Obstruction } from "../division.js";
import { TermTree } from "../term-tree.js";

function lastVariable(term: Term): number {
  return term.findLastIndex((exponent) => exponent > 0);
}

/**
 * The Pommaret basis holds the terms of the ideal that leave it when divided by their last variable. So it is
 * infinite exactly when, for some generator, no power of an earlier variable brings that quotient back.
 */
function obstruction(generators: readonly Term[]): Obstruction | undefined {
  if (generators.length === 0) return undefined;
  const tree = new TermTree(generators);
  // Many generators share a quotient: for each, how many variables have passed.
  const tested = new Map<string, number>();
  for (const term of generators) {
    const last = lastVariable(term);
    if (last <= 0) continue;
    const quotient = term.with(last, term[last] - 1);
    const key = termKey(quotient);
    const start = tested.get(key) ?? 0;
    tested.set(key, Math.max(start, last));
    for (let variable = start; variable < last; variable++) {
      quotient[variable] = MAX_EXPONENT;
      if (tree.findDivisor(quotient) < 0) return { term, variable };
      quotient[variable] = term[variable];
    }
  }
  return undefined;
}

/** Pommaret division: the multiplicative variables of a term are its last one and those after it. */
export const pommaret: InvolutiveDivision = {
  name: "pommaret",
  separate: (terms) =>
    terms.map((term) => {
      const last = lastVariable(term);
      return term.map((_, variable) => (variable < last ? 1 : Infinity));
    }),
  obstruction,
  complete(generators: readonly Term[], control: Control): Term[] {
    const found = obstruction(generators);
    if (found) throw new InfiniteCompletionError(pommaret, found);
    // A finite Pommaret basis is the minimal Janet basis.
    return completeByBoxes(generators, janetWidth, control, "the Pommaret completion", TRY_JANET_LIKE);
  },
};
