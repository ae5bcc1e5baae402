import { LANES, type Layout, type Load, loadAndSweep, type Team } from "./block.js";
import type { Kernel } from "./kernel.js";
import type { Pattern, SparseRow } from "./matrix.js";

// Word offsets and sizes that assembly/matrix.ts fixes.
const LANE_POSITIONS = 16;
export const ENTRIES = 32;
const RECORD = 5;
const ADDRESSES = 0;
const VALUES = 1;
const LENGTH = 2;
const LEAD = 3;
/** And assembly/wide/lanes.ts. */
const ROOM_OF_A_LIMB = 64;

/** Waking a thread costs about as much as a tenth of so many entries. It also passes over every column. */
const WORTH_SHARING = 200_000;
const WORK_OF_A_COLUMN = 4;

/**
 * A matrix laid out in the kernel's memory, and the steps of elimination on it. After the entries come the
 * vectors, the pattern's lists, some tables, the records, a dense block for each thread, and the rows that
 * the kernel writes. assembly/matrix.ts explains positions and records. `at` holds the word offset of each part.
 */
export class LoadedMatrix {
  readonly pivotCount: number;
  readonly rowCount: number;
  readonly columnCount: number;
  private readonly at: Readonly<Record<"pivots" | "columns" | "used" | "records" | "block", number>>;
  private readonly layout: Layout;
  /** The entries that the last block took, which is the best guess for the next. */
  work = 0;

  constructor(
    readonly kernel: Kernel,
    { entries, pivots, rows, columnOrder }: Pattern,
    vectors: readonly Int32Array[],
    prime: number,
    private readonly notesLanes: boolean,
    private readonly team?: Team,
  ) {
    const { call, width, modulus } = kernel;
    // Growing the memory empties a view of it, so look at the entries first.
    const entryCount = entries.length;
    const staged = entries.buffer === kernel.words.buffer;
    const pivotCount = pivots.length / 2;
    const rowCount = rows.length / 2;
    const columnCount = columnOrder.length;
    let end = ENTRIES + entryCount;
    const take = (wordCount: number): number => {
      end += wordCount;
      return end - wordCount;
    };
    const used = usedVectors([pivots, rows], vectors.length);
    const vectorsAt = used.map((vector) => take(vectors[vector].length));
    const pivotsAt = take(pivots.length);
    const rowsAt = take(rows.length);
    const orderAt = take(columnCount);
    const tableAt = take(2 * vectors.length);
    const columnsAt = take(columnCount);
    const addressesAt = take(columnCount);
    const usedAt = take(pivotCount);
    const limbsAt = take(modulus ? ROOM_OF_A_LIMB * width : 0);
    const recordsAt = take(RECORD * (columnCount + rowCount + (notesLanes ? pivotCount : 0)));
    // Align the blocks, so that a column is one or two whole cache lines.
    const align = (): number => take((32 - (end % 32)) % 32);
    align();
    const roomAt = take(LANES + (columnCount >> 7) + 8);
    align();
    const blockAt = take((columnCount * call.setPrime(prime, width)) / 4);
    align();
    const stride = end - roomAt;
    take(stride * ((team?.size ?? 1) - 1));
    kernel.reserve(end);

    const { words } = kernel;
    if (!staged) words.set(entries, ENTRIES);
    words.set(pivots, pivotsAt);
    words.set(rows, rowsAt);
    words.set(columnOrder, orderAt);
    words.fill(0, addressesAt, roomAt + stride);
    used.forEach((vector, i) => {
      words.set(vectors[vector], vectorsAt[i]);
      words[tableAt + 2 * vector] = 4 * vectorsAt[i];
      words[tableAt + 2 * vector + 1] = vectors[vector].length / width;
    });
    if (modulus) {
      words.set(modulus, limbsAt);
      call.useRoom(4 * limbsAt);
    }
    call.useMatrix(4 * recordsAt, 4 * blockAt, 4 * end, pivotCount, columnCount);
    if (!call.placeColumns(4 * pivotsAt, 4 * orderAt, 4 * columnsAt, 4 * addressesAt)) {
      throw new RangeError("two pivots begin in the same column");
    }
    call.placeRows(4 * pivotsAt, pivotCount, -1, 4 * tableAt, 4 * addressesAt);
    call.placeRows(4 * rowsAt, rowCount, columnCount, 4 * tableAt, 4 * addressesAt);
    call.translate(4 * ENTRIES, entryCount, 4 * addressesAt);
    // Pivots may get new tails, and an essence needs the old ones.
    if (notesLanes)
      words.copyWithin(
        recordsAt + RECORD * (columnCount + rowCount),
        recordsAt,
        recordsAt + RECORD * pivotCount,
      );
    this.pivotCount = pivotCount;
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.at = { pivots: pivotsAt, columns: columnsAt, used: usedAt, records: recordsAt, block: blockAt };
    this.layout = {
      prime,
      pivotCount,
      columnCount,
      records: 4 * recordsAt,
      room: 4 * roomAt,
      block: 4 * blockAt,
      stride: 4 * stride,
    };
  }

  /** The position of a given pivot. */
  positionOf(pivot: number): number {
    return this.kernel.words[this.at.pivots + 2 * pivot];
  }

  /** The entries of a row that is not a pivot. */
  lengthOf(row: number): number {
    return this.kernel.words[this.at.records + RECORD * (this.columnCount + row) + LENGTH];
  }

  /** How many blocks are worth sweeping at once. */
  threadCount(): number {
    const isLarge = this.work > WORTH_SHARING + WORK_OF_A_COLUMN * this.columnCount;
    return isLarge && this.team ? this.team.size : 1;
  }

