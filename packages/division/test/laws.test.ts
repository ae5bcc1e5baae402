/** One suite for every division. */
import { alex } from "@inv/division-alex";
import {
  divides,
  idealContains,
  inCone,
  lex,
  minimalGenerators,
  multiplyByVariable,
  nonMultiplicativeVariables,
  termDegree,
  variableTerm,
} from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkDivision,
  completeness,
  completionSteps,
  divisorIndex,
  idealCones,
  involutiveDivisor,
  janet,
  janetByBarCode,
  janetByTree,
  janetGraph,
  janetLike,
  minimalCompletion,
  pommaret,
  separate,
  thomas,
} from "../src/index.js";
import { box, coverage, gaps, janetPowers, leadsOf, stripped, termSets } from "./support.js";

const unless = (blocked) => (blocked ? 1 : Infinity);
const alexGreater = (v, u) => (termDegree(u) - termDegree(v) || lex.compare(v, u)) > 0;

const definitions = [
  [janet, janetPowers],
  [janetByBarCode, janetPowers],
  [janetByTree, janetPowers],
  [janetLike, gaps],
  [pommaret, (_, u) => u.map((_, i) => unless(u.slice(i + 1).some((e) => e > 0)))],
  [thomas, (terms, u) => u.map((e, i) => unless(terms.some((v) => v[i] > e)))],
  [
    alex,
    (terms, u) =>
      u.map((_, i) => unless(terms.some((v) => alexGreater(v, u) && v.findIndex((e, j) => e > u[j]) === i))),
  ],
];

describe.each(definitions.map(([division, powers]) => [division.name, division, powers]))(
  "%s",
  (_, division, powers) => {
    const sets = termSets(4, 3, 6);
    // Pure powers make an ideal quasi-stable, so that Pommaret has something to complete.
    const ideals = sets.map(({ n, terms }) => {
      const obstructed = terms.length > 0 && division.obstruction?.(minimalGenerators(terms));
      const pure = Array.from({ length: obstructed ? n : 0 }, (_, i) => variableTerm(n, i, 3));
      return { n, terms: [...terms, ...pure] };
    });
    const holders = (terms, t) => terms.filter((u) => inCone(u, powers(terms, u), t));
    const isComplete = (terms) =>
      terms.every((u) => {
        const own = powers(terms, u);
        return nonMultiplicativeVariables(own).every(
          (i) => holders(terms, multiplyByVariable(u, i, own[i])).length > 0,
        );
      });

    test("keeps the axioms", () => {
      const { summary, laws } = checkDivision(division, { runs: 40 });
      expect(
        laws.filter(({ counterexample }) => counterexample),
        summary,
      ).toEqual([]);
    });

    test("separates, divides and tests completeness as its definition says", () => {
      fc.assert(
        fc.property(sets, fc.array(fc.nat(5), { minLength: 4 }), ({ n, terms }, exponents) => {
          expect(separate(division, terms)).toEqual(terms.map((u) => powers(terms, u)));
          const t = exponents.slice(0, n);
          const wanted = holders(terms, t).length > 0 ? holders(terms, t) : [undefined];
          expect(wanted).toContainEqual(involutiveDivisor(division, terms, t));
          expect(wanted).toContainEqual(terms[divisorIndex(stripped(division), terms).divisorOf(t)]);
          const { complete, witness } = completeness(division, terms);
          expect(complete).toBe(isComplete(terms));
          if (!complete) expect(holders(terms, witness.product)).toEqual([]);
        }),
      );
    });

    test("cuts each component of a multiple-closed set into disjoint cones", () => {
      fc.assert(
        fc.property(ideals, ({ n, terms }) => {
          const cones = idealCones(
            division,
            terms.map((term) => ({ term, component: 1 })),
            3,
          );
          const all = box(Array(n).fill(4));
          expect(all.map((t) => coverage(cones, t, 1))).toEqual(
            all.map((t) => Number(idealContains(terms, t))),
          );
        }),
        { numRuns: 40 },
      );
    });

    test("completes alike directly, with `separate` alone, and step by step", () => {
      fc.assert(
        fc.property(ideals, ({ terms }) => {
          const completion = minimalCompletion(division, terms);
          expect(minimalCompletion(stripped(division), terms)).toEqual(completion);
          const steps = [...completionSteps(division, terms)];
          const added = steps.filter((step) => !step.divisor).map((step) => step.prolongation.product);
          expect([...minimalGenerators(terms), ...added].sort(lex.compare)).toEqual(completion);
        }),
        { numRuns: 60 },
      );
    });

    test("has its completion inside every complete set of the same ideal", () => {
      for (const generators of [
        [
          [2, 0],
          [0, 3],
        ],
        [
          [3, 0],
          [1, 1],
          [0, 2],
        ],
        [
          [2, 0, 0],
          [0, 1, 0],
          [0, 0, 2],
        ],
      ]) {
        const top = generators[0].map((_, i) => Math.max(...generators.map((g) => g[i])));
        const extras = box(top)
          .filter((t) => generators.some((g) => `${g}` !== `${t}` && divides(g, t)))
          .slice(0, 10);
        const completeSets = box(extras.map(() => 1))
          .map((chosen) => [...generators, ...extras.filter((_, k) => chosen[k])])
          .filter(isComplete);
        const completion = minimalCompletion(division, generators);
        for (const set of completeSets) expect(set).toEqual(expect.arrayContaining(completion));
        expect(isComplete(completion)).toBe(true);
      }
    });

    test("has a graph whose layers hold every cone once", () => {
      fc.assert(
        fc.property(ideals, ({ terms }) => {
          const { cones, edges, layers } = janetGraph(leadsOf(terms), 1, { division });
          expect(layers.flat().sort((a, b) => a - b)).toEqual([...cones.keys()]);
          expect(edges.length).toBe(
            cones.flatMap((cone) => nonMultiplicativeVariables(cone.separation)).length,
          );
          const lands = ({ from, to, variable, power }) =>
            coverage([cones[to]], multiplyByVariable(cones[from].vertex, variable, power));
          expect(edges.every(lands)).toBe(true);
        }),
        { numRuns: 30 },
      );
    });
  },
);
