import fc from "fast-check";
import { expect, test } from "vitest";
import {
  checkTerms,
  DoesNotExistError,
  distinctTerms,
  divides,
  divideTerms,
  escalier,
  hasFiniteEscalier,
  InputError,
  idealContains,
  inCone,
  LimitError,
  lcmTerms,
  MAX_EXPONENT,
  minimalGenerators,
  multiplyByVariable,
  multiplyTerms,
  seededRandom,
  termsByComponent,
  timeLimit,
  variableTerm,
} from "../src/index.js";

const term = fc.array(fc.nat(3), { minLength: 3, maxLength: 3 });
const terms = fc.array(term, { maxLength: 8 });
/** Every term with exponents up to 4, in increasing lex order. */
const BOX = Array.from({ length: 125 }, (_, k) => Array.from(k.toString(5).padStart(3, "0"), Number));
const isMultiple = (t, of) => t.every((exponent, i) => exponent >= of[i]);

test("products, quotients and least common multiples", () => {
  fc.assert(
    fc.property(term, term, (a, b) => {
      expect(divideTerms(multiplyTerms(a, b), b)).toEqual(a);
      expect(divides(a, b)).toBe(isMultiple(b, a));
      expect(lcmTerms(a, b)).toEqual(BOX.find((t) => isMultiple(t, a) && isMultiple(t, b)));
    }),
  );
});

test("the minimal generators are the members that no other member divides", () => {
  fc.assert(
    fc.property(terms, (generators) => {
      const members = BOX.filter((t) => generators.some((generator) => isMultiple(t, generator)));
      expect(BOX.filter((t) => idealContains(generators, t))).toEqual(members);
      const minimal = members.filter((t) => members.every((other) => other === t || !isMultiple(t, other)));
      expect(minimalGenerators(generators)).toEqual(minimal);
      expect(distinctTerms(generators)).toEqual(BOX.filter((t) => generators.some((g) => `${g}` === `${t}`)));
    }),
  );
});

test("variables that share a bit of the mask stay apart", () => {
  const generators = [variableTerm(40, 33, 2), variableTerm(40, 1)];
  expect(minimalGenerators([...generators, variableTerm(40, 33, 3)])).toEqual(generators);
});

test("the escalier lists the terms outside, if they are finitely many", () => {
  const powers = fc
    .subarray([0, 1, 2], { minLength: 2 })
    .map((list) => list.map((i) => variableTerm(3, i, 4)));
  fc.assert(
    fc.property(terms, powers, (some, pure) => {
      const generators = [...some, ...pure];
      const outside = BOX.filter((t) => !generators.some((generator) => isMultiple(t, generator)));
      const finite = outside.every((t) => !t.includes(4));
      expect(hasFiniteEscalier(generators, 3)).toBe(finite);
      if (finite) expect(escalier(generators, 3)).toEqual(outside);
      else expect(() => escalier(generators, 3)).toThrow(DoesNotExistError);
    }),
  );
  expect(escalier([], 0)).toEqual([[]]);
  expect(escalier([[0, 0]], 2)).toEqual([]);
});

test("a cone holds the multiples that stay below its non-multiplicative powers", () => {
  const cone = BOX.filter((t) => inCone([1, 1, 3], [1, 2, Infinity], t));
  expect(cone.map((t) => t.join(""))).toEqual(["113", "114", "123", "124"]);
});

test("limits are kept to the last unit", () => {
  expect(multiplyTerms([MAX_EXPONENT - 1], [1])).toEqual([MAX_EXPONENT]);
  expect(() => multiplyTerms([MAX_EXPONENT], [1])).toThrow(LimitError);
  expect(() => multiplyByVariable([MAX_EXPONENT], 0)).toThrow(LimitError);
  expect(escalier([[5]], 1, { maxSize: 5 })).toHaveLength(5);
  expect(() => escalier([[6]], 1, { maxSize: 5 })).toThrow(LimitError);
  expect(() => escalier([[6]], 1, { signal: timeLimit(-1) })).toThrow(/time limit/);
});

test.each([
  () => checkTerms([[1], [1, 2]]),
  () => checkTerms([[-1]]),
  () => checkTerms([[0.5]]),
  () => termsByComponent([{ term: [1], component: 2 }], 2),
  () => minimalGenerators([[1], [1, 2]]),
  () => minimalGenerators([[-1], [0]]),
  () => escalier([[2, 0]], 1),
])("refuses %s", (call) => expect(call).toThrow(InputError));

test("a random stream depends on all of its seeds, and on nothing else", () => {
  const words = (...seeds) => Array.from({ length: 4 }, seededRandom(...seeds)).join();
  expect(words(1, 2)).toBe(words(1, 2));
  expect(new Set([words(1), words(2), words(1, 2), words(2, 1), words(2 ** 32 + 1)]).size).toBe(5);
});
