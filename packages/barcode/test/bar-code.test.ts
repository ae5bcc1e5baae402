import {
  DoesNotExistError,
  distinctTerms,
  divides,
  InputError,
  inCone,
  multiplyByVariable,
  nonMultiplicativeVariables,
} from "@inv/monomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  barCode,
  barCodeFromLengths,
  barLengths,
  divisorOverNextBar,
  eLists,
  isAdmissible,
  isOrderIdeal,
  janetCompleteness,
  janetLikeSeparations,
  janetSeparations,
  orderIdealOf,
  starSet,
} from "../src/index.js";
import { box, gaps, janetPowers, termSets } from "./support.js";

const sets = termSets(4, 3, 9);
const has = (terms, term) => terms.some((other) => `${other}` === `${term}`);
const closed = (terms) => terms.every((term) => box(term).every((divisor) => has(terms, divisor)));

test("stars give the Janet and Janet-like separations of the definitions", () => {
  fc.assert(
    fc.property(sets, ({ n, terms }) => {
      const code = barCode(terms, n);
      expect(code.terms).toEqual(distinctTerms(terms));
      expect(janetSeparations(code)).toEqual(code.terms.map((u) => janetPowers(terms, u)));
      expect(janetLikeSeparations(code)).toEqual(code.terms.map((u) => gaps(terms, u)));
    }),
  );
});

test("exponents too large to pack into one number still sort", () => {
  fc.assert(
    fc.property(termSets(5, 2, 12), fc.integer({ min: 1, max: 2 ** 30 - 1 }), ({ n, terms }, factor) => {
      const large = terms.map((term) => term.map((e) => e * factor));
      expect(barCode(large, n).terms).toEqual(distinctTerms(large));
    }),
  );
});

test("the divisor over the next bar is the Janet divisor, and decides completeness", () => {
  fc.assert(
    fc.property(sets, ({ n, terms }) => {
      const code = barCode(terms, n);
      const divisor = (t) => code.terms.findIndex((u) => inCone(u, janetPowers(terms, u), t));
      let complete = true;
      code.terms.forEach((u, column) => {
        for (const i of nonMultiplicativeVariables(janetPowers(terms, u))) {
          const expected = divisor(multiplyByVariable(u, i));
          expect(divisorOverNextBar(code, column, i)).toBe(expected);
          expect(code.divisorOf(multiplyByVariable(u, i))).toBe(expected);
          complete &&= expected >= 0;
        }
      });
      const answer = janetCompleteness(code);
      expect(answer.complete).toBe(complete);
      if (!complete) expect(divisor(answer.witness.product)).toBe(-1);
    }),
    { numRuns: 300 },
  );
});

test("lengths determine the e-lists, and those decide admissibility", () => {
  fc.assert(
    fc.property(sets, ({ n, terms }) => {
      fc.pre(n > 0);
      const code = barCode(terms, n);
      const bare = barCodeFromLengths(barLengths(code));
      expect(bare.terms).toEqual(eLists(code));
      expect(barLengths(bare)).toEqual(barLengths(code));
      expect(isAdmissible(code)).toBe(closed(bare.terms));
      expect(isOrderIdeal(code)).toBe(closed(terms));
    }),
  );
});

test("an order ideal comes back from its bars, and its star set is that of the definition", () => {
  fc.assert(
    fc.property(termSets(3, 3, 4), ({ n, terms }) => {
      const all = box(Array(n).fill(4));
      const ideal = all.filter((t) => terms.some((u) => divides(t, u)));
      const stretched = ideal.map((t) => t.map((e) => 3 * e + 1));
      expect(orderIdealOf(barCode(stretched, n))).toEqual(ideal);
      const isStar = (t) => {
        const last = t.findLastIndex((e) => e > 0);
        return !has(ideal, t) && (last < 0 || has(ideal, t.with(last, t[last] - 1)));
      };
      expect(starSet(barCode(ideal, n))).toEqual(all.filter(isStar));
    }),
  );
});

test("what does not exist is refused", () => {
  expect(() => starSet(barCode([[1]]))).toThrow(DoesNotExistError);
  expect(() =>
    orderIdealOf(
      barCodeFromLengths([
        [1, 1, 1],
        [1, 2],
      ]),
    ),
  ).toThrow(DoesNotExistError);
});

test.each([
  [[[1, 2]], "top row have length 1"],
  [[[1, 1], [3]], "row 2 has the length 3"],
  [[[1, 1], [1]], "row 2 has the length 1"],
  [
    [
      [1, 1, 1],
      [2, 1],
      [1, 2],
    ],
    "bar 1 of row 3 ends in the middle",
  ],
  [[[1], [0, 1]], "not a positive integer"],
])("the lengths %j are no Bar Code", (rows, message) => {
  expect(() => barCodeFromLengths(rows)).toThrow(message);
});

test("bad arguments are input errors", () => {
  const code = barCode([[1, 2]]);
  for (const call of [
    () => barCode([[1], [1, 2]]),
    () => barCode([], -1),
    () => code.bars(2),
    () => code.eList(1),
    () => code.divisorOf([1]),
    () => code.lengthIn(code.bars(1)[0], 0),
  ]) {
    expect(call).toThrow(InputError);
  }
});
