import type { Kernel } from "./kernel.js";
import type { Layout } from "./layout.js";

/** The rows that the kernel reduces at once. */
export const LANES = 16;

/** The high and the low word that start the kernel's random numbers. */
export type Seed = readonly [number, number];

/** What goes into the lanes of a block. Rows are counted from the first that is not a pivot. */
export type Load =
  | { readonly kind: "rows"; readonly first: number; readonly count: number }
  | {
      readonly kind: "combinations";
      readonly first: number;
      readonly count: number;
      readonly lanes: number;
      readonly seed: Seed;
    }
  | { readonly kind: "tails"; readonly positions: readonly number[] };

/** Fills the lanes of the block at hand, and cancels the columns before `end` that have a pivot. */
export function loadAndSweep(
  { call }: Kernel,
  layout: Layout,
  load: Load,
  end: number,
  notesLanes: boolean,
): void {
  const firstRow = layout.columnCount;
  if (load.kind === "rows") {
    for (let lane = 0; lane < load.count; lane++) call.loadRow(firstRow + load.first + lane, lane, 0);
  } else if (load.kind === "tails") {
    for (let lane = 0; lane < load.positions.length; lane++) call.loadRow(load.positions[lane], lane, 1);
  } else {
    call.seedRandom(...load.seed);
    call.loadCombinations(firstRow + load.first, load.count, load.lanes);
  }
  call.sweep(load.kind === "tails" ? load.positions[0] + 1 : 0, end, notesLanes);
}

/** A block that any thread may sweep. */
export interface BlockJob {
  readonly layout: Layout;
  readonly index: number;
  readonly load: Load;
  readonly end: number;
}

/** Threads that share the kernel's memory. */
export interface Team {
  readonly size: number;
  /** Returns when all are done, with the work that each took. */
  sweep(jobs: readonly BlockJob[]): number[];
}

/** It writes to its own block alone. It empties that first, since a thread may have died halfway through it. */
export function sweepBlock(kernel: Kernel, { layout, index, load, end }: BlockJob): number {
  const offset = 4 * index * layout.stride;
  kernel.call.clear(4 * layout.roomAt + offset, 4 * layout.stride);
  kernel.call.useBlock(4 * layout.roomAt, offset, true);
  loadAndSweep(kernel, layout, load, end, false);
  return kernel.call.workOfBlock();
}