  /** Reduces blocks of rows, and adds the positions of the new pivots. Returns a bit for each lane that became one. */
  findPivots(loads: readonly Load[], positions: number[]): number[] {
    // The new pivots are left to `findPivots`, which stops early in a sparse lane. But it cannot be shared.
    const end = loads.length > 1 ? this.columnCount : this.pivotCount;
    return this.sweep(loads, end, () => {
      const lanes = this.kernel.call.findPivots();
      for (let lane = 0; lane < LANES; lane++)
        if ((lanes >> lane) & 1) positions.push(this.kernel.words[LANE_POSITIONS + lane]);
      return lanes;
    });
  }

  /** Reduces the tails of blocks of up to 16 pivots, each listed from left to right, by all the others. */
  reduceTails(blocks: readonly (readonly number[])[]): void {
    const end = blocks[0][0] < this.pivotCount ? this.pivotCount : this.columnCount;
    const loads = blocks.map((positions): Load => ({ kind: "tails", positions }));
    this.sweep(loads, end, (index) => {
      this.kernel.words.set(blocks[index], LANE_POSITIONS);
      this.kernel.call.takeTails(blocks[index].length);
    });
  }

  /** Notes the given pivots that the last reduction applied to one of these lanes. */
  markUsed(lanes: number): void {
    if (this.notesLanes) this.kernel.call.markUsed(lanes, 4 * this.at.used);
  }

  isUsed(pivot: number): boolean {
    return this.kernel.words[this.at.used + this.positionOf(pivot)] !== 0;
  }

  /** Writes zeros into new pivots, listed from left to right, so that many a tail is the end of another. */
  nestTails(positions: readonly number[]): void {
    const { kernel, at } = this;
    if (kernel.modulus) return;
    kernel.reserve(this.spare() + 4 * this.totalLength(positions));
    // The block is empty by now.
    kernel.words.set(positions, at.block);
    kernel.call.nestTails(4 * at.block, positions.length, 4 * (at.block + positions.length));
  }

  /** The pivots that the kernel wrote: views of its memory, or copies. This ends the elimination. */
  takePivots(positions: readonly number[], asViews = false): SparseRow[] {
    const { call, words, width } = this.kernel;
    // One allocation for all, and apart from the columns, which callers drop sooner.
    const total = asViews ? 0 : this.totalLength(positions);
    const allColumns = asViews ? words : new Int32Array(total);
    const allValues = asViews ? words : new Int32Array(width * total);
    let end = 0;
    return positions.map((position) => {
      const record = this.at.records + RECORD * position;
      const length = words[record + LENGTH];
      const columnsAt = words[record + ADDRESSES] >>> 2;
      const valuesAt = words[record + VALUES] >>> 2;
      call.writeColumns(position, 0, length, 4 * this.at.columns, 4 * columnsAt);
      const columns = words.subarray(columnsAt, columnsAt + length);
      const values = words.subarray(valuesAt, valuesAt + width * length);
      if (asViews) return { columns, values };
      const start = end;
      end += length;
      allColumns.set(columns, start);
      allValues.set(values, width * start);
      return {
        columns: allColumns.subarray(start, end),
        values: allValues.subarray(width * start, width * end),
      };
    });
  }

  /** The first word that nothing uses. */
  spare(): number {
    return this.kernel.call.spareAddress() >>> 2;
  }

  /** Where the tail of a row ends, by its record, if it is a shared one. */
  sharedEnd(record: number): number | undefined {
    const { words } = this.kernel;
    const at = this.at.records + RECORD * record;
    const start = words[at + ADDRESSES] >>> 2;
    return words[start] === words[at + LEAD] ? undefined : start + words[at + LENGTH];
  }

  /** Writes the columns of some entries of a row, by its record, from a word on. */
  writeColumns(record: number, from: number, to: number, target: number): void {
    this.kernel.call.writeColumns(record, from, to, 4 * this.at.columns, 4 * target);
  }

  private totalLength(positions: readonly number[]): number {
    const { words } = this.kernel;
    return positions.reduce((sum, position) => sum + words[this.at.records + RECORD * position + LENGTH], 0);
  }

  /** Sweeps the blocks, side by side if they are several. `empty` then takes their lanes, one block after another. */
  private sweep<T>(loads: readonly Load[], end: number, empty: (index: number) => T): T[] {
    const { kernel, layout } = this;
    const team = loads.length > 1 ? this.team : undefined;
    const works = team?.sweep(loads.map((load, index) => ({ layout, index, load, end })));
    return loads.map((load, index) => {
      kernel.call.useBlock(layout.room, index * layout.stride, team !== undefined);
      if (!team) loadAndSweep(kernel, layout, load, end, this.notesLanes);
      const longest = this.columnCount - this.pivotCount + 1;
      kernel.reserve(this.spare() + (1 + kernel.width) * LANES * longest);
      const result = empty(index);
      this.work = kernel.call.workOfBlock() + (works?.[index] ?? 0);
      return result;
    });
  }
}

/** All zero between calls. A new one for each small matrix of a long run would cost more than the matrix. */
let seen = new Uint8Array(0);

function usedVectors(lists: readonly Int32Array[], vectorCount: number): number[] {
  if (seen.length < vectorCount) seen = new Uint8Array(2 * vectorCount);
  const used: number[] = [];
  for (const list of lists) {
    for (let i = 1; i < list.length; i += 2) {
      if (seen[list[i]] === 0) used.push(list[i]);
      seen[list[i]] = 1;
    }
  }
  for (const vector of used) seen[vector] = 0;
  return used;
}
