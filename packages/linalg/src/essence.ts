import type { LoadedMatrix } from "./loaded-matrix.js";
import type { Pattern } from "./matrix.js";

/** The part of a matrix that its result depends on. Modulo most other primes it gives the same result. */
export interface Essence {
  readonly pattern: Pattern;
  /** The column of the essence that stands for each column of the matrix, or -1. */
  readonly columnOf: Int32Array;
}

/** Copies the chosen pivots and rows, and numbers the columns that they meet from left to right. */
export function essenceOf(
  matrix: LoadedMatrix,
  { pivots, rows, columnOrder }: Pattern,
  vectors: readonly Int32Array[],
  chosenPivots: readonly number[],
  chosenRows: readonly number[],
): Essence {
  const lengthOf = (list: Int32Array, chosen: readonly number[]): number =>
    chosen.reduce((sum, i) => sum + vectors[list[2 * i + 1]].length, 0);
  const entries = new Int32Array(lengthOf(pivots, chosenPivots) + lengthOf(rows, chosenRows));
  let end = 0;
  const copy = (list: Int32Array, chosen: readonly number[]): Int32Array => {
    const copied = new Int32Array(2 * chosen.length);
    chosen.forEach((i, k) => {
      const vector = list[2 * i + 1];
      copied[2 * k] = end;
      copied[2 * k + 1] = vector;
      matrix.takeColumns(list[2 * i], vectors[vector].length, entries, end);
      end += vectors[vector].length;
    });
    return copied;
  };
  const kept = { pivots: copy(pivots, chosenPivots), rows: copy(rows, chosenRows) };

  const columnOf = new Int32Array(columnOrder.length).fill(-1);
  for (let k = 0; k < entries.length; k++) columnOf[entries[k]] = 0;
  let columnCount = 0;
  for (const column of columnOrder) if (columnOf[column] === 0) columnOf[column] = columnCount++;
  for (let k = 0; k < entries.length; k++) entries[k] = columnOf[entries[k]];
  return { pattern: { entries, ...kept, columnOrder: naturalOrder(columnCount) }, columnOf };
}

/** The columns 0, 1, 2, ... from left to right. */
export function naturalOrder(columnCount: number): Int32Array {
  const order = new Int32Array(columnCount);
  for (let column = 0; column < columnCount; column++) order[column] = column;
  return order;
}
