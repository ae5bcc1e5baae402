import { groebnerBasis } from "@inv/basis";
import { Meter } from "@inv/basis/internal";
import { hilbertSeries } from "@inv/hilbert";
import { weightedOrder } from "@inv/monomial";
import { GF, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { degreeBounds } from "../src/degree-bounds.js";
import { bettiNumbers, findGrading, invariants, minimalResolution, syzygies } from "../src/index.js";
import { gradingAtHome, unsortedResolution, workingBasis } from "../src/internal.js";
import { expectKernel } from "./kernels.js";
import { minors, ring, submodules } from "./systems.js";

/** The result, if it needs no more work than this. */
function within(budget, compute) {
  const meter = new Meter({});
  const result = meter.within(budget, () => compute(meter.counted));
  expect(result).toBeDefined();
  return result;
}

function expectComplex({ modules, maps }) {
  for (const [k, rows] of maps.slice(1).entries()) {
    const images = maps[k].map((row) => modules[k].element(row));
    for (const row of rows) expect(modules[k].combine(modules[k + 1].element(row), images).terms).toEqual([]);
  }
}

describe("trinomials whose basis is within reach only if another variable is the last", () => {
  const module = ring("abcde", GF(32003));
  const generators = [
    "b^3*d^5*e^3 + b*c^9*e + a^5*c^5*d",
    "b^3*c^5*e^4 + a*b*d^10 + b^5*c*d^6",
    "c*d^10*e^2 + c^6*d^2*e^5 + a^8*b^3*d^2",
  ].map((text) => module.parse(text));

  test("the resolution is one of the ideal as it was given", () => {
    const working = within(2e6, (control) => workingBasis({ module, generators }, control));
    expect(working.turn).not.toBe(0);
    const resolution = unsortedResolution(working);
    expect(resolution.ranks).toEqual([1, 3, 7, 6, 1]);
    expect(module.format(module.monic(resolution.maps[0][0]))).toBe(module.format(generators[0]));
    expectComplex(resolution);
  });

  test("so are the syzygies", () => {
    const found = within(5e6, (control) => syzygies({ module, generators }, control));
    expect(found.elements.map((row) => module.combine(row, generators).terms)).toEqual(Array(7).fill([]));
  });

  test("over QQ, the seed does not choose the rotation", () => {
    const rational = ring("abcde");
    const system = { module: rational, generators: generators.map((f) => rational.parse(module.format(f))) };
    const { turn } = workingBasis({ module, generators }, {});
    const found = [1, 2].map((seed) => workingBasis(system, { seed }));
    expect(found.map((working) => [working.turn, working.basis.module.field.name])).toEqual(
      Array(2).fill([turn, "QQ"]),
    );
    expect(syzygies(system).elements.map((row) => rational.combine(row, system.generators).terms)).toEqual(
      Array(7).fill([]),
    );
  });

  test("weights turn with the variables", () => {
    const weights = [1, 2, 2, 2, 2];
    const squared = generators.map(({ terms, coefficients }) =>
      module.fromTerms(
        terms.map(({ term }) => ({ term: term.with(0, 2 * term[0]), component: 0 })),
        coefficients,
      ),
    );
    const working = workingBasis({ module, generators: squared }, { weights });
    const { totals, grading } = bettiNumbers(working.basis, working.options);
    expect(working.turn).not.toBe(0);
    expect([totals.map(Number), gradingAtHome(grading, working).weights]).toEqual([[1, 3, 7, 6, 1], weights]);
  });
});

test("the weights of the order are kept only if they are the grading", () => {
  const module = ring("xyz", QQ, weightedOrder([3, 2, 1]));
  const orderFor = (...generators) =>
    workingBasis({ module, generators }, {}).basis.module.algebra.termOrder.name;
  expect([orderFor("x*y - z^2"), orderFor("x - y*z")]).toEqual(["degrevlex", "weights(3, 2, 1)"]);
});

describe("degrees that the cones bound", () => {
  test("no Betti number lies beyond them", () => {
    fc.assert(
      fc.property(submodules(true), ({ module, generators }) => {
        const basis = groebnerBasis(module, generators);
        const meter = new Meter({});
        meter.spend(1e9);
        const bound = degreeBounds(basis, findGrading(basis), meter);
        for (const { index, degree } of bettiNumbers(basis).entries.filter(({ index }) => index >= 2))
          expect([bound(index - 2) < Infinity, degree <= bound(index - 2)]).toEqual([true, true]);
      }),
      { numRuns: 40 },
    );
  });

  test("they spare the largest matrices of the 2x2 minors of a 4x4 matrix", () => {
    const matrix = ["abcd", "efgh", "ijkl", "mnop"].map((row) => [...row]);
    const basis = groebnerBasis(ring(matrix.flat(), GF(32003)), minors(matrix));
    const resolution = within(4e6, (control) => minimalResolution(basis, control));
    expect(resolution.ranks).toEqual([1, 36, 160, 315, 388, 388, 315, 160, 36, 1]);
  });
});

describe("knapsacks", () => {
  const knapsack = (exponents, field = GF(32003)) => {
    const names = [..."abcde"].slice(0, exponents.length);
    const module = ring(["s", "t", ...names], field);
    const texts = [...exponents.map((exponent, i) => `${names[i]} - t^${exponent}`), "s*t - 1"];
    return { module, generators: texts.map((text) => module.parse(text)) };
  };

  test("their syzygies are Koszul's", () => {
    const large = knapsack([589, 45, 1495, 1123, 568]);
    expect(within(3e6, (control) => syzygies(large, { ...control, prune: true })).elements).toHaveLength(15);
    const small = knapsack([5, 7], QQ);
    expectKernel(small.module, small.generators, syzygies(small, { prune: true }).elements);
  });

  test("cuts by sums of two variables show what the Betti numbers do", () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 60, max: 150 }), { minLength: 1, maxLength: 2 }),
        (exponents) => {
          const { module, generators } = knapsack(exponents);
          const basis = groebnerBasis(module, generators);
          const found = invariants(basis);
          const tops = basis.elements.map((f) =>
            module.degree({ terms: f.terms.slice(1), coefficients: f.coefficients.slice(1) }) ===
            module.degree(f)
              ? f
              : module.fromTerms([f.terms[0]], [1]),
          );
          const { projectiveDimension, regularity } = bettiNumbers(groebnerBasis(module, tops));
          expect(found.associatedGraded).toMatchObject({ projectiveDimension, regularity });
          expect(
            hilbertSeries(groebnerBasis(module, [...tops, ...found.noetherNormalisation])).dimension,
          ).toBe(0);
        },
      ),
      { numRuns: 8 },
    );
  });
});
