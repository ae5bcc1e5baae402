import { deglex, eliminationOrder, lex } from "@inv/monomial";
import { GF, polynomialRing, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Meter } from "../src/api/meter.js";
import { groebnerBasis } from "../src/index.js";

function knapsack(exponents, order, field = GF(32003)) {
  const names = [..."abcde"].slice(0, exponents.length);
  const ring = polynomialRing(field, ["s", "t", ...names], order);
  return [ring, [...exponents.map((exponent, i) => `${names[i]} - t^${exponent}`), "s*t - 1"]];
}

/** The lengths of all the cofactors together, once they are seen to be right. */
function cofactorLength(basis) {
  const { module, generators, elements } = basis;
  const rows = basis.transformation();
  const sums = rows.map((row) => module.sum(row.map((c, j) => module.multiply(c, generators[j]))));
  expect(sums.map(module.format)).toEqual(elements.map(module.format));
  return rows.flat().reduce((sum, { terms }) => sum + terms.length, 0);
}

test("the basis of a knapsack is that of the same ideal with a generator to spare", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 100, max: 300 }), { minLength: 3, maxLength: 3 }),
      fc.constantFrom(lex, eliminationOrder(1), eliminationOrder(2)),
      (exponents, order) => {
        const [ring, generators] = knapsack(exponents, order);
        const texts = (list) => groebnerBasis(ring, list).elements.map(ring.format);
        // A trinomial rules out the route for binomials.
        expect(texts(generators)).toEqual(texts([...generators, "(s*t - 1)^2"]));
      },
    ),
    { numRuns: 6 },
  );
});

test("an elimination order needs no detour through degrevlex", () => {
  const meter = new Meter({});
  groebnerBasis(...knapsack([883, 705, 692, 574], eliminationOrder(1)), meter.counted);
  expect(meter.work).toBeLessThan(500_000);
});

test.each([eliminationOrder(2), deglex])("cofactors are short under $name", (order) => {
  expect(cofactorLength(groebnerBasis(...knapsack([289, 45, 495, 323], order, QQ)))).toBeLessThan(20_000);
});

test("cofactors under an elimination order come from degrevlex, where they do not swell", () => {
  const ring = polynomialRing(QQ, ["x", "y", "z"], eliminationOrder(2));
  const generators = [
    "8*x^3 + 7*x^2*y + 5*x*y*z + 5*x + 3*z + 6",
    "3*x^2 + 8*x*y + 13*y^2 + 8*y + 6*z + 23",
    "7*x^3 + 14*x*y^2 + 8*x*y + 6*x + 22",
  ];
  expect(cofactorLength(groebnerBasis(ring, generators))).toBeLessThan(2000);
});

test("under a degree order, pairs that go by sugar spare most of the work", () => {
  const meter = new Meter({});
  const { elements } = groebnerBasis(...knapsack([1211, 434, 458, 1143, 1432], deglex), meter.counted);
  expect([elements.length, meter.work < 3_000_000]).toEqual([197, true]);
});
