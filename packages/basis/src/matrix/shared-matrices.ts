import type { Eliminator } from "@inv/linalg";
import { sharedEliminator } from "@inv/linalg/internal";
import type { Pool } from "../api/pool.js";

/** The name under which workers know `blockSweeper`. */
export const SWEEP = "sweep";

/** More threads would mostly wait for the steps that one must do alone, and each needs a dense block. */
const MAX_THREADS = 8;

/** Entries times new rows. Such a matrix takes about as long as starting to share does, and larger ones tend to follow. */
const WORTH_THREADS = 5e8;
/** Primes below 2^15 take the kernel's narrow lanes, which leaves less to gain. */
const NARROW_FACTOR = 4;

/** Whether to share the matrices that come after this one. */
export function isWorthThreads(entryCount: number, newRows: number, prime: number): boolean {
  return entryCount * newRows > WORTH_THREADS * (prime < 2 ** 15 ? NARROW_FACTOR : 1);
}

/** An eliminator that deals the blocks of large matrices to a pool's threads, if there are several. */
export function eliminatorOn(pool: Pool): Eliminator | undefined {
  const size = Math.min(pool.sharingThreads ?? 1, MAX_THREADS);
  if (size === 1) return undefined;
  return sharedEliminator(size, (memory, run, jobs) =>
    pool.map({ name: SWEEP, data: memory, eager: true, run }, jobs),
  );
}
