import { LimitError, type Progress, type Signal } from "@inv/monomial";
import { errorCode, isTerminal, STDERR, write } from "./files.js";
import { endIfOrphaned } from "./restart.js";

export const MEMORY_HINT =
  "give Node.js more with NODE_OPTIONS=--max-old-space-size=MEGABYTES, or try --division janet-like or --field 'GF(32003)'";

/** Milliseconds between two looks at the heap, and between two lines of progress. */
const HEAP_INTERVAL = 20;
const PROGRESS_INTERVAL = 100;

/** In bytes. The young generation is smaller than this, unless a flag says otherwise. */
const SMALL_HEAP = 2 ** 29;

/** Ctrl-C, as an error, so that the run can clean up after itself. */
export class Interruption extends Error {}

let oldGeneration: number | undefined;

/**
 * The bytes that lasting data may take. V8 states only their sum with the young generation, whose size changes
 * between releases. So another process, with the same flags and next to no young generation, is asked.
 */
function askForOldGeneration(heapLimit: number): number {
  const flags = [...(process.env.NODE_OPTIONS ?? "").split(/[\s"]+/), ...process.execArgv];
  const words = [
    ...flags.filter((flag) => /^--max[-_](?:old|heap).*=/.test(flag)),
    "--max-semi-space-size=1",
    "--print",
    "String(v8.getHeapStatistics().heap_size_limit)",
  ];
  const { stdout } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, words, { env: { ...process.env, NODE_OPTIONS: "" }, encoding: "utf8" });
  // The young generation is three semi-spaces.
  return Math.min(heapLimit, Number(stdout) || heapLimit) - 3 * 2 ** 20;
}

/**
 * Stops a run whose heap is nearly full. V8 itself would abort the process, and print its own stack.
 * `onLook` hears of each look at the heap. A short run has none.
 */
export function memoryWatch(onLook?: (earlierLooks: number) => void): Signal {
  let nextLook = Date.now() + 2 * HEAP_INTERVAL;
  let looks = 0;
  return {
    throwIfAborted(): void {
      if (Date.now() < nextLook) return;
      nextLook = Date.now() + HEAP_INTERVAL;
      endIfOrphaned();
      onLook?.(looks++);
      const v8 = process.getBuiltinModule("node:v8");
      const { used_heap_size: used, heap_size_limit: heapLimit } = v8.getHeapStatistics();
      // Asking takes as long as a small run, so it waits until the answer could matter.
      if (2 * used + SMALL_HEAP < heapLimit) return;
      oldGeneration ??= askForOldGeneration(heapLimit);
      // A small heap can fill between two looks.
      if (oldGeneration < SMALL_HEAP) nextLook = Date.now() + 1;
      if (used < 0.85 * oldGeneration) return;
      // Much of it may be garbage. The lower mark leaves room to work before the next collection.
      v8.setFlagsFromString("--expose-gc");
      process.getBuiltinModule("node:vm").runInNewContext("gc")();
      if (v8.getHeapStatistics().used_heap_size < 0.75 * oldGeneration) return;
      const megabytes = Math.round(oldGeneration / 2 ** 20);
      throw new LimitError("memory", `the run nears the memory limit of ${megabytes} MB`, {
        hint: MEMORY_HINT,
      });
    },
  };
}

/** Runs an action that the time limit and Ctrl-C can end anywhere: inside WebAssembly, or in a plugin's loop. */
export function interruptibly<T>(action: () => T, seconds: number | undefined): T {
  const timeout =
    seconds && Math.min(Math.max(1, Math.round(1000 * (seconds - process.uptime()))), 2 ** 32 - 1);
  const vm = process.getBuiltinModule("node:vm");
  // A script sees nothing but globals.
  const key = Symbol.for("inv.action");
  Reflect.set(globalThis, key, action);
  try {
    return vm.runInThisContext('globalThis[Symbol.for("inv.action")]()', {
      timeout,
      breakOnSigint: true,
      displayErrors: false,
    });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw new Interruption();
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new LimitError("time", `no answer within the time limit of ${seconds} s`, {
      hint: "raise the limit with --timeout",
    });
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** One line such as `matrix: degree 9, matrix 2000 x 3000, 4 primes`. */
export function describeProgress({ phase, degree, size, pending, matrix, primes }: Progress): string {
  const figures = [
    degree !== undefined && `degree ${degree}`,
    matrix && `matrix ${matrix.rows} x ${matrix.columns}`,
    size !== undefined && `${size} found`,
    pending !== undefined && `${pending} waiting`,
    primes !== undefined && `${primes} ${primes === 1 ? "prime" : "primes"}`,
  ].filter(Boolean);
  return figures.length > 0 ? `${phase}: ${figures.join(", ")}` : phase;
}

/** The line of progress on standard error. It appears only on a terminal, and only once a run is slow. */
export class ProgressLine {
  readonly enabled: boolean = process.env.TERM !== "dumb" && isTerminal(STDERR);
  private nextShowing = Date.now() + 3 * PROGRESS_INTERVAL;
  private width = 0;

  show(progress: Progress): void {
    if (Date.now() < this.nextShowing) return;
    this.nextShowing = Date.now() + PROGRESS_INTERVAL;
    const text = `${process.uptime().toFixed(0)} s  ${describeProgress(progress)}`;
    // A line that wrapped could not be written over.
    const line = text.slice(0, (process.stderr.columns || 80) - 3);
    write(STDERR, `\r${line.padEnd(this.width)}`);
    this.width = line.length;
  }

  /** Two more blanks cover the ^C that a terminal echoes. */
  clear(): void {
    if (this.width > 0) write(STDERR, `\r${" ".repeat(this.width + 2)}\r`);
    this.width = 0;
  }
}
