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
  const { kernel } = matrix;
  const chosen = [
    ...chosenPivots.map((i) => ({
      list: pivots,
      i,
      record: matrix.columnCount + matrix.rowCount + matrix.positionOf(i),
    })),
    ...chosenRows.map((i) => ({ list: rows, i, record: matrix.columnCount + i })),
  ].map(({ list, i, record }) => {
    const vector = list[2 * i + 1];
    const { length } = vectors[vector];
    return { record, vector, length, sharedEnd: length > 1 ? matrix.sharedEnd(record) : undefined };
  });
  // Of each shared list, as much is kept as the longest row needs.
  const shared = new Map<number, { record: number; length: number; end: number }>();
  let size = 0;
  for (const { record, length, sharedEnd } of chosen) {
    size += sharedEnd === undefined ? length : 2;
    if (sharedEnd !== undefined && length > (shared.get(sharedEnd)?.length ?? 0))
      shared.set(sharedEnd, { record, length, end: 0 });
  }
  for (const { length } of shared.values()) size += length - 1;

  const at = matrix.spare();
  const tableAt = at + size;
  kernel.reserve(tableAt + columnOrder.length);
  const { words, call } = kernel;
  let end = 0;
  for (const list of shared.values()) {
    matrix.writeColumns(list.record, 1, list.length, at + end);
    end += list.length - 1;
    list.end = end;
  }
  const lists = new Int32Array(2 * chosen.length);
  chosen.forEach(({ record, vector, length, sharedEnd }, k) => {
    const list = sharedEnd === undefined ? undefined : shared.get(sharedEnd);
    lists[2 * k] = end;
    lists[2 * k + 1] = vector;
    matrix.writeColumns(record, 0, list ? 1 : length, at + end);
    if (list) words[at + end + 1] = ~(list.end - length + 1);
    end += list ? 2 : length;
  });

  const columnOf = words.subarray(tableAt, tableAt + columnOrder.length).fill(-1);
  call.markColumns(4 * at, size, 4 * tableAt);
  let columnCount = 0;
  for (let k = 0; k < columnOrder.length; k++)
    if (columnOf[columnOrder[k]] === 0) columnOf[columnOrder[k]] = columnCount++;
  call.translate(4 * at, size, 4 * tableAt);
  const pattern = {
    entries: words.slice(at, tableAt),
    pivots: lists.slice(0, 2 * chosenPivots.length),
    rows: lists.slice(2 * chosenPivots.length),
    columnOrder: naturalOrder(columnCount),
  };
  return { pattern, columnOf: columnOf.slice() };
}

/** The columns 0, 1, 2, ... from left to right. */
export function naturalOrder(columnCount: number): Int32Array {
  const order = new Int32Array(columnCount);
  for (let column = 0; column < columnCount; column++) order[column] = column;
  return order;
}
