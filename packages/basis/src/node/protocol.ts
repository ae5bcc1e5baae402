import type { MessagePort } from "node:worker_threads";

/** What a worker is started with. */
export interface WorkerData {
  readonly invPort: MessagePort;
}

/** The words of a batch's shared counters: the next input to claim, and the number of replies sent. */
export const NEXT = 0;
export const REPLIES = 1;

/** Inputs that all the threads claim, one at a time. The task is left out if it is that of the last batch. */
export interface Batch {
  readonly id: number;
  readonly task?: { readonly name: string; readonly data: unknown };
  readonly inputs: readonly unknown[];
  readonly counters: Int32Array;
}

/** A worker that fails hands the input back. The caller then meets the error itself, with its type. */
export type Reply = { readonly batch: number; readonly index: number } & (
  | { readonly failed: false; readonly output: unknown }
  | { readonly failed: true }
);
