import type { Kernel } from "./kernel.js";
import type { Pattern, SparseRow } from "./matrix.js";

/** The rows that the kernel reduces at once. */
export const LANES = 16;

// The kernel's memory, in words: its multipliers, the positions of new pivots, and then the entries.
const FOUND = 16;
export const ENTRIES = 32;
/** A row's record holds the address of its columns, that of its values, its length, and a word of the kernel's. */
const RECORD = 4;

/**
 * A matrix laid out in the kernel's memory, and the steps of elimination on it. After the entries come the
 * vectors, the records of pivots and rows, the dense block, and the rows that the kernel writes.
 * assembly/block.ts explains positions and records. Fields named `...At` are word offsets.
 */
export class LoadedMatrix {
  readonly pivotCount: number;
  readonly rowCount: number;
  private readonly columnCount: number;
  private readonly columnAt: Int32Array;
  /** The position of each given pivot. */
  readonly pivotPositions: Int32Array;
  private readonly pivotsAt: number;
  private readonly rowsAt: number;
  private readonly usedAt: number;
  private readonly blockAt: number;
  /** The binary logarithm of the bytes that a column of the block takes. */
  private readonly columnShift: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly pattern: Pattern,
    private readonly vectors: readonly Int32Array[],
    prime: number,
  ) {
    const { entries, pivots, rows, columnOrder } = pattern;
    const [entryCount, staged] = [entries.length, entries.buffer === kernel.words.buffer];
    const columnBytes = kernel.call.setPrime(prime);
    this.columnShift = 31 - Math.clz32(columnBytes);
    this.pivotCount = pivots.length / 2;
    this.rowCount = rows.length / 2;
    this.columnCount = columnOrder.length;
    const positionOf = this.positions();
    this.columnAt = new Int32Array(this.columnCount);
    this.pivotPositions = new Int32Array(this.pivotCount);
    for (let i = 0; i < this.pivotCount; i++) this.pivotPositions[i] = positionOf[entries[pivots[2 * i]]];

    const { vectorAt, end } = this.placeVectors(ENTRIES + entryCount);
    this.pivotsAt = end;
    this.rowsAt = this.pivotsAt + RECORD * this.columnCount;
    const tableAt = this.rowsAt + RECORD * this.rowCount;
    this.usedAt = tableAt + this.columnCount;
    // Align the block, so that a column is one or two whole cache lines.
    this.blockAt = Math.ceil((this.usedAt + this.pivotCount / 4) / 32) * 32;
    const spareAt = this.blockAt + (this.columnCount * columnBytes) / 4;
    kernel.reserve(spareAt);

    const { words, call } = kernel;
    if (!staged) words.set(entries, ENTRIES);
    for (const [vector, at] of vectorAt) words.set(vectors[vector], at);
    words.fill(0, this.pivotsAt, spareAt);
    for (let column = 0; column < this.columnCount; column++) {
      this.columnAt[positionOf[column]] = column;
      words[tableAt + column] = 4 * this.blockAt + positionOf[column] * columnBytes;
    }
    this.writeRecords(pivots, vectorAt, this.pivotsAt, this.pivotPositions);
    this.writeRecords(rows, vectorAt, this.rowsAt);
    call.translate(4 * ENTRIES, entryCount, 4 * tableAt);
    call.useMatrix(4 * this.blockAt, 4 * this.pivotsAt, this.pivotCount, this.columnCount, 4 * spareAt);
  }

  /** Puts the rows from `first` on into the lanes. Returns how many it took. */
  loadRows(first: number): number {
    const count = Math.min(LANES, this.rowCount - first);
    for (let lane = 0; lane < count; lane++) {
      this.kernel.call.loadRow(4 * (this.rowsAt + RECORD * (first + lane)), lane, 0);
    }
    return count;
  }

  /** Fills every lane with a random combination of the rows from `first` on. */
  loadCombinations(first: number, random: () => number): void {
    this.kernel.call.seedRandom(random(), random());
    this.kernel.call.loadCombinations(4 * (this.rowsAt + RECORD * first), this.rowCount - first);
  }

  /** Reduces the lanes and empties them. Returns a bit for each that became a pivot, and adds its position. */
  reduceLanes(positions: number[]): number {
    this.reserveRows();
    const { call, words } = this.kernel;
    call.sweep(0, this.pivotCount);
    const lanes = call.findPivots(4 * FOUND);
    for (let lane = 0; lane < LANES; lane++) if ((lanes >> lane) & 1) positions.push(words[FOUND + lane]);
    return lanes;
  }

  /** Reduces the tails of up to 16 pivots by all the others. */
  reduceTails(positions: readonly number[]): void {
    this.reserveRows();
    const { call } = this.kernel;
    for (const [lane, position] of positions.entries())
      call.loadRow(4 * (this.pivotsAt + RECORD * position), lane, 1);
    const first = Math.min(...positions);
    call.sweep(first + 1, first < this.pivotCount ? this.pivotCount : this.columnCount);
    for (const [lane, position] of positions.entries()) call.takeLane(lane, position);
  }

  /** Notes the given pivots that the last reduction applied to one of these lanes. */
  markUsed(lanes: number): void {
    this.kernel.call.markUsed(lanes, 4 * this.usedAt);
  }

  isUsed(pivot: number): boolean {
    const position = this.pivotPositions[pivot];
    return ((this.kernel.words[this.usedAt + (position >> 2)] >> (8 * (position & 3))) & 1) === 1;
  }

  /** A copy of the pivot at a position. */
  pivotAt(position: number): SparseRow {
    const { words } = this.kernel;
    const record = this.pivotsAt + RECORD * position;
    const [valuesAt, length] = [words[record + 1] >>> 2, words[record + 2]];
    const columns = new Int32Array(length);
    this.copyColumns((words[record] >>> 2) - ENTRIES, length, columns, 0);
    return { columns, values: words.slice(valuesAt, valuesAt + length) };
  }

  /** Copies entries out of the kernel's memory, where they have become addresses, as the columns they were. */
  copyColumns(start: number, length: number, target: Int32Array, offset: number): void {
    const { columnAt, columnShift } = this;
    const { words } = this.kernel;
    const [from, block] = [ENTRIES + start, (4 * this.blockAt) | 0];
    for (let k = 0; k < length; k++) target[offset + k] = columnAt[(words[from + k] - block) >>> columnShift];
  }

  private positions(): Int32Array {
    const { entries, pivots, columnOrder } = this.pattern;
    const positionOf = new Int32Array(this.columnCount);
    for (let i = 0; i < pivots.length; i += 2) positionOf[entries[pivots[i]]] = 1;
    let nextPivot = 0;
    let nextFree = this.pivotCount;
    for (let i = 0; i < columnOrder.length; i++) {
      positionOf[columnOrder[i]] = positionOf[columnOrder[i]] === 1 ? nextPivot++ : nextFree++;
    }
    if (nextPivot !== this.pivotCount) throw new RangeError("two pivots begin in the same column");
    return positionOf;
  }

  private placeVectors(start: number): { vectorAt: Map<number, number>; end: number } {
    const vectorAt = new Map<number, number>();
    let end = start;
    for (const rows of [this.pattern.pivots, this.pattern.rows]) {
      for (let i = 1; i < rows.length; i += 2) {
        if (vectorAt.has(rows[i])) continue;
        vectorAt.set(rows[i], end);
        end += this.vectors[rows[i]].length;
      }
    }
    return { vectorAt, end };
  }

  private writeRecords(
    rows: Int32Array,
    vectorAt: Map<number, number>,
    at: number,
    slots?: Int32Array,
  ): void {
    const { words } = this.kernel;
    for (let i = 0; 2 * i < rows.length; i++) {
      const record = at + RECORD * (slots ? slots[i] : i);
      const vector = rows[2 * i + 1];
      words[record] = 4 * (ENTRIES + rows[2 * i]);
      words[record + 1] = 4 * (vectorAt.get(vector) as number);
      words[record + 2] = this.vectors[vector].length;
    }
  }

  private reserveRows(): void {
    const longest = this.columnCount - this.pivotCount + 1;
    this.kernel.reserve((this.kernel.call.spareAddress() >>> 2) + 2 * LANES * longest);
  }
}
