/** A sparse row. Its values are residues, and its columns are distinct. */
export interface SparseRow {
  readonly columns: Int32Array;
  readonly values: Int32Array;
}

/**
 * Where a matrix has entries. The values are kept apart, as a list of vectors, because many rows are
 * multiples of one polynomial, and because one pattern serves many primes.
 *
 * A row is two numbers: where its columns start in `entries`, and which vector holds its values.
 *
 * Rows may share their tails. A negative second entry `~start` says that the columns after the first begin at `start`.
 * Entries that no row has are -1.
 */
export interface Pattern {
  readonly entries: Int32Array;
  /** Rows that begin with the value 1 in their leftmost column. No two begin in the same one. */
  readonly pivots: Int32Array;
  /** The other rows. Their entries may come in any order. */
  readonly rows: Int32Array;
  /** All the columns, which are numbered from 0, from left to right. */
  readonly columnOrder: Int32Array;
}

/** The matrix does not fit the 4 GiB that WebAssembly can address, or the machine refused the memory. */
export class MatrixTooLargeError extends RangeError {
  override readonly name: string = "MatrixTooLargeError";
}
