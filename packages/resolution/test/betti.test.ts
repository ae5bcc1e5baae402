import { groebnerBasis, involutiveBasis } from "@inv/basis";
import { InputError, LimitError, lex, weightedOrder } from "@inv/monomial";
import { freeModule, GF, QQ, rationalFunctionField } from "@inv/polynomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bettiNumbersOfCones } from "../src/betti/numbers.js";
import { PROBING_PRIME } from "../src/betti/ranks.js";
import { coneBasis } from "../src/cone-basis.js";
import { bettiNumbers, invariants, minimalResolution } from "../src/index.js";
import { DIVISIONS, minors, PROJECTIVE_PLANE, QUARTIC, ring, submodules } from "./systems.js";

const betti = (module, generators, options) => bettiNumbers(groebnerBasis(module, generators), options);
const totals = (...input) => betti(...input).totals.map(Number);
const degreesOf = ({ entries, totals }) =>
  totals.map((_, k) =>
    entries.flatMap(({ index, degree, count }) => (index === k ? Array(Number(count)).fill(degree) : [])),
  );

describe("Betti numbers", () => {
  test("the table is laid out as in Macaulay2", () => {
    expect(betti(ring("abcd"), QUARTIC).format().split("\n")).toEqual([
      "       0 1 2 3",
      "total: 1 4 4 1",
      "    0: 1 . . .",
      "    1: . 1 . .",
      "    2: . 3 4 1",
    ]);
  });

  test("every division gives the same, by ranks and by minimising", () => {
    fc.assert(
      fc.property(submodules(true), ({ module, generators }) => {
        const table = betti(module, generators);
        for (const division of DIVISIONS) {
          const basis = involutiveBasis(module, generators, { division });
          expect(bettiNumbersOfCones(coneBasis(basis, {}), table.grading, {}).entries).toEqual(table.entries);
          const { degrees } = minimalResolution(basis);
          expect(
            degrees.filter(({ length }) => length > 0).map((list) => list.toSorted((a, b) => a - b)),
          ).toEqual(degreesOf(table));
        }
      }),
      { numRuns: 40 },
    );
  });

  test("they depend on the characteristic", () => {
    expect(totals(ring("abcdef"), PROJECTIVE_PLANE)).toEqual([1, 10, 15, 6]);
    expect(totals(ring("abcdef", GF(2)), PROJECTIVE_PLANE)).toEqual([1, 10, 15, 7, 1]);
  });

  test.each([GF(32003), QQ, GF(2n ** 61n - 1n)])("the 2x2 minors of a 3x5 matrix over $name", (field) => {
    const matrix = [[..."abcde"], [..."fghij"], [..."klmno"]];
    expect(totals(ring(matrix.flat(), field), minors(matrix))).toEqual([
      1, 30, 120, 210, 218, 170, 105, 40, 6,
    ]);
  });

  test.each([`${PROBING_PRIME}`, `1/${PROBING_PRIME}`])(
    "the coefficient %s does not mislead the ranks over QQ",
    (c) => {
      expect(totals(ring("xy"), ["x^2", `x*y + ${c}*y^2`])).toEqual([1, 2, 1]);
    },
  );

  test("over a field with parameters", () => {
    expect(totals(ring("xy", rationalFunctionField(["a"])), ["x^2", "x*y + a*y^2"])).toEqual([1, 2, 1]);
  });

  test("more variables than one word has bits", () => {
    const variables = Array.from({ length: 40 }, (_, i) => `x${i}`);
    const generators = ["x39*x0 - x33*x31", "x31*x32", "x33^2 - x32*x38", "x38*x0"];
    const used = variables.filter((name) => generators.some((text) => text.split(/\W+/).includes(name)));
    expect(betti(ring(variables), generators).entries).toEqual(betti(ring(used), generators).entries);
  });

  test("huge exponents, and huge numbers", () => {
    const table = betti(ring("xyz"), ["x^1000000", "y^1000000", "z^1000000", "x^500*y^7*z^90000"]);
    expect([table.totals, table.regularity]).toEqual([[1n, 4n, 6n, 3n], 2089997]);
    expect(table.format().split("\n").length).toBeLessThan(30);
    const variables = Array.from({ length: 70 }, (_, i) => `x${i}`);
    expect(betti(ring(variables), variables).count(35, 35)).toBe(112186277816662845432n);
  });

  test("a lex basis of high degree is not resolved as it is", () => {
    const rows = [
      "[a*d*e + a*c^2, 0, b^2*c - a*b*d]",
      "[-b*e^2, -d*e^2, 0]",
      "[0, -c*e, a^2 + c^2]",
      "[d, -a, 0]",
      "[d, -d, b + d]",
    ];
    const under = (order) =>
      betti(freeModule(ring("abcde", GF(3), order), 3), rows, { maxSize: 2000 }).entries;
    expect(under(lex)).toEqual(under(undefined));
  });

  test("the size limit", () => {
    expect(() => betti(ring("abcdef"), PROJECTIVE_PLANE, { maxSize: 2 })).toThrow(LimitError);
  });
});

