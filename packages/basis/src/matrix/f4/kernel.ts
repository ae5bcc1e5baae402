import { MatrixTooLargeError } from "@inv/linalg";
import { instantiateKernel } from "../../kernel.generated.js";

/** A field of some packed term is too small for its value. */
export class PackingOverflow extends Error {}

/** The functions of assembly/kernel.ts. Addresses are in bytes. */
export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  start(
    variableCount: number,
    rank: number,
    fieldCount: number,
    fieldSize: number,
    shiftField: number,
  ): number;
  place(field: number, reversed: boolean, weight: number): void;
  addShare(variable: number, field: number, weight: number): void;
  addComponent(tier: number, orderShift: number, shift: number, productCriterion: boolean): void;
  setMultiweight(variable: number, weight: number): void;
  setMultishift(component: number, shift: number): void;
  allocate(length: number): number;
  addToFrame(): void;
  factorOfTerm(): number;
  leadingComponent(ids: number): number;
  internTerm(): number;
  readTerm(id: number): void;
  addGenerator(ids: number, length: number, vector: number): void;
  addReducer(ids: number, length: number, vector: number): void;
  addElement(ids: number, length: number, vector: number, sugar: number): number;
  lowestPair(first: number, end: number): number;
  lowestGenerator(): number;
  hasUnit(): boolean;
  takePairs(degree: number, first: number, end: number): number;
  keepRow(row: number): void;
  dropUpTo(degree: number): void;
  dealPairs(partCount: number): void;
  selectPairs(part: number): void;
  selectGenerators(degree: number): void;
  selectMinimalLeads(): void;
  beginMatrix(): void;
  selectTerm(): void;
  selectPivot(ids: number, length: number, vector: number): void;
  closeMatrix(): void;
  keepColumns(columns: number, length: number): void;
  forgetTerms(): void;
  listAddress(list: number): number;
  listLength(list: number): number;
  matrixWeight(): number;
  termCount(): number;
  basisSize(): number;
  waitingPairs(): number;
  sparedPairs(): number;
}

/** An instance that grew past this many bytes is dropped after use, to give its memory back. */
const KEPT_BYTES = 1 << 26;

let idle: Kernel | undefined;

function outOfMemory(): never {
  throw new MatrixTooLargeError("the terms of the basis and of its matrices do not fit WebAssembly's memory");
}

/** One instance of the WebAssembly half of F4. */
export class Kernel {
  readonly call: KernelExports;
  /** Receives the entries of the matrix under construction, batch by batch. */
  onEntries: ((batch: Int32Array, start: number) => void) | undefined;
  private view = new Int32Array(0);

  private constructor() {
    const host = {
      overflow(): never {
        throw new PackingOverflow();
      },
      takeEntries: (address: number, count: number, start: number): void =>
        this.onEntries?.(this.slice(address, count), start >>> 0),
    };
    this.call = instantiateKernel({ host, env: { abort: outOfMemory } }) as unknown as KernelExports;
  }

  static borrow<T>(use: (kernel: Kernel) => T): T {
    const kernel = idle ?? new Kernel();
    idle = undefined;
    try {
      return use(kernel);
    } catch (error) {
      // The allocator traps in this way when the memory cannot grow, and nothing else in the kernel does.
      if (error instanceof WebAssembly.RuntimeError && /unreachable/i.test(error.message)) outOfMemory();
      throw error;
    } finally {
      kernel.onEntries = undefined;
      if (kernel.call.memory.buffer.byteLength <= KEPT_BYTES) idle = kernel;
    }
  }

  /** The memory as 32-bit words. Any call may grow it, which empties earlier views. */
  get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.call.memory.buffer);
    return this.view;
  }

  slice(address: number, length: number): Int32Array {
    return this.words.subarray(address >>> 2, (address >>> 2) + length);
  }
}
