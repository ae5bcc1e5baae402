import { QQ } from "@inv/polynomial";
import { afterAll, expect, test } from "vitest";
import { groebnerBasis } from "../src/index.js";
import { ThreadPool } from "../src/node/index.js";
import { katsura, texts } from "./arbitraries.js";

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

test("the caller does the work of workers that cannot start", () => {
  const broken = new ThreadPool({ threads: 2, script: new URL("./missing.js", import.meta.url) });
  expect([...broken.map({ name: "double", data: 0, eager: true, run: (n) => 2 * n }, [1, 2, 3])]).toEqual([
    2, 4, 6,
  ]);
  broken.close();
});
