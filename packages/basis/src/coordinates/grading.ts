import { type ModuleTerm, termDegree } from "@inv/monomial";

/** The degree of each variable, and of each basis vector. */
export interface Degrees {
  readonly weights: readonly number[];
  readonly shifts: readonly number[];
}

/** An element, with or without its coefficients. */
export interface Support {
  readonly terms: readonly ModuleTerm[];
}

export function standardDegrees(variableCount: number, rank: number): Degrees {
  return { weights: new Array<number>(variableCount).fill(1), shifts: new Array<number>(rank).fill(0) };
}

/** The degree of a term of a graded free module. */
export function gradedDegree({ term, component }: ModuleTerm, { weights, shifts }: Degrees): number {
  return termDegree(term, weights) + shifts[component];
}

/** Whether all the terms have one degree. */
export function isHomogeneous({ terms }: Support, degrees: Degrees): boolean {
  const first = terms.length > 0 ? gradedDegree(terms[0], degrees) : 0;
  return terms.every((term) => gradedDegree(term, degrees) === first);
}

/** The greatest degree of a term, without shifts. It is 0 for zero. */
export function topDegree({ terms }: Support, weights?: readonly number[]): number {
  return terms.reduce((most, { term }) => Math.max(most, termDegree(term, weights)), 0);
}

/** Whether no element has more than two terms. Then neither has any of their reduced basis. */
export function areBinomials(elements: readonly Support[]): boolean {
  return elements.every(({ terms }) => terms.length <= 2);
}

/**
 * Whether the cost of a reverse lex basis may hang on which variable is the last: the elements have few terms for their
 * degree, and leads that the degree alone does not decide.
 */
export function lastVariableMatters(elements: readonly Support[], weights: readonly number[]): boolean {
  const slack = elements.reduce((sum, f) => sum + topDegree(f) - 1.5 * f.terms.length, 0);
  const hasTie = ({ terms }: Support): boolean => {
    const degrees = terms.map(({ term }) => termDegree(term, weights)).sort((a, b) => b - a);
    return degrees.length > 1 && degrees[0] === degrees[1];
  };
  return slack > 0 && elements.some(hasTie);
}

/** The position of the greatest term, by degree and then by reverse lex. */
export function leadUnder({ terms }: Support, degrees: Degrees): number {
  const isGreater = (a: ModuleTerm, b: ModuleTerm): boolean => {
    const last = a.term.findLastIndex((exponent, i) => exponent !== b.term[i]);
    return (
      (gradedDegree(a, degrees) - gradedDegree(b, degrees) ||
        (last < 0 ? b.component - a.component : b.term[last] - a.term[last])) > 0
    );
  };
  return terms.reduce((best, term, i) => (isGreater(term, terms[best]) ? i : best), 0);
}
