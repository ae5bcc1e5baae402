import { complementCones, janet, janetLike, thomas } from "@inv/division";
import { alex } from "@inv/division-alex";
import { divides, InputError, LimitError, termDegree, variableTerm } from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  GeneralizedSeries,
  generalizedHilbertSeries,
  hilbertSeries,
  IntegerPolynomial,
  outermostCones,
  standardTerms,
} from "../src/index.js";

const range = (length) => Array.from({ length }, (_, i) => i);
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const gradedModules = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2 }))
  .chain(([n, rank]) =>
    fc.record({
      module: fc.constant({ variables: range(n).map((i) => `x${i}`), rank }),
      leads: fc.array(fc.record({ term: list(fc.nat(3), n), component: fc.nat(rank - 1) }), { maxLength: 6 }),
      weights: fc.oneof(list(fc.constant(1), n), list(fc.integer({ min: 1, max: 4 }), n)),
      shifts: list(fc.integer({ min: -2, max: 2 }), rank),
    }),
  );

/** From the definition: the terms of one degree that no lead divides, in decreasing lex order. */
function outside({ leads, weights, shifts }, degree) {
  const terms = (rest, i) =>
    i === weights.length
      ? range(rest === 0 ? 1 : 0).map(() => [])
      : range(Math.max(0, Math.floor(rest / weights[i]) + 1))
          .reverse()
          .flatMap((exponent) =>
            terms(rest - exponent * weights[i], i + 1).map((tail) => [exponent, ...tail]),
          );
  return shifts
    .flatMap((shift, component) => terms(degree - shift, 0).map((term) => ({ term, component })))
    .filter((t) => !leads.some((lead) => lead.component === t.component && divides(lead.term, t.term)));
}

const product = (factors) =>
  factors.reduce(
    (all, { factor, exponent }) => range(exponent).reduce((f) => f.times(factor), all),
    IntegerPolynomial.monomial(0),
  );

describe("Examples 7 and 12 of Plesken and Robertz", () => {
  const terms = [
    [1, 2, 0],
    [3, 0, 2],
  ];
  const variables = ["x3", "x2", "x1"];

  test("the multiple-closed set", () => {
    expect(generalizedHilbertSeries(terms, { variables, of: "submodule" }).format()).toBe(
      "x3^3*x2^2/((1 - x3)*(1 - x2)*(1 - x1)) + (x3^3*x2*x1^2 + x3^3*x1^2)/((1 - x3)*(1 - x1))" +
        " + (x3^2*x2^2 + x3*x2^2)/((1 - x2)*(1 - x1))",
    );
  });

  test("its complement", () => {
    expect(generalizedHilbertSeries(terms, { variables }).format()).toBe(
      "(x3^3*x2*x1 + x3^3*x2 + x3^3*x1 + x3^3)/(1 - x3) + (x3^2*x2 + x3^2 + x3*x2 + x3)/(1 - x1)" +
        " + 1/((1 - x2)*(1 - x1))",
    );
    const series = hilbertSeries(terms);
    expect(series.format()).toBe("(1 - t^3 - t^5 + t^7)/(1 - t)^3");
    expect(series.lowestTerms().latex()).toBe("\\frac{1 + t + t^{2} - t^{5} - t^{6}}{(1 - t)^{2}}");
    expect(series.cartanCharacters()).toEqual([0n, 8n, 1n, 0n]);
    expect(series.affineHilbertPolynomial().format()).toBe("1/2*d^2 + 19/2*d - 15");
  });
});

