import type * as Threads from "node:worker_threads";
import { InputError, type Signal } from "@inv/monomial";
import { bindMethods, checkOptions } from "@inv/monomial/internal";
import type { Pool, Task } from "../api/pool.js";
import { type Batch, CALLER, CLAIMS, claim, REPLIES, type Reply, type WorkerData } from "./protocol.js";

/** How to make a pool. */
export interface ThreadPoolOptions {
  /** How many threads work, the caller's included. The default is the number of cores. */
  readonly threads?: number | undefined;
  /**
   * For a bundled program, or tasks of one's own: a script that calls `serveTasks`.
   * One that is also the main program can tell by `isMainThread`, and by `process.env.INV_WORKER`, which a pool sets.
   */
  readonly script?: string | URL | undefined;
}

/** Starting a worker costs about as much as this many milliseconds of work. */
const WORTHWHILE = 40;
const POLL_MILLISECONDS = 20;
const POLLS_BETWEEN_CHECKS = 10;

interface Helper {
  readonly thread: Threads.Worker;
  readonly threadId: number;
  port: Threads.MessagePort;
  task?: Pick<Task<never, unknown>, "name" | "data">;
}

/**
 * A pool of worker threads behind a synchronous interface. The caller works too, and blocks only for an input
 * that a worker has claimed. Idle workers do not keep the process alive.
 */
export class ThreadPool implements Pool {
  private workers: Helper[] = [];
  private usable: number | undefined;
  private busyTime = 0;
  private batchCount = 0;

  constructor(private readonly options: ThreadPoolOptions = {}) {
    checkOptions(options, ["threads", "script"]);
    bindMethods<ThreadPool>(this, ["map", "close"]);
    const { threads = 1 } = options;
    if (!Number.isInteger(threads) || threads < 1)
      throw new InputError(`a pool cannot have ${threads} threads`);
  }

  /** How many threads work, the caller's included. */
  get sharingThreads(): number {
    this.usable ??= usableThreads(this.options.threads);
    return this.usable;
  }

  *map<Input, Output>(
    task: Task<Input, Output>,
    inputs: readonly Input[],
    signal?: Signal,
  ): Generator<Output> {
    const batch: Batch = {
      id: this.batchCount++,
      inputs,
      counters: new Int32Array(new SharedArrayBuffer(4 * (CLAIMS + inputs.length))),
    };
    const outputs = new Map<number, Output>();
    const handedBack = new Set<number>();
    const runHere = (index: number): void => {
      const start = performance.now();
      outputs.set(index, task.run(inputs[index]));
      this.busyTime += performance.now() - start;
    };
    let shared = false;
    try {
      for (let wanted = 0, claimed = 0, idlePolls = 0; wanted < inputs.length; ) {
        if (!shared && (task.eager || this.busyTime > WORTHWHILE)) shared = this.share(task, batch);
        const replies = Atomics.load(batch.counters, REPLIES);
        for (const reply of this.replies(batch.id)) {
          if (reply.failed) handedBack.add(reply.index);
          else outputs.set(reply.index, reply.output as Output);
        }
        if (outputs.has(wanted)) {
          yield outputs.get(wanted) as Output;
          outputs.delete(wanted++);
          continue;
        }
        claimed = claim(batch, claimed, CALLER);
        if (claimed < inputs.length) runHere(claimed);
        else if (handedBack.has(wanted) || !this.hasWorker(Atomics.load(batch.counters, CLAIMS + wanted))) {
          runHere(wanted);
        } else if (Atomics.wait(batch.counters, REPLIES, replies, POLL_MILLISECONDS) === "timed-out") {
          if (++idlePolls % POLLS_BETWEEN_CHECKS === 0) this.workers = this.workers.filter(isAlive);
        }
        signal?.throwIfAborted();
      }
    } finally {
      batch.counters.fill(CALLER, CLAIMS);
    }
  }

  /** Stops the workers. The pool starts new ones if it is used again. */
  close(): void {
    for (const { thread } of this.workers.splice(0)) void thread.terminate();
  }

  private hasWorker(threadId: number): boolean {
    return this.workers.some((worker) => worker.threadId === threadId);
  }

  private share({ name, data }: Task<never, unknown>, batch: Batch): true {
    while (this.workers.length + 1 < Math.min(this.sharingThreads, batch.inputs.length)) this.startWorker();
    for (const worker of this.workers) {
      const isKnown = worker.task?.name === name && worker.task.data === data;
      worker.task = { name, data };
      worker.port.postMessage(isKnown ? batch : { ...batch, task: worker.task });
    }
    return true;
  }

  private startWorker(): void {
    const { MessageChannel, Worker } = workerThreads();
    const { port1: port, port2: invPort } = new MessageChannel();
    const script = this.options.script ?? new URL("./worker.js", import.meta.url);
    const thread = new Worker(script, {
      workerData: { invPort } satisfies WorkerData,
      transferList: [invPort],
      env: { ...process.env, INV_WORKER: "1" },
    });
    // The caller does whatever a worker does not, so its failure loses only time.
    thread.on("error", () => {});
    thread.unref();
    this.workers.push({ thread, threadId: thread.threadId, port });
  }

  private *replies(batch: number): Generator<Reply> {
    for (const { port } of this.workers) {
      const { receiveMessageOnPort } = workerThreads();
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const reply: Reply = next.message;
        if (reply.batch === batch) yield reply;
      }
    }
  }
}

/**
 * A blocked thread hears no `exit` event, and a worker that ran out of memory says nothing. But its port closes with
 * it, and once its last message is read, our end can no longer be transferred.
 */
function isAlive(worker: Helper): boolean {
  try {
    worker.port = structuredClone(worker.port, { transfer: [worker.port as unknown as Transferable] });
    return true;
  } catch {
    return false;
  }
}

/** Loading this module takes time that a small run should not pay. */
function workerThreads(): typeof Threads {
  return process.getBuiltinModule("node:worker_threads");
}

/** Under `ulimit -v`, V8 aborts the whole process if it cannot reserve addresses for a worker. */
function usableThreads(wanted: number | undefined): number {
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const limits = "/proc/self/limits";
  if (existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, "utf8"))) return 1;
  return wanted ?? process.getBuiltinModule("node:os").availableParallelism();
}
