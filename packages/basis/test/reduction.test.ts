import { divides, divideTerms } from "@inv/monomial";
import { GF, polynomialRing, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Reducer } from "../src/index.js";
import { firstDivisor } from "../src/reduction/divisors.js";
import { orderKey } from "../src/reduction/order-key.js";
import { elements, systems } from "./arbitraries.js";

/** Division as the textbook does it. */
function remainder(module, divisors, dividend) {
  let [f, rest] = [dividend, module.zero];
  while (!module.isZero(f)) {
    const [{ term, component }, c] = [f.terms[0], f.coefficients[0]];
    const g = divisors.find(({ terms: [lead] }) => lead.component === component && divides(lead.term, term));
    const head = g
      ? module.scale(c, module.multiplyByTerm(divideTerms(term, g.terms[0].term), g))
      : module.monomial(c, term, component);
    if (!g) rest = module.add(rest, head);
    f = module.subtract(f, head);
  }
  return rest;
}

const reducerOf = (module, divisors, control) =>
  new Reducer(module, divisors, firstDivisor(divisors.map((g) => g.terms[0])), control);

test("every kind of sum gives the textbook's remainder", () => {
  const fields = [QQ, GF(2), GF(8388593), GF(2147483647), GF(2n ** 61n - 1n)];
  const inputs = systems({ fields }).chain((system) =>
    fc.tuple(fc.constant(system), elements(system.module)),
  );
  fc.assert(
    fc.property(inputs, ([{ module, generators }, small]) => {
      const divisors = generators.filter((g) => !module.isZero(g)).map((g) => module.monic(g));
      const f = module.multiply(module.ring.parse(`(${module.variables.join("+")} - 3)^3`), small);
      expect(module.format(reducerOf(module, divisors).normalForm(f))).toBe(
        module.format(remainder(module, divisors, f)),
      );
    }),
  );
});

test("sums stay exact when one term takes thousands of large products", () => {
  const R = polynomialRing(GF(8388593), ["x", "y"]);
  const divisors = Array.from({ length: 3000 }, (_, i) => R.parse(`x^${i}*y^${3000 - i} - 1`));
  const f = R.sum(divisors.map(({ terms }) => R.monomial(1, terms[0].term)));
  expect(R.format(reducerOf(R, divisors).normalForm(f))).toBe("3000");
});

test("a reducer that was interrupted still reduces rightly", () => {
  const R = polynomialRing(QQ, ["x", "y"]);
  let polls = 0;
  const signal = {
    throwIfAborted() {
      if (polls++ === 1) throw new Error("stop");
    },
  };
  const reducer = reducerOf(R, [R.parse("x - y - 1")], { signal });
  expect(() => reducer.normalForm(R.parse("x^9"))).toThrow("stop");
  expect(R.format(reducer.normalForm(R.parse("x^2")))).toBe("y^2 + 2*y + 1");
});

test("order keys never contradict the order, however large the exponents", () => {
  const exponent = fc.oneof(fc.nat(2), fc.constantFrom(1022, 1023, 1024, 8191, 2 ** 26, 2 ** 31 - 1));
  const term = fc.record({ term: fc.array(exponent, { minLength: 4, maxLength: 4 }), component: fc.nat(2) });
  fc.assert(
    fc.property(systems({ maxRank: 3, maxVariables: 4 }), term, term, ({ module }, ...pair) => {
      const [a, b] = pair.map(({ term, component }) => ({
        term: term.slice(0, module.variables.length),
        component: component % module.rank,
      }));
      const keyOf = orderKey(module);
      if (keyOf(a) !== keyOf(b))
        expect(Math.sign(keyOf(a) - keyOf(b))).toBe(Math.sign(module.order.compare(a, b)));
    }),
    { numRuns: 2000 },
  );
});