describe("gradings", () => {
  test("shifts are inferred from the generators", () => {
    expect(betti(freeModule(ring("xy"), 3), ["[x, y^2, 0]", "[0, y^2, 0]"]).grading.shifts).toEqual([
      1, 0, 0,
    ]);
  });

  test("declared shifts are kept", () => {
    const module = freeModule(ring("xy"), 2, { shifts: [-1, -2] });
    expect(degreesOf(betti(module, ["[x, y^2]"]))).toEqual([[-2, -1], [0]]);
    expect(() => betti(module, ["[x, y]"])).toThrow(InputError);
  });

  test("the ideal counts, and not its generators", () => {
    expect(totals(ring("xy"), ["x + y^2", "y^2"])).toEqual([1, 2, 1]);
  });

  test("weights come from the caller or from the order", () => {
    const curve = ["y^2 - x*z", "x^3 - y*z", "x^2*y - z^2"];
    const degrees = [[0], [8, 9, 10], [13, 14]];
    expect(degreesOf(betti(ring("xyz"), curve, { weights: [3, 4, 5] }))).toEqual(degrees);
    expect(degreesOf(betti(ring("xyz", QQ, weightedOrder([3, 4, 5])), curve))).toEqual(degrees);
    expect(() => betti(ring("xyz"), curve)).toThrow(/homogeneous.*x\^2\*y of degree 3 and z\^2 of degree 2/);
  });
});

describe("invariants", () => {
  const of = (module, generators) => invariants(groebnerBasis(module, generators));

  function expectNormalisation(module, generators, { noetherNormalisation: forms, dimension }) {
    const units = Array.from({ length: module.rank }, (_, c) =>
      module.monomial(module.field.one, undefined, c),
    );
    const multiples = forms.flatMap((form) => units.map((unit) => module.multiply(form, unit)));
    expect(forms).toHaveLength(Math.max(0, dimension));
    expect(of(module, [...generators, ...multiples]).dimension).toBeLessThanOrEqual(0);
  }

  test("they agree with the Betti table, in any coordinates", () => {
    fc.assert(
      fc.property(submodules(true), ({ module, generators }) => {
        const result = of(module, generators);
        const { projectiveDimension, regularity } = betti(module, generators);
        expect(result).toMatchObject({ projectiveDimension, regularity });
        expectNormalisation(module, generators, result);
      }),
    );
  });

  test("the rational quartic", () => {
    const wanted = {
      dimension: 2,
      degree: 4n,
      depth: 1,
      projectiveDimension: 3,
      regularity: 2,
      cohenMacaulay: false,
    };
    expect(of(ring("abcd"), QUARTIC)).toMatchObject(wanted);
  });

  test("over GF(2), where every linear form vanishes at one of the points", () => {
    const R = ring("abcd", GF(2));
    const points = minors([[..."abcd"], [..."abcd"].map((name) => `${name}^2`)]);
    const result = of(R, points);
    expect(result).toMatchObject({
      dimension: 1,
      degree: 15n,
      depth: 1,
      regularity: betti(R, points).regularity,
    });
    expect(result.noetherNormalisation[0].terms[0].term.reduce((a, b) => a + b)).toBeGreaterThan(1);
    expectNormalisation(R, points, result);
  });

  test("terms of huge degree are never expanded", () => {
    const result = of(ring("xyz"), ["x^1000000*y", "y^2000000000*z", "x^77*z^5"]);
    expect(result).toMatchObject({ dimension: 1, depth: 0, regularity: 2001000002 });
  });

  test("weighted input has the regularity of its own grading", () => {
    expect(of(ring("xy", QQ, weightedOrder([2, 3])), ["x^3 - y^2"])).toMatchObject({
      depth: 1,
      regularity: 5,
      degree: 3n,
    });
  });

  test("input that is not graded claims no more than is known", () => {
    const hyperbola = of(ring("xy", QQ, lex), ["x*y - 1"]);
    expect(hyperbola).toMatchObject({
      grading: undefined,
      depth: 1,
      cohenMacaulay: true,
      regularity: undefined,
    });
    expect(hyperbola.noetherNormalisation[0].terms).toHaveLength(2);
    const skewLines = of(ring("xyz"), ["x*y", "x*z", "y*z - y", "z^2 - z"]);
    expect([skewLines.depth, skewLines.associatedGraded.depth]).toEqual([undefined, 0]);
  });

  test("the zero module and a free module", () => {
    expect(of(ring("xy"), ["1"])).toMatchObject({
      dimension: -1,
      degree: 0n,
      depth: Infinity,
      projectiveDimension: -1,
    });
    expect(of(freeModule(ring("xy"), 2), [])).toMatchObject({
      degree: 2n,
      depth: 2,
      regularity: 0,
      cohenMacaulay: true,
    });
    expect(betti(ring("xy"), ["1"]).entries).toEqual([]);
  });
});
