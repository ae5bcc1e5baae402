import { checkDivision, janet, minimalCompletion } from "@inv/division";
import { expect, test } from "vitest";
import plugin, { alex } from "../src/index.js";

test("the default export is the division, and it keeps the axioms", () => {
  expect(plugin).toBe(alex);
  const { passed, summary } = checkDivision(alex);
  expect(passed, summary).toBe(true);
});

test("its completion can be much smaller than Janet's", () => {
  const terms = [
    [9, 0],
    [0, 1],
  ];
  expect(minimalCompletion(alex, terms)).toEqual([
    [0, 1],
    [9, 0],
  ]);
  expect(minimalCompletion(janet, terms)).toHaveLength(10);
});
