import { groebnerBasis, involutiveBasis } from "@inv/basis";
import { runAfter } from "@inv/basis/internal";
import { hilbertSeries } from "@inv/hilbert";
import { termDegree } from "@inv/monomial";
import { freeModule, GF, QQ, rationalFunctionField } from "@inv/polynomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gradedBasis } from "../src/associated-graded.js";
import { bettiNumbers, findGrading, invariants, minimalResolution, syzygies } from "../src/index.js";
import { linearParameters } from "../src/invariants/normalisation.js";
import { minimalDegrees, minimalLevels } from "../src/iterated.js";
import { expectExact, expectKernel } from "./kernels.js";
import { minors, ring, submodules } from "./systems.js";

const onEngine = (graded) => submodules(graded).filter(({ module }) => module.field.form !== undefined);
const FEW = { numRuns: 50 };
const TRINOMIALS = [
  "a^4*b^3*c^3 + b^5*c^5 + a^3*d*e^6",
  "a^2*b^2*d^6*c^2 + a^5*d^3*e^4 + b^6*c*e^5",
  "a^6*c^5 + a^4*d*c^5*e + b^3*d^2*e^6",
];
const degreesOf = ({ entries, totals }) =>
  totals.map((_, k) =>
    entries
      .filter(({ index }) => index === k)
      .flatMap(({ degree, count }) => Array(Number(count)).fill(degree)),
  );

describe("iterated syzygies", () => {
  test("they are exact and minimal, with the degrees that the cones give", () => {
    fc.assert(
      fc.property(onEngine(true), fc.boolean(), ({ module, generators }, certify) => {
        const given = groebnerBasis(module, generators, { certify });
        const grading = findGrading(given);
        const basis = gradedBasis(given, grading, {});
        const { components, levels } = minimalLevels(basis, grading, Infinity, runAfter(basis, {}));
        const modules = [components, ...levels.map(({ rows }) => rows)].map(({ length }) =>
          freeModule(module, length),
        );
        const maps = levels.map(({ rows }, k) => rows.map((row) => modules[k].element(row)));
        expectExact({ modules, maps });
        expect(
          maps
            .flat()
            .flatMap(({ terms }) => terms)
            .every(({ term }) => termDegree(term) > 0),
        ).toBe(true);
        const wanted = degreesOf(bettiNumbers(groebnerBasis(module, generators, { algorithm: "gerdt" })));
        const found = minimalDegrees(basis, grading, runAfter(basis, {})).filter(({ length }) => length > 0);
        expect(found.map((degrees) => degrees.toSorted((a, b) => a - b))).toEqual(wanted);
      }),
      FEW,
    );
  });

  test.each([QQ, GF(32003)])("matrices that are split by multidegree, over $name", (field) => {
    const matrix = ["abcd", "efgh", "ijkl"].map((row) => [...row]);
    const basis = groebnerBasis(ring(matrix.flat(), field), minors(matrix));
    const { ranks, modules, maps } = minimalResolution(basis);
    expect(ranks).toEqual([1, 18, 52, 60, 34, 12, 3]);
    for (const [k, rows] of maps.slice(1).entries()) {
      for (const row of rows)
        expect(modules[k].combine(modules[k + 1].element(row), maps[k]).terms).toEqual([]);
      expect(rows.map((row) => modules[k + 1].element(row))).toEqual(rows);
    }
    expect(minimalResolution(basis, { length: 3 }).ranks).toEqual(ranks.slice(0, 4));
  });

  test("sparse input of high degree needs no cones", () => {
    const basis = groebnerBasis(ring("abcde", GF(32003)), TRINOMIALS);
    const table = bettiNumbers(basis, { maxSize: 500 });
    expect(minimalResolution(basis, { maxSize: 500 }).degrees).toEqual(degreesOf(table));
    expect(invariants(basis)).toMatchObject({
      projectiveDimension: table.projectiveDimension,
      regularity: table.regularity,
    });
  });

  test.each([bettiNumbers, minimalResolution, syzygies, invariants])(
    "$name shows progress, and can be cancelled",
    (compute) => {
      const basis = groebnerBasis(ring("abcde", GF(32003)), TRINOMIALS);
      const controller = new AbortController();
      const onProgress = () => controller.abort(new Error("enough"));
      expect(() => compute(basis, { signal: controller.signal, onProgress })).toThrow("enough");
    },
  );
});

describe("syzygies without a basis", () => {
  test.each([true, false])(
    "they generate the kernel, and none follows from those before it (graded: %s)",
    (graded) => {
      fc.assert(
        fc.property(onEngine(graded), fc.boolean(), (system, certify) => {
          const { module, elements, algorithm, certainty, irredundant } = syzygies(system, {
            prune: true,
            certify,
          });
          expect([algorithm, irredundant, certify ? certainty : "proved"]).toEqual([
            "matrix",
            true,
            "proved",
          ]);
          expectKernel(system.module, system.generators, elements);
          for (const [i, row] of elements.entries())
            expect(groebnerBasis(module, elements.slice(0, i)).contains(row)).toBe(false);
        }),
        FEW,
      );
    },
  );

  test("they are as certain as a basis that is given", () => {
    const certainty = (certify) =>
      syzygies(involutiveBasis(ring("xy"), ["x^2 + 2*y^2", "x*y"], { certify })).certainty;
    expect([certainty(false), certainty(true)]).toEqual(["probable", "proved"]);
  });
});

test("linear parameters leave a module of finite length", () => {
  fc.assert(
    fc.property(onEngine(true), ({ module, generators }) => {
      const { dimension } = hilbertSeries(groebnerBasis(module, generators));
      const forms = dimension > 0 ? linearParameters(module, generators, dimension, {}) : undefined;
      fc.pre(dimension > 0 && (forms !== undefined || module.field.characteristic !== 2n));
      const units = Array.from({ length: module.rank }, (_, c) =>
        module.monomial(module.field.one, undefined, c),
      );
      const multiples = forms.flatMap((form) => units.map((unit) => module.multiply(form, unit)));
      expect(forms.length).toBe(dimension);
      expect(
        hilbertSeries(groebnerBasis(module, [...generators, ...multiples])).dimension,
      ).toBeLessThanOrEqual(0);
    }),
    FEW,
  );
});

test("Betti numbers and minimal resolutions list their own pivots", () => {
  const field = rationalFunctionField(["t"]);
  const basis = groebnerBasis(ring("xyz", field), ["x^2", "x*y", "y^2 + t*x*z", "y*z^2"]);
  for (const result of [bettiNumbers(basis), minimalResolution(basis)]) {
    expect(result.assumptions.length).toBeGreaterThan(basis.assumptions.length);
  }
  expect(minimalResolution(basis).modules[0]).toBe(basis.module);
});
