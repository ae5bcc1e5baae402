// Under reverse lex, the basis of sparse input may be a hundred times cheaper if another variable is the last. A question
// that does not depend on the order may therefore be put in a ring whose list of variables is rotated.
import { lastVariableMatters, Meter, unlessOvertaken } from "@inv/basis/internal";
import { type Control, LimitError, type Term } from "@inv/monomial";
import type { Polynomial } from "@inv/polynomial";

/** The work after which the other rotations have their first turn. */
const FIRST_TURN = 100_000;

/** The list from position `turn` on, and then its start. A negative turn undoes that. */
export function rotated<T>(list: readonly T[], turn: number): T[] {
  return list.slice(turn).concat(list.slice(0, turn));
}

/** The rows with their exponents rotated. The terms keep their places, and those that shared exponents still do. */
export function rotatedRows<C>(rows: readonly Polynomial<C>[], turn: number): readonly Polynomial<C>[] {
  if (turn === 0) return rows;
  const images = new Map<Term, Term>();
  const imageOf = (term: Term): Term =>
    images.get(term) ?? (images.set(term, rotated(term, turn)).get(term) as Term);
  return rows.map(({ terms, coefficients }) => ({
    terms: terms.map(({ term, component }) => ({ term: imageOf(term), component })),
    coefficients,
  }));
}

/**
 * The result of some work under the rotation that ends first. The variables as they stand are never started again.
 * Each time that their work has tripled, the other rotations share as much.
 */
export function underQuickestRotation<C, T>(
  generators: readonly Polynomial<C>[],
  weights: readonly number[],
  work: (turn: number, meter: Meter) => T,
  control: Control,
): T {
  let result: T | undefined;
  let nextTurn = lastVariableMatters(generators, weights) ? FIRST_TURN : Infinity;
  const overtakes = (spent: number): boolean => {
    if (spent < nextTurn) return false;
    nextTurn = 3 * spent;
    for (let turn = 1; turn < weights.length && result === undefined; turn++) {
      const meter = new Meter(control);
      try {
        result = meter.within(spent / weights.length, () => work(turn, meter));
      } catch (error) {
        // A rotation that nobody asked for must not cost the result.
        if (!(error instanceof LimitError && error.limit === "size")) throw error;
      }
    }
    return result !== undefined;
  };
  return unlessOvertaken((meter) => work(0, meter), overtakes, control) ?? (result as T);
}
