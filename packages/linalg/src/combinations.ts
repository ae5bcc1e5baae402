import { LANES, type Load, type Seed } from "./block.js";
import type { LoadedMatrix } from "./loaded-matrix.js";

/**
 * While a window lacks a pivot, a combination reduces to zero with probability at most 1/p, and k of them do with
 * probability at most p^-k / ((1 - 1/p)(1 - 1/p^2)...), which is below 4 p^-k. Each window takes that risk.
 */
const SECURITY_BITS = 42;

/** The kernel's time goes by the quarters of the lanes that are in use. */
const QUARTER = LANES / 4;

/** The rows of the first window, and the most by which a window outgrows the one before. */
const FIRST_STEP = 64;
const MAX_GROWTH = 4;
/** A window stops growing when combining its rows costs this share of a block. */
const MAX_LOAD = 0.3;

/** How many combinations must reduce to zero, to stand for a window of the rows. */
export function zerosNeeded(prime: number, rowCount: number): number {
  return Math.ceil((SECURITY_BITS + Math.log2(1 + rowCount / LANES)) / Math.log2(prime));
}

/**
 * Finds the pivots that the rows from `first` on yield, by random combinations of them.
 *
 * Combining all the rows costs as much as reducing the result, and the first rows, which meet the fewest pivots,
 * yield the most. So a window moves over them. It grows by about the rows that fill a block, and is left behind
 * once enough of its combinations have reduced to zero.
 */
export function combineRows(
  matrix: LoadedMatrix,
  first: number,
  positions: number[],
  { prime, seed, signal }: { prime: number; seed: Seed; signal: { throwIfAborted(): void } | undefined },
): void {
  const { rowCount } = matrix;
  const needed = zerosNeeded(prime, rowCount);
  // Threads fill more lanes at once, and each window leaves some empty. So they take fewer and larger windows.
  const scale = (): number => (matrix.threadCount() > 1 ? 2 * matrix.threadCount() : 1);
  // Modulo a tiny prime, leaving a window takes whole blocks.
  let step = needed > LANES / 2 ? rowCount : FIRST_STEP;
  let isBarren = false;
  let drawn = 0;
  const nextSeed = (): Seed => [seed[0] + drawn++, seed[1]];
  for (let start = first, end = first; start < rowCount; start = end) {
    const before = positions.length;
    let yielded = 0;
    for (let zeros = 0, entries = 0; zeros < needed; ) {
      signal?.throwIfAborted();
      if (start === end || (zeros === 0 && entries < MAX_LOAD * matrix.work)) {
        const more = step * scale();
        const stop = end + 1.5 * more > rowCount ? rowCount : end + more;
        for (; end < stop; end++) entries += matrix.lengthOf(end);
      }
      // After a zero, or after a window that gave nothing, little more is likely to come.
      const expected = zeros > 0 || (isBarren && positions.length === before) ? 0 : end - start;
      const loads = combinations(start, end, expected + needed - zeros, matrix.threadCount(), nextSeed);
      const found = positions.length;
      matrix.findPivots(loads, positions);
      zeros += loads.length * loads[0].lanes - (positions.length - found);
      yielded = (positions.length - found) / loads.length;
    }
    isBarren = positions.length === before;
    step = isBarren ? rowCount : Math.ceil(step * Math.min(MAX_GROWTH, (1.5 * LANES) / (1 + yielded)));
  }
}

/** About so many combinations of a window, in whole quarters, or as many as the threads' blocks hold. */
function combinations(
  start: number,
  end: number,
  wanted: number,
  threads: number,
  nextSeed: () => Seed,
): (Load & { readonly lanes: number })[] {
  const blockCount = Math.min(threads, Math.ceil(wanted / QUARTER));
  return Array.from({ length: blockCount }, () => ({
    kind: "combinations",
    first: start,
    count: end - start,
    lanes: Math.min(LANES, QUARTER * Math.ceil(wanted / QUARTER / blockCount)),
    seed: nextSeed(),
  }));
}
