import type { Signal } from "@inv/monomial";

/** Work that this thread does with `run`, and that a worker can do from `name` and a copy of `data`. */
export interface Task<Input, Output> {
  readonly name: string;
  /** Plain data, like the inputs and outputs. */
  readonly data: unknown;
  /** Start the workers at once. By default they start when the work has proved large enough. */
  readonly eager?: boolean;
  run(input: Input): Output;
}

/** Threads that help the calling thread. */
export interface Pool {
  /** How many threads may share a matrix, the caller's included. The others must run `serveTasks` in this process. */
  readonly sharingThreads?: number;
  /** The outputs in the order of the inputs. Workers run ahead of the reader, and stop when it does. */
  map<Input, Output>(task: Task<Input, Output>, inputs: readonly Input[], signal?: Signal): Iterable<Output>;
}

export function* mapTask<Input, Output>(
  pool: Pool | undefined,
  task: Task<Input, Output>,
  inputs: readonly Input[],
  signal?: Signal,
): Generator<Output> {
  if (pool) yield* pool.map(task, inputs, signal);
  else for (const input of inputs) yield task.run(input);
}
