import {
  checkExponent,
  degrevlex,
  type ModuleOrder,
  type ModuleTerm,
  type Position,
  type TermOrder,
  termDegree,
} from "@inv/monomial";
import { type FreeModule, freeModule, polynomialRing } from "@inv/polynomial";
import { minimalPositions } from "../reduction/divisors.js";
import { type Support, topDegree } from "./grading.js";

/** The terms of one element, each filled up to the greatest degree by a new last variable, whose weight is 1. */
export function homogenise(terms: readonly ModuleTerm[], weights?: readonly number[]): ModuleTerm[] {
  const degree = topDegree({ terms }, weights);
  return terms.map(({ term, component }) => ({
    term: [...term, checkExponent(degree - termDegree(term, weights))],
    component,
  }));
}

/** Sets the last variable to 1. */
export function dehomogenise({ term, component }: ModuleTerm): ModuleTerm {
  return { term: term.slice(0, -1), component };
}

/** A module of the same rank, over a polynomial ring with the same field. */
export function moduleLike<C>(
  { field, rank }: FreeModule<C>,
  variableCount: number,
  order: TermOrder = degrevlex,
  position: Position = "top",
): FreeModule<C> {
  // No parameter can have such a name.
  const names = Array.from({ length: variableCount }, (_, i) => `#${i}`);
  return freeModule(polynomialRing(field, names, order), rank, { position });
}

/** An order that compares the new variable last. On homogeneous elements it is the old order. */
function homogenisedOrder(order: TermOrder, n: number): TermOrder {
  return {
    name: order.name,
    compare: (a, b) => order.compare(a.slice(0, n), b.slice(0, n)) || a[n] - b[n],
    blocks: () => [...order.blocks(n), { start: n, end: n + 1, tieBreak: "lex" }],
  };
}

/**
 * A minimal Gröbner basis, by increasing lead, from one of the homogenised elements. That is found degree by
 * degree, under any order. `groebner` gets the new order, and elements whose terms are not yet sorted by it.
 */
export function throughHomogenisation<E extends Support>(
  elements: readonly E[],
  variableCount: number,
  order: ModuleOrder,
  groebner: (homogenised: readonly E[], order: TermOrder) => readonly E[],
  weights?: readonly number[],
): E[] {
  const homogenised = elements.map((f) => ({ ...f, terms: homogenise(f.terms, weights) }));
  const sorted = groebner(homogenised, homogenisedOrder(order.termOrder ?? degrevlex, variableCount))
    .map((g) => ({ ...g, terms: g.terms.map(dehomogenise) }))
    .sort((f, g) => order.compare(f.terms[0], g.terms[0]));
  return minimalPositions(sorted.map(({ terms }) => terms[0])).map((position) => sorted[position]);
}
