import { type Control, checkSize, divides, multiplyByVariable, type Term } from "@inv/monomial";
import { checkTermSet } from "../bar-code.js";
import { reorder } from "../reorder.js";

/** A term that may become the involutive divisor of a prolongation. */
export interface Friend {
  readonly term: Term;
  /** The variables of the quotient, which must all turn out multiplicative for it: the paper's α. */
  readonly needs: readonly number[];
}

/** The paper's set U(t, x): the friends of a term `t` for a non-multiplicative variable `x`. */
export interface Friendship {
  readonly term: Term;
  readonly variable: number;
  readonly friends: readonly Friend[];
}

/**
 * The paper's routine Friends, once the variables `placed` are the greatest, in that order. For each of them
 * and each term without its star, it lists the ordinary divisors of their product over the next bar, less
 * those that need a placed variable and lack its star. An empty list means that `placed` must be revoked.
 */
export function friends(
  terms: readonly Term[],
  placed: readonly number[],
  control: Control = {},
): Friendship[] {
  if (terms.length === 0) return [];
  checkTermSet(terms, terms[0].length);
  const { code, terms: originals } = reorder(terms, terms[0].length, placed);
  const friendships: Friendship[] = [];
  let size = 0;
  placed.forEach((variable, row) => {
    originals.forEach((term, column) => {
      const bar = code.barUnder(column, row);
      if (bar.star) return;
      control.signal?.throwIfAborted();
      const next = code.barUnder(bar.start + bar.length, row);
      const product = multiplyByVariable(term, variable);
      const found: Friend[] = [];
      for (let other = next.start; other < next.start + next.length; other++) {
        const friend = originals[other];
        if (!divides(friend, product)) continue;
        const needs = product.flatMap((exponent, i) => (exponent > friend[i] ? [i] : []));
        if (placed.some((needed, i) => needs.includes(needed) && !code.barUnder(other, i).star)) continue;
        found.push({ term: friend, needs });
      }
      size += 1 + found.length;
      checkSize(size, "the list of friends", control);
      friendships.push({ term, variable, friends: found });
    });
  });
  return friendships;
}
