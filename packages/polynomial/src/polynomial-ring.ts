import { degrevlex, InputError, multiplyTerms, type TermOrder } from "@inv/monomial";
import type { Field } from "./fields/field.js";
import { polynomialNotation } from "./format.js";
import { type Algebra, FreeModule, type Ring } from "./free-module.js";
import { parsePolynomial } from "./parse/polynomial.js";

/** The ring of polynomials in the given variables, which are listed greatest first. */
export function polynomialRing<C>(
  field: Field<C>,
  variables: readonly string[],
  termOrder: TermOrder = degrevlex,
): Ring<C> {
  const seen = new Set(field.parameters.keys());
  for (const name of variables) {
    if (seen.has(name)) throw new InputError(`the name ${name} is declared twice`);
    seen.add(name);
  }
  const algebra: Algebra<C> = {
    field,
    variables: [...variables],
    termOrder,
    commutative: true,
    multiplyByTerm: (factor, f) => ({
      terms: f.terms.map(({ term, component }) => ({ term: multiplyTerms(factor, term), component })),
      coefficients: f.coefficients,
    }),
    parse: parsePolynomial,
    ...polynomialNotation(field, [...variables]),
  };
  return new FreeModule(algebra);
}
