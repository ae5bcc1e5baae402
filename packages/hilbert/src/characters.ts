import { type Control, checkSize, type Term } from "@inv/monomial";
import { IntegerPolynomial } from "./integer-polynomial.js";
import { type Branch, evaluateBySplitting } from "./splitting.js";

/**
 * Counts the cones in Janet's decomposition of the terms outside I: the coefficient of t^k counts those
 * with k non-multiplicative variables. The decomposition slices I by the exponent of the greatest variable.
 * Between two exponents that occur, all slices are equal, so that one is counted for all.
 */
export function countCones(terms: readonly Term[], control: Control): IntegerPolynomial {
  let slices = 0;
  function* split(generators: readonly Term[]): Generator<Branch> {
    // In increasing lex order, the last generator has the greatest variable that occurs.
    const variable = generators[generators.length - 1].findIndex((exponent) => exponent > 0);
    const steps = [...new Set([0, ...generators.map((term) => term[variable])])];
    for (const [i, exponent] of steps.entries()) {
      checkSize(++slices, "the number of different slices in Janet's decomposition", control);
      const last = i === steps.length - 1;
      yield {
        factor: last
          ? IntegerPolynomial.monomial(0)
          : IntegerPolynomial.monomial(1, BigInt(steps[i + 1] - exponent)),
        generators: generators
          .filter((term) => term[variable] <= exponent)
          .map((term) => term.with(variable, 0)),
      };
    }
  }
  return evaluateBySplitting(terms, split, control);
}
