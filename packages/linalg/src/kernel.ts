import { instantiateKernel } from "./kernel.generated.js";
import { MatrixTooLargeError } from "./matrix.js";

/** The functions of assembly/kernel.ts. Addresses are in bytes. */
interface KernelExports {
  readonly memory: WebAssembly.Memory;
  setPrime(prime: number, width: number): number;
  /** Only in assembly/wide/kernel.ts. */
  useRoom(room: number): void;
  useMatrix(records: number, block: number, spare: number, pivotCount: number, columnCount: number): void;
  placeColumns(pivots: number, order: number, columnAt: number, addressOf: number): boolean;
  placeRows(rows: number, count: number, firstRecord: number, vectors: number, addressOf: number): void;
  translate(entries: number, count: number, table: number): void;
  markColumns(entries: number, count: number, table: number): void;
  writeColumns(record: number, from: number, to: number, columnAt: number, target: number): void;
  clear(start: number, size: number): void;
  spareAddress(): number;
  useBlock(room: number, offset: number, isDense: boolean): void;
  workOfBlock(): number;
  seedRandom(high: number, low: number): void;
  loadRow(record: number, lane: number, skip: number): void;
  loadCombinations(firstRecord: number, count: number, laneCount: number): void;
  sweep(from: number, to: number, notesLanes: boolean): void;
  takeTails(count: number): void;
  findPivots(): number;
  markUsed(lanes: number, used: number): void;
  // The rest is not in assembly/wide/kernel.ts.
  nestTails(list: number, count: number, room: number): void;
  descendByLehmer(a: number, b: number, limbs: number): void;
  prepareRemainders(primes: number, count: number, table: number): void;
  combineRemainders(primes: number, count: number, residues: number, stride: number, text: number): void;
}

const PAGE_WORDS = 1 << 14;
export const MAX_PAGES = 65535;

/** One instance of the WebAssembly kernel, with its memory seen as 32-bit words. */
export class Kernel {
  readonly call: KernelExports;
  /** Growing the memory replaces this view. */
  words: Int32Array;

  /** The words of one value. */
  readonly width: number;

  /** The kernel for a prime past 2^31 comes with the limbs of that prime. */
  constructor(
    exports: WebAssembly.Exports = instantiateKernel(),
    readonly modulus?: Int32Array,
  ) {
    this.call = exports as unknown as KernelExports;
    this.width = modulus?.length ?? 1;
    this.words = new Int32Array(this.call.memory.buffer);
  }

  /** Makes the memory at least so many words long. */
  reserve(wordCount: number): void {
    if (wordCount <= this.words.length) return;
    const needed = Math.ceil(wordCount / PAGE_WORDS);
    const tooLarge = `a matrix needs ${Math.ceil(needed / 16)} MiB`;
    if (needed > MAX_PAGES) throw new MatrixTooLargeError(`${tooLarge}, and WebAssembly addresses only 4096`);
    // Pages cost nothing until they are touched, while each growth may start a garbage collection.
    const pages = Math.min(MAX_PAGES, 2 * needed);
    if (!this.growTo(pages) && !this.growTo(needed)) {
      throw new MatrixTooLargeError(`${tooLarge}, which the system does not grant`);
    }
  }

  private growTo(pages: number): boolean {
    try {
      this.call.memory.grow(pages - this.words.length / PAGE_WORDS);
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
    this.words = new Int32Array(this.call.memory.buffer);
    return true;
  }
}
