import { InputError, termDegree } from "@inv/monomial";
import { expect, test } from "vitest";
import {
  checkDivision,
  janet,
  janetLike,
  minimalCompletion,
  pommaret,
  separate,
  thomas,
} from "../src/index.js";
import { stripped } from "./support.js";

/** A division from a rule that says whether variable `i` is multiplicative for `u`. */
const byRule = (rule) => ({
  name: "broken",
  separate: (terms) => terms.map((u) => u.map((_, i) => (rule(u, i, terms) ? Infinity : 1))),
});

const ordinary = byRule(() => true);

/** The classical division that keeps the axioms and is not continuous: x -> y -> z -> x. */
const cyclic = byRule(
  (u, i) => termDegree(u) === 0 || (termDegree(u) === 1 && (u[i] === 1 || u[(i + 1) % u.length] === 1)),
);

const broken = [
  [
    "nested-or-disjoint",
    ordinary,
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    "transitivity",
    byRule((u, i) => i === 0 || u[0] > 0),
    [
      [0, 0],
      [1, 0],
    ],
  ],
  ["filter", byRule((u, i, terms) => terms.length > 1 && terms.every((v) => v[i] <= u[i])), [[0], [1]]],
  [
    "continuity",
    cyclic,
    [
      [0, 0, 1],
      [0, 1, 0],
      [1, 0, 0],
    ],
  ],
  ["index", { ...janet, index: janetLike.index }, [[0], [2]]],
  [
    "complete",
    { ...janet, complete: thomas.complete },
    [
      [0, 1],
      [1, 0],
    ],
  ],
  ["obstruction", { ...janet, obstruction: pommaret.obstruction }, [[0, 1]]],
  ["obstruction", { ...stripped(pommaret), obstruction: () => undefined }, [[0, 1]]],
  ["well-formed", byRule((u, _, terms) => u === terms.at(-1)), [[0], [1]]],
  ["well-formed", { name: "broken", separate: (terms) => janet.separate(terms.reverse()) }, [[0], [1]]],
  ["well-formed", { name: "broken", separate: (terms) => terms.map((u) => u.map(() => 0)) }, [[0]]],
  ["well-formed", { name: "broken", separate: (terms) => terms.map((u) => u.fill(1)) }, [[0]]],
];

test.each(broken)("a division that breaks %s is caught, on a least set", (law, division, terms) => {
  const { passed, summary, laws } = checkDivision(division, { runs: 10 });
  const result = laws.find((each) => each.law === law);
  expect([passed, result.status]).toEqual([false, "failed"]);
  expect(result.counterexample.terms.toSorted()).toEqual(terms);
  expect(summary).toContain(result.counterexample.explanation);
});

test("a fault that only random sets reach is shrunk", () => {
  const late = (terms) => terms.some((u) => u.some((e) => e >= 5));
  const division = { name: "late", separate: (terms) => (late(terms) ? ordinary : thomas).separate(terms) };
  expect(checkDivision(division, { runs: 0 }).passed).toBe(true);
  const { counterexample } = checkDivision(division).laws.find(({ law }) => law === "filter");
  expect(counterexample.terms.toSorted()).toEqual([[0], [1], [5]]);
});

test("an endless completion is a warning", () => {
  const { passed, laws } = checkDivision(stripped(pommaret), { runs: 0 });
  expect(passed).toBe(true);
  expect(laws.at(-1)).toMatchObject({
    law: "finiteness",
    status: "warning",
    counterexample: { terms: [[0, 1]] },
  });
});

test("a division that breaks the axioms never yields a wrong completion in silence", () => {
  expect(() =>
    minimalCompletion(ordinary, [
      [0, 1],
      [1, 0],
    ]),
  ).toThrow("overlap");
  expect(() =>
    minimalCompletion(cyclic, [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ]),
  ).toThrow("miss a part");
});

test("a malformed answer or a crash is an input error that names the division", () => {
  for (const answer of [
    () => undefined,
    () => [],
    () => [[1]],
    () => [[1, true]],
    () => [[1, 0.5]],
    () => null.x,
  ]) {
    const call = () => separate({ name: "mine", separate: answer }, [[1, 2]]);
    expect(call).toThrow(InputError);
    expect(call).toThrow('"mine"');
  }
});
