import { divides, inCone, LimitError, multiplyByVariable, termDegree, variableTerm } from "@inv/monomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { completeOrderings, countOrderings, explainOrdering, findOrdering, friends } from "../src/index.js";
import { box, janetPowers, termSets } from "./support.js";

function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** A prolongation without a divisor, by the definition. */
function uncovered(terms) {
  const powers = terms.map((u) => janetPowers(terms, u));
  return terms
    .flatMap((u, k) => u.flatMap((_, i) => (powers[k][i] === 1 ? [multiplyByVariable(u, i)] : [])))
    .find((t) => !terms.some((u, k) => inCone(u, powers[k], t)));
}

/** Random sets are seldom complete, so half of these are completed first, and then reversed. */
const sets = fc.tuple(termSets(5, 2, 5), fc.boolean()).map(([{ n, terms }, complete]) => {
  const all = [...terms];
  for (let t = complete && uncovered(all); t && all.length < 14; t = uncovered(all)) all.push(t);
  return { n, terms: all.map((term) => term.toReversed()) };
});

test("the search agrees with trying all n! orderings", () => {
  fc.assert(
    fc.property(sets, ({ n, terms }) => {
      const options = { variableCount: n };
      const all = permutations([...Array(n).keys()]);
      const good = all.filter((order) => !uncovered(terms.map((term) => order.map((i) => term[i]))));
      expect([...completeOrderings(terms, options)]).toEqual(good);
      expect(countOrderings(terms, options)).toBe(BigInt(good.length));
      expect(findOrdering(terms, options).ordering).toEqual(good[0] ?? null);
      expect(explainOrdering(terms, options).at(-1).ordering).toEqual(good[0]);
      for (const order of all.slice(0, 6)) {
        expect(friends(terms, order).every((u) => u.friends.length > 0)).toBe(good.includes(order));
      }
    }),
    { numRuns: 300 },
  );
});

test("each obstacle of a dead end is a term without a friend", () => {
  fc.assert(
    fc.property(sets, ({ n, terms }) => {
      const { ordering, reason } = findOrdering(terms, { variableCount: n });
      fc.pre(ordering === null);
      expect(reason.obstacles).not.toEqual([]);
      for (const { variable, term } of reason.obstacles) {
        const group = terms.filter((u) => reason.placed.every((i) => u[i] === term[i]));
        const higher = group.filter((u) => u[variable] > term[variable]);
        expect(higher).not.toEqual([]);
        expect(higher.filter((u) => divides(u, multiplyByVariable(term, variable)))).toEqual([]);
      }
    }),
  );
});

test("events replay as a stack of choices and retreats", () => {
  const terms = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
  ].flatMap((t) => [
    [...t, 0],
    [...t.with(3, 1), 1],
  ]);
  const events = explainOrdering(terms);
  const stack = [];
  for (const event of events) {
    if (event.kind === "retreat") expect(stack.pop()).toBe(event.variable);
    expect(event.placed).toEqual(stack);
    if (event.kind === "choose") stack.push(event.variable);
  }
  expect(new Set(events.map(({ kind }) => kind))).toEqual(
    new Set(["candidates", "choose", "friendless", "remembered", "retreat", "exhausted"]),
  );
});

test("the memo keeps a hopeless search within 2^n states", () => {
  const quadrics = box(Array(9).fill(2)).filter((term) => termDegree(term) === 2);
  const terms = quadrics.flatMap((term) => [
    [...term, 0, 0],
    [...term, 1, 1],
  ]);
  expect(findOrdering(terms, { maxSize: 2 ** 9 }).ordering).toBeNull();
  expect(() => findOrdering(terms, { maxSize: 100 })).toThrow(LimitError);
  expect(countOrderings(quadrics, { maxSize: 2 ** 9 })).toBe(362880n);
});

test("variables that never occur cost nothing", () => {
  const hopeless = [variableTerm(70, 69, 1), variableTerm(70, 69, 3)];
  expect(findOrdering(hopeless, { maxSize: 10 }).ordering).toBeNull();
  const linear = [variableTerm(70, 40), variableTerm(70, 69)];
  const factorial = Array.from({ length: 70 }, (_, i) => BigInt(i + 1)).reduce((a, b) => a * b);
  expect(countOrderings(linear, { maxSize: 10 })).toBe(factorial);
  const [first, second] = completeOrderings(linear);
  expect([first.slice(-2), second.slice(-2)]).toEqual([
    [68, 69],
    [69, 68],
  ]);
});

test("a signal stops the search", () => {
  expect(() =>
    countOrderings(
      [
        [1, 0],
        [0, 1],
      ],
      { signal: AbortSignal.abort(new Error("stop")) },
    ),
  ).toThrow("stop");
});