describe("against the definitions", () => {
  test("the functions count the terms, and the enumeration lists them", () => {
    fc.assert(
      fc.property(gradedModules, (input) => {
        const series = hilbertSeries(input, input);
        const listed = standardTerms(input, input);
        let sum = 0;
        for (let degree = -3; degree <= 7; degree++) {
          const terms = outside(input, degree);
          sum += terms.length;
          expect(series.hilbertFunction(degree)).toBe(BigInt(terms.length));
          expect(series.affineHilbertFunction(degree)).toBe(BigInt(sum));
          expect(terms.map(() => listed.next().value)).toEqual(terms);
        }
      }),
    );
  });

  test("the polynomials hold from the stated degree, and no sooner", () => {
    fc.assert(
      fc.property(gradedModules, (input) => {
        const series = hilbertSeries(input, input);
        for (const [polynomial, value] of [
          [series.hilbertPolynomial(), (d) => series.hilbertFunction(d)],
          [series.affineHilbertPolynomial(), (d) => series.affineHilbertFunction(d)],
        ]) {
          const degrees = [...range(30).map((i) => polynomial.from + i), 10n ** 20n + 1n];
          expect(degrees.map((d) => polynomial.at(d))).toEqual(degrees.map(value));
          if (polynomial.from > series.numerator.lowestDegree) {
            expect(polynomial.at(polynomial.from - 1)).not.toBe(value(polynomial.from - 1));
          }
        }
      }),
    );
  });

  test("dimension, degree and characters count Janet's cones", () => {
    fc.assert(
      fc.property(gradedModules, (input) => {
        const n = input.weights.length;
        const dimensions = complementCones(input.leads, n, input.module.rank).map(
          ({ separation }) => separation.filter((power) => power === Infinity).length,
        );
        const count = (k) => BigInt(dimensions.filter((dimension) => dimension === k).length);
        const series = hilbertSeries(input, input);
        expect(series.cartanCharacters()).toEqual(range(n + 1).map(count));
        expect(series.dimension).toBe(Math.max(-1, ...dimensions));
        expect([series.degree, series.eulerCharacteristic]).toEqual([count(series.dimension), count(n)]);
      }),
    );
  });

  test("the cones of every division and those of the complement add up to the free module", () => {
    fc.assert(
      fc.property(gradedModules, fc.constantFrom(janet, janetLike, thomas, alex), (input, division) => {
        const inside = generalizedHilbertSeries(input, { of: "submodule", division }).specialize(input);
        const { numerator } = hilbertSeries(input, input);
        expect(generalizedHilbertSeries(input).specialize(input).numerator).toEqual(numerator);
        const free = hilbertSeries({ ...input, leads: [] }, input).numerator;
        expect(free.minus(inside.numerator)).toEqual(numerator);
      }),
    );
  });

  test("lowest terms give the same fraction, with no root of unity left to cancel", () => {
    const sizeAt = ({ terms }, angle) =>
      Math.hypot(
        ...[Math.cos, Math.sin].map((wave) =>
          terms.reduce((sum, { degree, coefficient }) => sum + Number(coefficient) * wave(degree * angle), 0),
        ),
      );
    fc.assert(
      fc.property(gradedModules, (input) => {
        const series = hilbertSeries(input, input);
        const { numerator, denominator } = series.lowestTerms();
        const below = product(denominator);
        expect(numerator.times(product(series.denominator))).toEqual(series.numerator.times(below));
        for (const k of [1, 2, 3, 4]) {
          expect(sizeAt(numerator, (2 * Math.PI) / k) + sizeAt(below, (2 * Math.PI) / k)).toBeGreaterThan(
            1e-6,
          );
        }
      }),
    );
  });
});

