/** A sparse row, whose values are positions in the coefficients of the multiplication table. */
export interface Row {
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

/** A matrix whose first `pivotCount` rows are triangular: row i begins in column i. Only the others count. */
export interface Block {
  readonly rows: readonly Row[];
  readonly columnCount: number;
  readonly pivotCount: number;
}

/**
 * Rows as they are collected. `pivots[column]` is where the pivot row of a column starts in `entries`, or -1 if
 * it has none. A row is pairs of a column and a value, and ends with `END`. Most rows are short-lived, so they
 * share one list.
 */
export interface PackedMatrix {
  readonly entries: number[];
  readonly rows: number[];
  readonly pivots: number[];
}

export const END = -1;

/** Orders the pivots, and drops those that lead to no free column. These are most. */
export function essentialBlock({ entries, rows, pivots }: PackedMatrix): Block {
  const order = pivotOrder(entries, pivots);
  const kept = new Uint8Array(pivots.length);
  const free: number[] = [];
  for (let column = 0; column < pivots.length; column++) {
    if (pivots[column] >= 0) continue;
    kept[column] = 1;
    free.push(column);
  }
  for (let i = order.length - 1; i >= 0; i--) {
    for (let at = pivots[order[i]]; entries[at] !== END; at += 2) kept[order[i]] |= kept[entries[at]];
  }
  const bound = order.filter((column) => kept[column]);
  const renumbered = new Int32Array(pivots.length);
  bound.concat(free).forEach((column, number) => {
    renumbered[column] = number;
  });
  const unpack = (start: number): Row => {
    const row = { columns: [] as number[], values: [] as number[] };
    for (let at = start; entries[at] !== END; at += 2) {
      if (!kept[entries[at]]) continue;
      row.columns.push(renumbered[entries[at]]);
      row.values.push(entries[at + 1]);
    }
    return row;
  };
  const starts = bound.map((column) => pivots[column]).concat(rows);
  return {
    rows: starts.map(unpack).filter(({ columns }) => columns.length > 0),
    columnCount: bound.length + free.length,
    pivotCount: bound.length,
  };
}

/** The columns that have a pivot, each before the other columns of its row. */
function pivotOrder(entries: readonly number[], pivots: readonly number[]): number[] {
  // A pivot's own row counts as well, so its turn comes when one row is left.
  const waiting = new Int32Array(pivots.length);
  for (const start of pivots) {
    for (let at = start; at >= 0 && entries[at] !== END; at += 2) waiting[entries[at]]++;
  }
  const order: number[] = [];
  for (let column = 0; column < pivots.length; column++) {
    if (pivots[column] >= 0 && waiting[column] === 1) order.push(column);
  }
  for (const column of order) {
    for (let at = pivots[column]; entries[at] !== END; at += 2) {
      if (--waiting[entries[at]] === 1 && pivots[entries[at]] >= 0) order.push(entries[at]);
    }
  }
  return order;
}
