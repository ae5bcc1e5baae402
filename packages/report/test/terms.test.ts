import { janet, janetLike, pommaret, thomas } from "@inv/division";
import { readSystem } from "@inv/formats";
import { DoesNotExistError, InputError, LimitError } from "@inv/monomial";
import { expect, test } from "vitest";
import {
  barCodeReport,
  checkDivisionReport,
  graphReport,
  orderingReport,
  renderToString,
  separateReport,
  termSet,
  termsOfLengths,
  treeReport,
} from "../src/index.js";

const terms = (text, options) => termSet(readSystem(text), options);
const json = (report) => JSON.parse(renderToString(report, "json"));
const text = (report) => renderToString(report, "text");
const exponents = (set) => set.terms.map(({ term }) => term);
const keys = (report) =>
  [...renderToString(report, "svg").matchAll(/data-term="([^"]*)"/g)].map(([, key]) => key).sort();

test("terms are taken as given, without coefficients, zeros and repeats", () => {
  expect(exponents(terms("x^2, 3*y, 0, x*y, x^2"))).toEqual([
    [2, 0],
    [0, 1],
    [1, 1],
  ]);
  expect(() => terms("x\nx + y")).toThrow(
    expect.objectContaining({ location: expect.objectContaining({ line: 2 }) }),
  );
});

test("a polynomial system gives its leading terms, their completion, or its escalier", () => {
  const system = "x^2 - y, y^2 - 1";
  expect(exponents(terms(system, { source: "leading" }))).toEqual([
    [0, 2],
    [2, 0],
  ]);
  expect(exponents(terms(system, { source: "completion" }))).toEqual([
    [0, 2],
    [1, 2],
    [2, 0],
  ]);
  expect(terms(system, { source: "completion", division: thomas }).terms).toHaveLength(5);
  expect(json(barCodeReport(terms(system, { source: "escalier" }))).starSet).toEqual([
    [0, 2],
    [1, 2],
    [2, 0],
  ]);
  expect(() => terms("x*y - 1", { source: "escalier" })).toThrow(DoesNotExistError);
});

test("separate gives powers, a witness and divisors, each within its component", () => {
  const set = terms("[x^3, 0], [0, y], [y, 0]");
  const questions = [0, 1].map((component) => ({ term: [5, 0], component }));
  expect(json(separateReport(set, janetLike, questions))).toMatchObject({
    complete: true,
    terms: [
      { nonMultiplicative: {} },
      { component: 1, nonMultiplicative: {} },
      { nonMultiplicative: { x: 3 } },
    ],
    divisors: [{ divisor: [3, 0] }, { divisor: null }],
  });
  expect(text(separateReport(set, janet))).toContain("y*e1 times x is x*y*e1, which lies in no cone");
});

test("a diagram of a module needs one component", () => {
  const rows = "[x^3, 0], [0, y], [0, x]";
  expect(() => treeReport(terms(rows))).toThrow("several components");
  expect(() => terms(rows, { component: 2 })).toThrow("no component e3");
  expect(text(barCodeReport(terms(rows, { component: 1 })))).toContain("in e2: 2 terms");
});

test("every picture marks the same terms with the same keys", () => {
  const set = terms("[x, 0], [0, x^2], [0, y]", { source: "completion", component: 1 });
  for (const report of [separateReport(set, janet), barCodeReport(set), treeReport(set), graphReport(set)]) {
    expect(keys(report)).toEqual(["1:0,1", "1:1,1", "1:2,0"]);
  }
});

test("the picture of cones crosses out what no cone covers", () => {
  const crosses = (source) =>
    renderToString(separateReport(terms("x^2, y", { source }), janet), "svg").match(/stroke-dasharray/g);
  expect(crosses("given")).toHaveLength(5);
  expect(crosses("completion")).toBeNull();
  expect(() => renderToString(separateReport(terms("w*x*y*z"), janet), "svg")).toThrow(InputError);
});

test("cones are drawn in space too, and those of PDEs are named as derivatives", () => {
  const set = terms("vars: x, y, z\nunknowns: u\nu_xx, u_yz", { source: "completion" });
  expect(keys(separateReport(set, janet))).toEqual(keys(treeReport(set)));
  expect(renderToString(separateReport(set, janet), "tikz")).toContain("{$u_{x y z}$}");
  expect(() => renderToString(separateReport(terms("x^21*y*z"), janet), "svg")).toThrow(LimitError);
});

test("a tall tree is cut into panels, and keeps every leaf", () => {
  const set = terms("a^6, b^6, c^6, d^6", { source: "completion" });
  const svg = renderToString(treeReport(set), "svg");
  const [width, height] = /width="(.*?)" height="(.*?)"/.exec(svg).slice(1).map(Number);
  expect(Math.max(width / height, height / width)).toBeLessThan(2);
  expect(keys(treeReport(set))).toHaveLength(set.terms.length);
});

