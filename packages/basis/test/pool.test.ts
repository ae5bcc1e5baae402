import { GF, QQ } from "@inv/polynomial";
import { afterAll, expect, test, vi } from "vitest";
import { groebnerBasis } from "../src/index.js";
import { serveTasks, ThreadPool } from "../src/node/index.js";
import { katsura, texts } from "./arbitraries.js";

// A system that is worth threads would take too long.
vi.mock("../src/matrix/shared-matrices.js", async (original) => ({
  ...(await original()),
  isWorthThreads: () => true,
}));

// Workers run the built package.
const pool = new ThreadPool({ threads: 3, script: new URL("../dist/worker.js", import.meta.url) });
afterAll(() => pool.close());

test("workers give the images that this thread would", () => {
  let fromWorkers = 0;
  const slowHere = {
    *map(task, inputs) {
      const here = new Set();
      const run = (input) => {
        here.add(input);
        // Leave the other inputs to the workers, however long they take to start.
        if (fromWorkers === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
        return task.run(input);
      };
      let next = 0;
      for (const output of pool.map({ ...task, eager: true, run }, inputs)) {
        if (!here.has(inputs[next++])) fromWorkers++;
        yield output;
      }
    },
  };
  const system = katsura(QQ, 7);
  expect(texts(groebnerBasis(...system, { pool: slowHere }))).toEqual(texts(groebnerBasis(...system)));
  expect(fromWorkers).toBeGreaterThan(0);
});

test("workers share the matrices of one prime, and change nothing in the result", () => {
  let fromWorkers = 0;
  const counting = {
    sharingThreads: pool.sharingThreads,
    map(task, jobs) {
      let here = 0;
      const run = (job) => {
        here++;
        if (fromWorkers === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
        return task.run(job);
      };
      const outputs = [...pool.map({ ...task, run }, jobs)];
      fromWorkers += jobs.length - here;
      return outputs;
    },
  };
  const system = katsura(GF(2147483647), 10);
  const [together, alone] = [counting, undefined].map((pool) => groebnerBasis(...system, { pool, seed: 1 }));
  const listed = ({ elements }) =>
    JSON.stringify(elements.map(({ terms, coefficients }) => [terms.length, coefficients]));
  expect(listed(together) === listed(alone)).toBe(true);
  expect([together.certainty, together.statistics]).toEqual([alone.certainty, alone.statistics]);
  expect(fromWorkers).toBeGreaterThan(0);
});

test("the caller does the work of workers that cannot start", () => {
  const broken = new ThreadPool({ threads: 2, script: new URL("./missing.js", import.meta.url) });
  expect([...broken.map({ name: "double", data: 0, eager: true, run: (n) => 2 * n }, [1, 2, 3])]).toEqual([
    2, 4, 6,
  ]);
  broken.close();
});

/** Who gave the two outputs. The caller waits until the worker is in the middle of its input. */
function doneBy(threads, fate) {
  const started = new Int32Array(new SharedArrayBuffer(4));
  let runsHere = 0;
  const run = () => {
    Atomics.wait(started, 0, 0);
    runsHere++;
    return "caller";
  };
  const outputs = [...threads.map({ name: "fated", data: { fate, started }, eager: true, run }, [0, 1])];
  expect(outputs.filter((output) => output === "caller")).toHaveLength(runsHere);
  return outputs;
}

const fated = () => new ThreadPool({ threads: 2, script: new URL("./pool-worker.js", import.meta.url) });

test("a slow worker is waited for, and its task is not repeated", () => {
  const threads = fated();
  expect(doneBy(threads, "slow")).toContain("worker");
  threads.close();
});

test.each(["exit", "error"])("the caller takes over from a worker that ends in %s, each time", (fate) => {
  const threads = fated();
  for (let round = 0; round < 2; round++) expect(doneBy(threads, fate)).toEqual(["caller", "caller"]);
  threads.close();
});

test("serveTasks says that it belongs in a worker", () => {
  expect(() => serveTasks()).toThrow("outside the workers");
});
