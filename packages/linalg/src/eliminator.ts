import { LANES, type Load, type Team } from "./block.js";
import { combineRows, zerosNeeded } from "./combinations.js";
import { type Essence, essenceOf } from "./essence.js";
import { Kernel } from "./kernel.js";
import { ENTRIES } from "./layout.js";
import { LoadedMatrix } from "./loaded-matrix.js";
import type { Pattern, SparseRow } from "./matrix.js";

/** How to eliminate. */
export interface EliminationOptions {
  /** A prime below 2^31. */
  readonly prime: number;
  /** A source of 32-bit words. It allows random combinations of rows to stand for rows that reduce to zero. */
  readonly random?: () => number;
  /** Also return the essence of the matrix. This takes every row, so it ignores `random`. */
  readonly essence?: boolean;
  /** Leave the new rows unreduced by one another, which is enough for a rank. */
  readonly unreduced?: boolean;
  /** Polled before each block of rows; it may throw. */
  readonly signal?: { throwIfAborted(): void };
  /** @internal The new rows may list zeros, so that their multiples can share their tails. */
  readonly nested?: boolean;
  /** @internal The rows are views of the kernel's memory, and last until it is used again. */
  readonly asViews?: boolean;
}

/** The rows that an elimination gives. */
export interface Elimination {
  /** Monic, with their columns from left to right. */
  readonly rows: SparseRow[];
  readonly essence?: Essence;
}

/** New rows, by leading column from left to right. */
export interface Echelon extends Elimination {
  /** Whether random combinations were used. They miss a row with a probability below 2^-40. */
  readonly randomised: boolean;
  /** The rows that did not depend on pivots and earlier rows. The list is partial if `randomised`. */
  readonly independent: number[];
}

/** An instance that grew past this many words is dropped after use, to give its memory back. */
const KEPT_WORDS = 1 << 24;

let idle: Eliminator | undefined;

/**
 * Sparse elimination modulo a prime, 16 rows at a time. This is the engine's interface: it trusts its
 * patterns and vectors. `rank` and `rowEchelonForm` check theirs.
 */
export class Eliminator {
  private readonly kernel: Kernel;
  private readonly team: Team | undefined;

  constructor();
  /** @internal */
  constructor(kernel: Kernel, team?: Team);
  constructor(kernel: Kernel = new Kernel(), team?: Team) {
    this.kernel = kernel;
    this.team = team;
    this.stage = this.stage.bind(this);
    this.echelon = this.echelon.bind(this);
    this.reduceTails = this.reduceTails.bind(this);
  }

  /** Lends an eliminator to `use`. This is cheaper than a new one for each small matrix. */
  static borrow<T>(use: (eliminator: Eliminator) => T): T {
    const eliminator = idle ?? new Eliminator();
    idle = undefined;
    try {
      return use(eliminator);
    } finally {
      if (eliminator.kernel.words.length <= KEPT_WORDS) idle = eliminator;
    }
  }

  /**
   * Room for at least `count` entries in the kernel's own memory, where a pattern needs no copying. A further
   * call keeps the contents and voids this view. An elimination consumes them.
   */
  stage(count: number): Int32Array {
    this.kernel.reserve(ENTRIES + count);
    return this.kernel.words.subarray(ENTRIES);
  }

  /** The reduced echelon form of the rows modulo the pivots. */
  echelon(pattern: Pattern, vectors: readonly Int32Array[], options: EliminationOptions): Echelon {
    const matrix = this.load(pattern, vectors, options);
    const random = options.essence ? undefined : options.random;
    const { prime, signal } = options;
    const fewRows = zerosNeeded(prime, matrix.rowCount) + LANES;
    const positions: number[] = [];
    const independent: number[] = [];
    let next = 0;
    // Rows as they are stay sparse, so take them for as long as most of them yield a pivot.
    for (let yielded = LANES; next < matrix.rowCount; ) {
      if (random && 2 * yielded < LANES && matrix.rowCount - next > fewRows) break;
      signal?.throwIfAborted();
      // Where this stops must not depend on the number of threads, so then two of them halve one block.
      const threads = matrix.threadCount();
      const end = Math.min(matrix.rowCount, next + LANES * (random ? 1 : threads));
      const height = threads > 1 && end - next <= LANES ? LANES / 2 : LANES;
      const found = matrix.findPivots(plainRows(next, end, height), positions);
      matrix.markUsed(found[0]);
      yielded = positions.length - independent.length;
      for (let k = 0; next < end; k++, next++)
        if ((found[Math.floor(k / height)] >> (k % height)) & 1) independent.push(next);
    }
    const randomised = next < matrix.rowCount;
    // The blocks depend on the number of threads, and what the caller draws next must not.
    if (random && randomised)
      combineRows(matrix, next, positions, { prime, seed: [random(), random()], signal });
    positions.sort((a, b) => a - b);
    if (!options.unreduced && positions.length > 1) reduceFromTheRight(matrix, positions, options);
    if (options.nested && positions.length > 1) matrix.nestTails(positions);
    const essence = options.essence
      ? essenceOf(matrix, pattern, vectors, usedPivots(matrix), independent)
      : undefined;
    return { rows: matrix.takePivots(positions, options.asViews), randomised, independent, essence };
  }

  /** The first `count` pivots, with their tails reduced by all the pivots. In the essence they stay first. */
  reduceTails(
    pattern: Pattern,
    vectors: readonly Int32Array[],
    count: number,
    options: EliminationOptions,
  ): Elimination {
    const matrix = this.load(pattern, vectors, options);
    const positions = Array.from({ length: count }, (_, pivot) => matrix.positionOf(pivot));
    reduceFromTheRight(
      matrix,
      positions.toSorted((a, b) => a - b),
      options,
    );
    const essence = options.essence
      ? essenceOf(matrix, pattern, vectors, usedPivots(matrix, count), [])
      : undefined;
    return { rows: matrix.takePivots(positions, options.asViews), essence };
  }

  /** The pivots have one note each of the lanes that they reduced, so one thread finds an essence. */
  private load(
    pattern: Pattern,
    vectors: readonly Int32Array[],
    { prime, essence = false }: EliminationOptions,
  ): LoadedMatrix {
    return new LoadedMatrix(this.kernel, pattern, vectors, prime, essence, essence ? undefined : this.team);
  }
}

function plainRows(start: number, end: number, height: number): Load[] {
  const loads: Load[] = [];
  for (let first = start; first < end; first += height)
    loads.push({ kind: "rows", first, count: Math.min(height, end - first) });
  return loads;
}

/** Back substitution. From the right, each block meets pivots that are already reduced. */
function reduceFromTheRight(
  matrix: LoadedMatrix,
  positions: readonly number[],
  options: EliminationOptions,
): void {
  for (let end = positions.length; end > 0; ) {
    options.signal?.throwIfAborted();
    const blocks: number[][] = [];
    for (const count = matrix.threadCount(); end > 0 && blocks.length < count; end -= LANES)
      blocks.push(positions.slice(Math.max(0, end - LANES), end));
    matrix.reduceTails(blocks);
    matrix.markUsed(-1);
  }
}

function usedPivots(matrix: LoadedMatrix, alwaysKept = 0): number[] {
  const used: number[] = [];
  for (let pivot = 0; pivot < matrix.pivotCount; pivot++) {
    if (pivot < alwaysKept || matrix.isUsed(pivot)) used.push(pivot);
  }
  return used;
}
