import { type BlockJob, sweepBlock } from "./block.js";
import { Eliminator } from "./eliminator.js";
import { Kernel, MAX_PAGES } from "./kernel.js";
import { instantiateKernel } from "./shared/kernel.generated.js";

/** Gives jobs to the calling thread's `sweep`, and to other threads' `blockSweeper(memory)`. */
export type Dealer = (
  memory: WebAssembly.Memory,
  sweep: (job: BlockJob) => number,
  jobs: readonly BlockJob[],
) => Iterable<number>;

function kernelOn(memory: WebAssembly.Memory): Kernel {
  return new Kernel(instantiateKernel({ env: { memory } }));
}

/**
 * An eliminator whose large matrices are swept by several threads. Do not use it again after it has been
 * interrupted: they may still be writing.
 */
export function sharedEliminator(size: number, deal: Dealer): Eliminator {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  const kernel = kernelOn(memory);
  const sweep = (job: BlockJob): number => sweepBlock(kernel, job);
  return new Eliminator(kernel, { size, sweep: (jobs) => Array.from(deal(memory, sweep, jobs)) });
}

/** What another thread runs. */
export function blockSweeper(memory: WebAssembly.Memory): (job: BlockJob) => number {
  const kernel = kernelOn(memory);
  return (job) => {
    const { prime, recordsAt, blockAt, pivotCount, columnCount } = job.layout;
    kernel.call.setPrime(prime, 1);
    kernel.call.useMatrix(4 * recordsAt, 4 * blockAt, 0, pivotCount, columnCount);
    return sweepBlock(kernel, job);
  };
}
