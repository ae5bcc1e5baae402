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
  const rowOf = (record: number, vector: number): Row => {
    const { length } = vectors[vector];
    return { record, vector, length, sharedEnd: length > 1 ? matrix.sharedEnd(record) : undefined };
  };
  const chosen = chosenPivots
    .map((i) => rowOf(matrix.firstRecordOf(i), pivots[2 * i + 1]))
    .concat(chosenRows.map((i) => rowOf(matrix.columnCount + i, rows[2 * i + 1])));
  const at = matrix.spare();
  const { list, size } = copyEntries(matrix, chosen, at);

  const tableAt = at + size;
  kernel.reserve(tableAt + columnOrder.length);
  const { words, call } = kernel;
  const columnOf = words.subarray(tableAt, tableAt + columnOrder.length).fill(-1);
  call.markColumns(4 * at, size, 4 * tableAt);
  let columnCount = 0;
  for (let k = 0; k < columnOrder.length; k++)
    if (columnOf[columnOrder[k]] === 0) columnOf[columnOrder[k]] = columnCount++;
  call.translate(4 * at, size, 4 * tableAt);
  const pattern = {
    entries: words.slice(at, tableAt),
    pivots: list.slice(0, 2 * chosenPivots.length),
    rows: list.slice(2 * chosenPivots.length),
    columnOrder: naturalOrder(columnCount),
  };
  return { pattern, columnOf: columnOf.slice() };
}

interface Row {
  readonly record: number;
  readonly vector: number;
  readonly length: number;
  readonly sharedEnd: number | undefined;
}

/** Writes the rows' columns from a word on, and lists them as a pattern does. Of a shared tail, it keeps what they need. */
function copyEntries(
  matrix: LoadedMatrix,
  rows: readonly Row[],
  at: number,
): { list: Int32Array; size: number } {
  let size = 0;
  const append = ({ record }: Row, from: number, to: number): void => {
    matrix.kernel.reserve(at + size + to - from + 1);
    matrix.writeColumns(record, from, to, at + size);
    size += to - from;
  };
  const longest = new Map<number | undefined, Row>();
  for (const row of rows)
    if (row.sharedEnd !== undefined && row.length > (longest.get(row.sharedEnd)?.length ?? 0))
      longest.set(row.sharedEnd, row);
  const newEnds = new Map<number | undefined, number>();
  for (const [sharedEnd, row] of longest) {
    append(row, 1, row.length);
    newEnds.set(sharedEnd, size);
  }
  const list = new Int32Array(2 * rows.length);
  rows.forEach((row, k) => {
    const end = newEnds.get(row.sharedEnd);
    list[2 * k] = size;
    list[2 * k + 1] = row.vector;
    append(row, 0, end === undefined ? row.length : 1);
    if (end !== undefined) matrix.kernel.words[at + size++] = ~(end - row.length + 1);
  });
  return { list, size };
}

/** The columns 0, 1, 2, ... from left to right. */
export function naturalOrder(columnCount: number): Int32Array {
  const order = new Int32Array(columnCount);
  for (let column = 0; column < columnCount; column++) order[column] = column;
  return order;
}
