// Under reverse lex, the basis of sparse input may be a hundred times cheaper if another variable is the last. A question
// that does not depend on the order may therefore be put in a ring whose list of variables is rotated.
import { lastVariableMatters, Meter, primeImages, unlessOvertaken } from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import { type Control, LimitError, type Term } from "@inv/monomial";
import { type Field, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";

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

/** Work on generators whose variables have been rotated. If their field is only an image, its result is not used. */
type Work<C, T> = (field: Field<C>, generators: readonly Polynomial<C>[], turn: number, meter: Meter) => T;

/**
 * The result of some work under the rotation that ends first. Over QQ one fixed prime decides that, so that the seed
 * does not, and only one result is lifted.
 */
export function underQuickestRotation<C, T>(
  field: Field<C>,
  generators: readonly Polynomial<C>[],
  { weights, shifts }: Grading,
  work: Work<C, T>,
  control: Control,
): T {
  const under = (turn: number, meter = new Meter(control)): T =>
    work(field, rotatedRows(generators, turn), turn, meter);
  if (!lastVariableMatters(generators, weights)) return under(0);
  if (field.form !== "rational") return firstToEnd(weights.length, under, control);
  // No parameter can have such a name.
  const names = weights.map((_, i) => `#${i}`);
  const [{ module, elements }] = primeImages(
    freeModule(polynomialRing(field, names), shifts.length),
    generators,
    1,
  );
  const trial = (turn: number, meter: Meter): number => {
    (work as Work<unknown, T>)(module.field, rotatedRows(elements, turn), turn, meter);
    return turn;
  };
  return under(firstToEnd(weights.length, trial, control));
}

/** Turn 0 is never started again. Each time that its work has tripled, the others share as much. */
function firstToEnd<T>(count: number, work: (turn: number, meter: Meter) => T, control: Control): T {
  let result: T | undefined;
  let nextTurn = FIRST_TURN;
  const overtakes = (spent: number): boolean => {
    if (spent < nextTurn) return false;
    nextTurn = 3 * spent;
    for (let turn = 1; turn < count && result === undefined; turn++) {
      const meter = new Meter(control);
      try {
        result = meter.within(spent / count, () => work(turn, meter));
      } catch (error) {
        // A rotation that nobody asked for must not cost the result.
        if (!(error instanceof LimitError && error.limit === "size")) throw error;
      }
    }
    return result !== undefined;
  };
  return unlessOvertaken((meter) => work(0, meter), overtakes, control) ?? (result as T);
}
