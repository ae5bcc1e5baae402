import { Eliminator } from "@inv/linalg";
import { blockSweeper } from "@inv/linalg/internal";
import { InputError } from "@inv/monomial";
import { REPLAY, replayer, type Trace } from "../matrix/lifting/replay.js";
import { SWEEP } from "../matrix/shared-matrices.js";
import { type Batch, claim, REPLIES, type Reply, type WorkerData } from "./protocol.js";

/** Makes, from a task's data, the function that a worker runs on each input. */
export type TaskHandler = (data: never) => TaskRunner | Promise<TaskRunner>;

/** What a worker runs on each input of a task. */
export type TaskRunner = (input: never) => unknown;

/** In a worker of a `ThreadPool`: serves the engine's tasks, and further ones by name. */
export function serveTasks(own: Readonly<Record<string, TaskHandler>> = {}): void {
  const handlers: Record<string, TaskHandler> = {
    ...own,
    [SWEEP]: blockSweeper,
    [REPLAY]: (trace: Trace) => {
      const replay = replayer(trace);
      return (prime: number) => Eliminator.borrow((eliminator) => replay(prime, eliminator));
    },
  };
  const { threadId, workerData } = process.getBuiltinModule("node:worker_threads");
  const port = (workerData as WorkerData | null)?.invPort;
  if (!port) {
    throw new InputError("serveTasks was called outside the workers of a ThreadPool", {
      hint: "call it in the pool's `script`, and only if `isMainThread` is false",
    });
  }
  let runner: TaskRunner | Promise<TaskRunner>;
  port.on("message", async (batch: Batch) => {
    const { id, task, inputs, counters } = batch;
    if (task) runner = handlers[task.name](task.data as never);
    const run = await runner;
    for (
      let index = claim(batch, 0, threadId);
      index < inputs.length;
      index = claim(batch, index, threadId)
    ) {
      try {
        port.postMessage({
          batch: id,
          index,
          failed: false,
          output: run(inputs[index] as never),
        } satisfies Reply);
      } catch {
        port.postMessage({ batch: id, index, failed: true } satisfies Reply);
      }
      Atomics.add(counters, REPLIES, 1);
      Atomics.notify(counters, REPLIES);
    }
  });
}
