import type { Eliminator } from "@inv/linalg";
import { sharedEliminator } from "@inv/linalg/internal";
import type { Pool } from "../api/pool.js";

/** The name under which workers know `blockSweeper`. */
export const SWEEP = "sweep";

/** More threads would mostly wait for the steps that one must do alone, and each needs a dense block. */
const MAX_THREADS = 8;

/** An eliminator that deals the blocks of large matrices to a pool's threads, if there are several. */
export function eliminatorOn(pool: Pool): Eliminator | undefined {
  const size = Math.min(pool.threads ?? 1, MAX_THREADS);
  if (size === 1) return undefined;
  return sharedEliminator(size, (memory, run, jobs) =>
    pool.map({ name: SWEEP, data: memory, eager: true, run }, jobs),
  );
}
