import { checkExponent, type Separation, type Term } from "@inv/monomial";
import type { DivisorIndex } from "./division.js";

/** A term times one of its non-multiplicative powers: `product = term * variable^power`. */
export interface Prolongation {
  readonly term: Term;
  readonly variable: number;
  readonly power: number;
  readonly product: Term;
}

/** The prolongations that lie in no cone, term by term. */
export function* uncoveredProlongations(
  terms: readonly Term[],
  separations: readonly Separation[],
  index: DivisorIndex,
): Generator<Prolongation, void> {
  for (let position = 0; position < terms.length; position++) {
    const term = terms[position];
    // Most prolongations are covered, so they share one array.
    const product = term.slice();
    for (let variable = 0; variable < term.length; variable++) {
      const power = separations[position][variable];
      if (power === Infinity) continue;
      product[variable] = checkExponent(term[variable] + power);
      if (index.divisorOf(product) < 0) yield { term, variable, power, product: product.slice() };
      product[variable] = term[variable];
    }
  }
}
