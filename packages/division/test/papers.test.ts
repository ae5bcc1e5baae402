import { formatTerm, LimitError, multiplicativeVariables } from "@inv/monomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { complementCones, janet, janetGraph, janetTree, minimalCompletion } from "../src/index.js";
import { janetPowers, leadsOf, read, termSets } from "./support.js";

const names = ["x3", "x2", "x1"];
const example = leadsOf(read("x3 x2 x1", "x2^2*x3, x1^2*x3^3"));
const show = ({ vertex, separation }) =>
  `${formatTerm(vertex, names)} {${multiplicativeVariables(separation).map((i) => names[i])}}`;

test("Plesken and Robertz, Example 7", () => {
  const { cones, edges, layers } = janetGraph(example, 1);
  expect(cones.map(show)).toEqual([
    "x3*x2^2 {x2,x1}",
    "x3^2*x2^2 {x2,x1}",
    "x3^3*x1^2 {x3,x1}",
    "x3^3*x2*x1^2 {x3,x1}",
    "x3^3*x2^2 {x3,x2,x1}",
  ]);
  expect(edges.map(({ from, variable, to }) => `${from} ${names[variable]} ${to}`)).toEqual([
    "0 x3 1",
    "1 x3 4",
    "2 x2 3",
    "3 x2 4",
  ]);
  expect(layers).toEqual([[4], [1, 3], [0, 2]]);
});

test("Plesken and Robertz, Proposition 8 fails in four variables", () => {
  const { cones, layers } = janetGraph(leadsOf(read("x y z w", "x^2*z, x^3*y*w, x^2*y^2*w^3")), 1);
  const isJanetBasis = layers.map((_, i) => {
    const vertices = layers
      .slice(0, i + 1)
      .flat()
      .sort((a, b) => a - b)
      .map((cone) => cones[cone].vertex);
    return `${minimalCompletion(janet, vertices)}` === `${vertices}`;
  });
  expect(isJanetBasis.filter((holds) => !holds)).toHaveLength(1);
});

test("Plesken and Robertz, Example 12", () => {
  expect(complementCones(example, 3, 1).map(show)).toEqual([
    "1 {x2,x1}",
    "x3 {x1}",
    "x3*x2 {x1}",
    "x3^2 {x1}",
    "x3^2*x2 {x1}",
    "x3^3 {x3}",
    "x3^3*x1 {x3}",
    "x3^3*x2 {x3}",
    "x3^3*x2*x1 {x3}",
  ]);
});

test("the graph of a module has one part for each component", () => {
  const leads = [2, 0].flatMap((component) => example.map(({ term }) => ({ term, component })));
  const { cones, edges, layers } = janetGraph(leads, 3);
  expect(layers[0].map((cone) => cones[cone].component)).toEqual([0, 2]);
  expect(edges.map(({ to }) => to)).toEqual([1, 4, 3, 4, 6, 9, 8, 9]);
});

test("Bar Code vs Janet tree, Example 22", () => {
  const tree = janetTree(read("z y x", "x^2, x*y, y^2, x*z, y*z^2"));
  expect(tree.separations().map(multiplicativeVariables)).toEqual([[2], [2], [1, 2], [1, 2], [0, 1, 2]]);
});

test("the tree grows with the degree, unless it is compact", () => {
  const size = (text, options) => janetTree(read("y x", text), options).nodes.length;
  expect([size("x, y^2"), size("x^2, y^4")]).toEqual([8, 11]);
  expect([size("x, y^2", { compact: true }), size("x^2000000, y^4", { compact: true })]).toEqual([7, 7]);
  expect(() => size("x^2000000, y^4")).toThrow(LimitError);
});

test("the leaves of either tree are the terms, and its paths give Janet's separation", () => {
  fc.assert(
    fc.property(termSets(4, 4, 8), fc.boolean(), ({ terms }, compact) => {
      const tree = janetTree(terms, { compact });
      const nodeTerms = tree.nodeTerms();
      expect(tree.leaves.map((leaf) => nodeTerms[leaf])).toEqual(terms);
      expect(tree.separations()).toEqual(terms.map((u) => janetPowers(terms, u)));
      expect(terms.map((u) => terms[tree.divisorOf(u)])).toEqual(terms);
    }),
  );
});
