import { type Control, lcmTerms, type Separation, type Term } from "@inv/monomial";
import { completeByBoxes, TRY_JANET_LIKE, type Width } from "../boxes.js";
import type { InvolutiveDivision } from "../division.js";

/** Thomas division: a variable is multiplicative for the terms that have the most of it. */
export const thomas: InvolutiveDivision = {
  name: "thomas",
  separate(terms: readonly Term[]): Separation[] {
    const top = terms.reduce(lcmTerms, terms[0]);
    return terms.map((term) => term.map((exponent, variable) => (exponent < top[variable] ? 1 : Infinity)));
  },
  /** The terms of the ideal that divide the least common multiple of its generators. */
  complete(generators: readonly Term[], control: Control): Term[] {
    const top = generators.reduce(lcmTerms, generators[0]);
    const width: Width = (low, high, variable) => Math.min(high, top[variable] + 1) - low;
    return completeByBoxes(generators, width, control, "the Thomas completion", TRY_JANET_LIKE);
  },
};
