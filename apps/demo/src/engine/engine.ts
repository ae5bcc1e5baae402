import { InvError, type Progress } from "@inv/monomial";
import { signal } from "@preact/signals";
import QueryWorker from "../worker/main.js?worker&inline";
import { type Failure, failureOf } from "./failure.js";
import type { Answer, Query, QueryName, Reply } from "./protocol.js";

export type Outcome<T> =
  | { readonly status: "done"; readonly value: T }
  | { readonly status: "failed"; readonly failure: Failure }
  | { readonly status: "cancelled" };

interface Job {
  readonly query: Query;
  /** Absent once nobody waits for the answer. */
  settle?: (outcome: Outcome<unknown>) => void;
}

/** How long an unwanted job may run on, in milliseconds. Ending the worker also loses what it remembers. */
const GRACE = 200;

/**
 * A worker with a queue of jobs, of which the first is running. Computations are synchronous and hear no
 * message, so a job is stopped by ending the worker. The next job starts another.
 */
export class Engine {
  /** Where the running job stands; `undefined` when there is none. */
  readonly progress = signal<Progress | undefined>(undefined);
  private worker: Worker | undefined;
  private jobs: Job[] = [];

  /** Queues a query, and returns the function that withdraws it. */
  ask<N extends QueryName>(query: Query<N>, settle: (outcome: Outcome<Answer<N>>) => void): () => void {
    const job = { query, settle } as Job;
    if (this.jobs.push(job) === 1) this.start();
    return () => this.withdraw(job);
  }

  /** Asks once, for a button. */
  answer<N extends QueryName>(query: Query<N>): Promise<Answer<N>> {
    return new Promise((resolve, reject) =>
      this.ask(query, (outcome) => {
        if (outcome.status === "done") resolve(outcome.value);
        else reject(new InvError(outcome.status === "failed" ? outcome.failure.message : "Cancelled."));
      }),
    );
  }

  /** Stops everything, at once. */
  cancel(): void {
    if (this.jobs.length === 0) return;
    const jobs = this.jobs.splice(0);
    this.endWorker();
    this.progress.value = undefined;
    for (const job of jobs) job.settle?.({ status: "cancelled" });
  }

  private start(): void {
    const job = this.jobs.at(0);
    this.progress.value = job && { phase: "computing" };
    if (!job) return;
    this.worker ??= this.newWorker();
    this.worker.postMessage(job.query);
  }

  private finish(outcome: Outcome<unknown>): void {
    const job = this.jobs.shift();
    this.start();
    job?.settle?.(outcome);
  }

  private withdraw(job: Job): void {
    job.settle = undefined;
    if (this.jobs[0] !== job) {
      this.jobs = this.jobs.filter((other) => other !== job);
      return;
    }
    setTimeout(() => {
      if (this.jobs[0] !== job) return;
      this.endWorker();
      this.finish({ status: "cancelled" });
    }, GRACE);
  }

  private newWorker(): Worker {
    const worker = new QueryWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (worker !== this.worker) return;
      if (data.status === "running") this.progress.value = data.progress;
      else this.finish(data);
    };
    worker.onerror = ({ message }): void => {
      if (worker !== this.worker) return;
      this.endWorker();
      this.finish({ status: "failed", failure: failureOf(message ?? "the worker did not start") });
    };
    return worker;
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
