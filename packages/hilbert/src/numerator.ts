import { type Control, lex, minimalGenerators, type Term, termDegree, variableTerm } from "@inv/monomial";
import type { IntegerPolynomial } from "./integer-polynomial.js";
import { type Branch, evaluateBySplitting } from "./splitting.js";

/**
 * The numerator of the Hilbert series of R/I, over the product of all 1 - t^weight. A term outside I is a
 * multiple of a pivot p or is not, so N(I) = N(I + p) + t^deg(p) N(I : p). No cone is listed.
 */
export function idealNumerator(
  terms: readonly Term[],
  weights: readonly number[],
  control: Control,
): IntegerPolynomial {
  const split = (generators: readonly Term[]): Branch[] => {
    if (generators.length === 1) {
      return [
        {
          factor: [
            [0, 1n],
            [termDegree(generators[0], weights), -1n],
          ],
          generators: [],
        },
      ];
    }
    const { variable, exponent } = choosePivot(generators);
    const pivot = variableTerm(weights.length, variable, exponent);
    const sum = [pivot, ...generators.filter((term) => term[variable] < exponent)].sort(lex.compare);
    // Only a term that loses the variable can become a multiple of another.
    const lowered = generators.map((term) => term.with(variable, Math.max(0, term[variable] - exponent)));
    const colon = minimalGenerators(lowered.filter((term) => term[variable] === 0))
      .concat(lowered.filter((term) => term[variable] > 0))
      .sort(lex.compare);
    return [
      { factor: [[0, 1n]], generators: sum },
      { factor: [[termDegree(pivot, weights), 1n]], generators: colon },
    ];
  };
  return evaluateBySplitting(terms, split, control);
}

/** The most frequent variable to its median exponent. Pure powers do not count, so the pivot is outside I. */
function choosePivot(generators: readonly Term[]): { variable: number; exponent: number } {
  const exponents = generators[0].map((): number[] => []);
  for (const term of generators) {
    if (term.includes(termDegree(term))) continue;
    for (let i = 0; i < term.length; i++) if (term[i] > 0) exponents[i].push(term[i]);
  }
  const variable = exponents.reduce((best, list, i) => (list.length > exponents[best].length ? i : best), 0);
  const sorted = exponents[variable].sort((a, b) => a - b);
  return { variable, exponent: sorted[sorted.length >> 1] };
}