test("no label of a graph lies on an edge", () => {
  const svg = renderToString(graphReport(terms("x^3, x*y^2, x^2*z, y*z^2, x*z^3, w^2")), "svg");
  const edges = [...svg.matchAll(/class="edge".*?d="(.*?)".*?<text x="(.*?)" y="(.*?)"/g)];
  // The curves end above and start below the row of the labels, which the edges cross straight down.
  const runs = edges.flatMap(([, path]) =>
    [...path.matchAll(/ (\d+) (\d+)V(\d+)/g)].map((run) => run.slice(1).map(Number)),
  );
  expect(edges.length).toBeGreaterThan(20);
  for (const [, , x, y] of edges) {
    const beside = runs.filter(([, top, bottom]) => top <= y - 12 && y <= bottom);
    const distance = Math.min(...beside.map(([left]) => Math.abs(left - x)));
    expect(distance).toBeGreaterThan(6);
    expect(distance).toBeLessThan(12);
  }
});

test("the tree is written as a grid, and as DOT", () => {
  const report = treeReport(terms("x^2, y"));
  expect(text(report).split("\n").slice(3, -1)).toEqual([
    "x      y    term  multiplicative",
    "1 ──── 1",
    "│      │",
    "│      y ── y     · y",
    "│",
    "x",
    "│",
    "x^2 ── 1 ── x^2   x y",
  ]);
  expect(renderToString(report, "dot").match(/->/g)).toHaveLength(json(report).nodes.length - 1);
});

test("the graph has the edges of its division, and a picture of a huge one is refused", () => {
  const set = terms("x^2000, y");
  expect(json(graphReport(set, { division: janetLike }))).toMatchObject({
    edges: [{ from: 0, to: 1, variable: "x", power: 2000 }],
    layers: [[1], [0]],
  });
  expect(() => renderToString(graphReport(set), "svg")).toThrow(LimitError);
  expect(() => renderToString(graphReport(terms("a, x^250, y")), "svg")).toThrow(LimitError);
  expect(() => graphReport(terms("a*b"), { division: pommaret })).toThrow("a*b times a^k");
});

test("ordering lists, counts and explains", () => {
  const set = terms("vars: z, x, y\nx, x^2, y, x*z");
  const report = orderingReport(set, { all: true, explain: true });
  expect(json(report)).toMatchObject({
    ordering: ["x", "z", "y"],
    count: `${json(report).orderings.length}`,
  });
  expect(text(report)).toContain("Refuse z as the greatest variable: y would need a divisor of z*y");
  expect(text(report)).toContain("U(y, x) = {(x, {y})}");
  expect(json(orderingReport(terms("x, x^3")))).toMatchObject({
    ordering: null,
    reason: { placed: [], obstacles: [{ kind: "gap", variable: "x", term: [1] }] },
  });
  expect(() => orderingReport(terms("a*b*c*d*e*f*g*h*i*j*k"), { all: true })).toThrow("39916800 orderings");
});

test("a Bar Code is read from its lengths", () => {
  expect(exponents(termsOfLengths("1 1 1; 2 1"))).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
  ]);
  expect(json(barCodeReport(termsOfLengths("1,1,1; 1,2", { vars: "b, a" })))).toMatchObject({
    rows: [{ variable: "a" }, { variable: "b" }],
    admissible: false,
  });
  for (const bad of ["", "1 x", "1 1; 3"]) expect(() => termsOfLengths(bad)).toThrow(InputError);
});

test.each(["vars: x, y", "1"])("every report takes the degenerate input %j in every format", (input) => {
  const set = terms(input);
  const formats = [
    [separateReport(set, janet), ["latex"]],
    [barCodeReport(set, { table: true }), ["svg", "tikz"]],
    [orderingReport(set, { all: true, explain: true }), []],
    [treeReport(set), ["svg", "dot"]],
    [graphReport(set), ["svg", "dot"]],
  ];
  for (const [report, more] of formats) {
    for (const format of ["text", "json", ...more])
      expect(renderToString(report, format)).not.toMatch(/undefined|NaN|^$/);
  }
});

test("a failed check shows its counterexample", () => {
  const ordinary = { name: "ordinary", separate: (set) => set.map((term) => term.map(() => Infinity)) };
  const report = checkDivisionReport([ordinary], { runs: 0 });
  expect([report.passed, json(report).passed]).toEqual([false, false]);
  expect(text(report)).toMatch(/FAILED +nested-or-disjoint[\s\S]*meet in x1\*x2/);
});
