import { expect, test } from "vitest";
import { Eliminator, patternOf } from "../src/index.js";
import { blockSweeper, sharedEliminator } from "../src/internal.js";

function generator(state) {
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state;
  };
}

/** Dense enough to be shared. The rows repeat after the 70th. */
function matrix(prime) {
  const random = generator(prime);
  const row = (start) => ({
    columns: Int32Array.from({ length: 900 - start }, (_, k) => start + k),
    values: Int32Array.from({ length: 900 - start }, (_, k) => (k === 0 ? 1 : (random() >>> 1) % prime)),
  });
  const distinct = Array.from({ length: 70 }, () => row(0));
  const rows = Array.from({ length: 400 }, (_, i) => distinct[Math.floor(i / 5) % 70]);
  return patternOf(
    Array.from({ length: 600 }, (_, i) => row(i)),
    rows,
    900,
  );
}

/** Other instances on the same memory stand in for threads. Each block is swept twice, as after a worker's death. */
function shared(size, dealt) {
  return sharedEliminator(size, (memory, sweep, jobs) => {
    dealt.push(...jobs.map(({ load }) => load.kind));
    for (const job of jobs) sweep(job);
    return jobs.toReversed().map((job) => blockSweeper(memory)(job));
  });
}

test.each([
  [3, 2],
  [32003, 3],
  [2147483647, 8],
])("modulo %i, %i threads give what one gives", (prime, size) => {
  const { pattern, vectors } = matrix(prime);
  const dealt = [];
  const results = [new Eliminator(), shared(size, dealt)].map((eliminator) => {
    const random = generator(1);
    const exact = eliminator.echelon(pattern, vectors, { prime });
    const { rows, randomised, independent } = eliminator.echelon(pattern, vectors, { prime, random });
    expect(rows).toEqual(exact.rows);
    const tails = eliminator.reduceTails(pattern, vectors, 64, { prime });
    return JSON.stringify([exact, randomised, independent, tails, random()]);
  });
  expect(results[1]).toBe(results[0]);
  expect(new Set(dealt)).toEqual(new Set(["rows", "combinations", "tails"]));
});
