import { groebnerBasis } from "@inv/basis";
import { Meter } from "@inv/basis/internal";
import { freeModule, GF, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gradedBasis } from "../src/associated-graded.js";
import { bettiNumbers, findGrading, minimalResolution } from "../src/index.js";
import { linearLevels } from "../src/linear-quotients.js";
import { expectExact } from "./kernels.js";
import { minors, PROJECTIVE_PLANE, ring } from "./systems.js";

/** Checks the resolution by linear quotients, and tells whether there was one. */
function hasLinearRoute(module, generators) {
  const given = groebnerBasis(module, generators);
  const grading = findGrading(given);
  const levels = linearLevels(gradedBasis(given, grading, {}), grading, Infinity, new Meter({}));
  if (!levels) return false;
  const modules = [module.rank, ...levels.map(({ rows }) => rows.length)].map((rank) =>
    freeModule(module, rank),
  );
  expectExact({ modules, maps: levels.map(({ rows }, k) => rows.map((row) => modules[k].element(row))) });
  const found = levels.map(({ degrees }, k) => [k + 1, degrees[0], degrees.length]);
  const wanted = bettiNumbers(given).entries.filter(({ index }) => index > 0);
  expect(found).toEqual(wanted.map(({ index, degree, count }) => [index, degree, Number(count)]));
  return true;
}

test("minors of linear forms, and quadratic terms, are resolved exactly and minimally", () => {
  const entries = fc.constantFrom(..."abcde", "(a + e)", "(b - 2*c)", "(c + 3*d)");
  const row = fc.array(entries, { minLength: 4, maxLength: 4 });
  const products = fc.array(fc.tuple(fc.constantFrom(..."abcd"), fc.constantFrom(..."abcde")), {
    minLength: 3,
  });
  const ideals = fc.oneof(
    fc.tuple(row, row).map(minors),
    products.map((pairs) => pairs.map((pair) => pair.join("*"))),
  );
  let served = 0;
  fc.assert(
    fc.property(fc.constantFrom(QQ, GF(2), GF(32003), GF(2n ** 61n - 1n)), ideals, (field, generators) => {
      served += Number(hasLinearRoute(ring("abcde", field), generators));
    }),
    { numRuns: 50 },
  );
  expect(served).toBeGreaterThan(5);
});

test("a module whose components have different shifts", () => {
  const module = freeModule(ring("xyz"), 2, { shifts: [0, 1] });
  expect(hasLinearRoute(module, ["[x^2, 0]", "[x*y, 0]", "[y^2, 0]", "[0, x]", "[0, y]", "[0, z]"])).toBe(
    true,
  );
});

test("ideals without a linear resolution in every characteristic are left to other routes", () => {
  expect(hasLinearRoute(ring("abcdef"), PROJECTIVE_PLANE)).toBe(false);
  expect(hasLinearRoute(ring("abcd"), ["a*b", "c*d"])).toBe(false);
});

test("the normal curve of degree 9 needs no matrix", () => {
  const names = [..."abcdefghij"];
  const basis = groebnerBasis(ring(names, GF(32003)), minors([names.slice(0, -1), names.slice(1)]));
  const phases = new Set();
  const { ranks } = minimalResolution(basis, { onProgress: ({ phase }) => phases.add(phase) });
  expect([ranks, phases.has("matrix")]).toEqual([[1, 36, 168, 378, 504, 420, 216, 63, 8], false]);
  expect(() => minimalResolution(basis, { maxSize: 500 })).toThrow("size limit");
});
