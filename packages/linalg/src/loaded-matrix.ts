import { LANES, type Load, loadAndSweep, type Team } from "./block.js";
import type { Kernel } from "./kernel.js";
import { ADDRESSES, LANE_POSITIONS, type Layout, LEAD, LENGTH, layOut, RECORD, VALUES } from "./layout.js";
import type { Pattern, SparseRow } from "./matrix.js";

/** Blocks of fewer entries do not pay for waking a thread, and for its passes over every column. */
const WORTH_SHARING = 200_000;
const WORK_OF_A_COLUMN = 4;

/** A matrix in the kernel's memory, and the steps of elimination on it. */
export class LoadedMatrix {
  readonly pivotCount: number;
  readonly rowCount: number;
  readonly columnCount: number;
  private readonly layout: Layout;
  /** The entries that the last block took, which is the best guess for the next. */
  work: number;

  constructor(
    readonly kernel: Kernel,
    pattern: Pattern,
    vectors: readonly Int32Array[],
    prime: number,
    private readonly notesLanes: boolean,
    private readonly team?: Team,
  ) {
    this.work = pattern.entries.length / 2;
    this.layout = layOut(kernel, pattern, vectors, {
      prime,
      blockCount: team?.size ?? 1,
      keepsPivots: notesLanes,
    });
    this.pivotCount = this.layout.pivotCount;
    this.rowCount = this.layout.rowCount;
    this.columnCount = this.layout.columnCount;
  }

  /** The position of a given pivot. */
  positionOf(pivot: number): number {
    return this.kernel.words[this.layout.pivotsAt + 2 * pivot];
  }

  /** The entries of a row that is not a pivot. */
  lengthOf(row: number): number {
    return this.kernel.words[this.layout.recordsAt + RECORD * (this.columnCount + row) + LENGTH];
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
    if (this.notesLanes) this.kernel.call.markUsed(lanes, 4 * this.layout.usedAt);
  }

  /** The record that a given pivot had at first. Only a matrix that notes lanes keeps it. */
  firstRecordOf(pivot: number): number {
    return this.columnCount + this.rowCount + this.positionOf(pivot);
  }

  isUsed(pivot: number): boolean {
    return this.kernel.words[this.layout.usedAt + this.positionOf(pivot)] !== 0;
  }

  /** Writes zeros into new pivots, listed from left to right, so that many a tail is the end of another. */
  nestTails(positions: readonly number[]): void {
    const { kernel, layout } = this;
    if (kernel.modulus) return;
    kernel.reserve(this.spare() + 4 * this.totalLength(positions));
    // The block is empty by now.
    kernel.words.set(positions, layout.blockAt);
    kernel.call.nestTails(4 * layout.blockAt, positions.length, 4 * (layout.blockAt + positions.length));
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
      const record = this.layout.recordsAt + RECORD * position;
      const length = words[record + LENGTH];
      const columnsAt = words[record + ADDRESSES] >>> 2;
      const valuesAt = words[record + VALUES] >>> 2;
      call.writeColumns(position, 0, length, 4 * this.layout.columnsAt, 4 * columnsAt);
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
    const at = this.layout.recordsAt + RECORD * record;
    const start = words[at + ADDRESSES] >>> 2;
    return words[start] === words[at + LEAD] ? undefined : start + words[at + LENGTH];
  }

  /** Writes the columns of some entries of a row, by its record, from a word on. */
  writeColumns(record: number, from: number, to: number, target: number): void {
    this.kernel.call.writeColumns(record, from, to, 4 * this.layout.columnsAt, 4 * target);
  }

  private totalLength(positions: readonly number[]): number {
    const { words } = this.kernel;
    return positions.reduce(
      (sum, position) => sum + words[this.layout.recordsAt + RECORD * position + LENGTH],
      0,
    );
  }

  /** Sweeps the blocks, side by side if they are several. `empty` then takes their lanes, one block after another. */
  private sweep<T>(loads: readonly Load[], end: number, empty: (index: number) => T): T[] {
    const { kernel, layout } = this;
    const team = loads.length > 1 ? this.team : undefined;
    const works = team?.sweep(loads.map((load, index) => ({ layout, index, load, end })));
    return loads.map((load, index) => {
      kernel.call.useBlock(4 * layout.roomAt, 4 * index * layout.stride, team !== undefined);
      if (!team) loadAndSweep(kernel, layout, load, end, this.notesLanes);
      const longest = this.columnCount - this.pivotCount + 1;
      kernel.reserve(this.spare() + (1 + kernel.width) * LANES * longest);
      const result = empty(index);
      this.work = kernel.call.workOfBlock() + (works?.[index] ?? 0);
      return result;
    });
  }
}