describe("special cases", () => {
  test("a cone of dimension 0 still counts in its degree", () => {
    expect(hilbertSeries([[1]]).hilbertPolynomial().from).toBe(1);
  });

  test("the zero module and the free module", () => {
    const zero = hilbertSeries([[0, 0]]);
    expect([zero.format(), zero.dimension, zero.degree]).toEqual(["0", -1, 0n]);
    const free = hilbertSeries([], { variables: ["x", "y"] });
    expect([free.format(), free.hilbertPolynomial().format()]).toEqual(["1/(1 - t)^2", "d + 1"]);
    expect(hilbertSeries([], { variables: [] }).hilbertFunction(0)).toBe(1n);
  });

  test("weights give quasi-polynomials and fractions", () => {
    const line = hilbertSeries([[1, 0]], { weights: [3, 2] });
    expect(line.hilbertPolynomial().format()).toBe("1 if d = 0 mod 2; 0 if d = 1 mod 2");
    expect(line.multiplicity).toEqual({ numerator: 1n, denominator: 2n });
    expect(
      hilbertSeries([[3, 0]], { weights: [2, 3] })
        .lowestTerms()
        .format(),
    ).toBe("(1 - t + t^2)/(1 - t)");
  });

  test("the characters of Laplace's equation in three variables", () => {
    expect(hilbertSeries([[2, 0, 0]]).cartanCharactersInDegree(2)).toEqual([0n, 3n, 2n, 0n]);
    expect(() => hilbertSeries([[5, 0]]).cartanCharactersInDegree(2)).toThrow(InputError);
  });

  test("Janet-like cones and components are written out", () => {
    const module = { variables: ["x", "y"], rank: 2 };
    const series = new GeneralizedSeries(module, [
      { vertex: [0, 1], component: 1, separation: [3, Infinity] },
    ]);
    expect(series.format()).toBe("y*(1 - x^3)*e2/((1 - x)*(1 - y))");
    expect(series.latex()).toBe("\\frac{y (1 - x^{3}) e_{2}}{(1 - x)(1 - y)}");
    expect(series.specialize().cartanCharacters()).toEqual([0n, 3n, 0n]);
  });

  test("nested cones are found, and crossing ones refused", () => {
    const module = { variables: ["x", "y"], rank: 1 };
    const cones = (...vertices) =>
      vertices.map((vertex) => ({ vertex, component: 0, separation: [Infinity, Infinity] }));
    expect(outermostCones(module, cones([2, 1], [1, 0]))).toEqual([1, 1]);
    expect(() => outermostCones(module, cones([0, 1], [1, 0]))).toThrow(/overlap/);
  });

  test.each([
    [[], {}],
    [[[1, -1]], {}],
    [[[1], [1, 2]], {}],
    [["x"], {}],
    [null, {}],
    [[[1, 2]], { weights: [1] }],
    [[[1, 2]], { weights: [1, 0] }],
    [[[1, 2]], { shifts: [0.5] }],
    [[[1, 2]], { shifts: [0, 0] }],
  ])("refuses %j with %j", (terms, options) => {
    expect(() => hilbertSeries(terms, options)).toThrow(InputError);
  });
});

describe("without listing cones", () => {
  const powers = (n, exponent) => range(n).map((i) => variableTerm(n, i, exponent));

  test("six variables, each to the power 12007", () => {
    const series = hilbertSeries(powers(6, 12007));
    expect([series.degree, series.cartanCharacters()[0]]).toEqual([12007n ** 6n, 12007n ** 6n]);
    expect(series.affineHilbertFunction(6 * 12006)).toBe(12007n ** 6n);
  });

  test("the maximal ideal in 100 variables", () => {
    const series = hilbertSeries(powers(100, 1));
    expect(series.numerator.coefficients()[50]).toBe(100891344545564193334812497256n);
    expect(series.lowestTerms().format()).toBe("1");
  });

  test("the 2x2 minors of a 4x10 matrix", () => {
    const isAntidiagonal = (i, j) => Math.floor(i / 10) < Math.floor(j / 10) && i % 10 > j % 10;
    const leads = range(40).flatMap((i) =>
      range(40).flatMap((j) => (isAntidiagonal(i, j) ? [variableTerm(40, i).with(j, 1)] : [])),
    );
    expect(hilbertSeries(leads).lowestTerms().format()).toBe("(1 + 27*t + 108*t^2 + 84*t^3)/(1 - t)^13");
  });

  test("dense forms of a huge exponent meet the limit, and the rest is given", () => {
    const series = hilbertSeries(powers(2, 2e9));
    expect(series.hilbertFunction(2e9)).toBe(1999999999n);
    expect(() => series.numerator.coefficients()).toThrow(LimitError);
    expect(() => series.lowestTerms()).toThrow(LimitError);
    expect(termDegree(standardTerms(powers(2, 2e9)).next().value.term)).toBe(0);
  });
});
