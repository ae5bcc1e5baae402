import katex from "katex";
import { expect, test } from "vitest";
import { EXAMPLES } from "../src/state/gallery.js";
import { termListText } from "../src/state/term-list.js";
import { newWorkspace } from "../src/state/workspace.js";
import { KATEX_OPTIONS, readable } from "../src/ui/typeset.js";
import { queries } from "../src/worker/queries.js";
import { Session } from "../src/worker/session.js";

const sessionOf = (text, settings = {}) => new Session(newWorkspace({ text, ...settings }));
const COMPLETE = { stage: "complete", step: 0, component: 0 };

const small = EXAMPLES.filter(({ title }) => !title.startsWith("Cyclic"));

test.each(small)("KaTeX can typeset every view of: $title", ({ workspace }) => {
  const session = new Session({ ...workspace, division: "janet" });
  const { unknowns, rightSides } = queries.outline(session);
  const rows = [
    ...queries.basis(session, { page: 0 }).items,
    ...queries.coneList(session, { ...COMPLETE, side: "complement", page: 0 }).items,
  ];
  const map = queries.map(session, { minimal: workspace.minimal, index: 1, page: 0 });
  const formulas = [
    ...rows.flatMap(({ latex, multiplicative }) => [latex, multiplicative]),
    ...queries.hilbert(session, { upTo: 5 }).facts.map(({ latex }) => latex),
    ...queries.caveats(session, { of: "basis" }).nonZero,
    ...map.items,
    map.matrix,
    workspace.minimal && queries.betti(session).latex,
  ];
  if (rightSides === "named") formulas.push(...queries.compatibility(session, { page: 0 }).items);
  else if (unknowns)
    formulas.push(
      ...queries.series(session, { ...workspace, page: 0 }).items.flatMap((one) => one.equations),
    );
  for (const latex of formulas.filter(Boolean)) {
    expect(() =>
      katex.renderToString(readable(latex), { ...KATEX_OPTIONS, throwOnError: true }),
    ).not.toThrow();
  }
});

test("the pages of a long element hold all its terms", () => {
  const session = sessionOf("(x - 1)^250", { field: "GF(32003)" });
  const [row] = queries.basis(session, { page: 7 }).items;
  expect(row.omitted).toBeGreaterThan(200);
  const pages = [0, 1, 2].map((page) => queries.element(session, { position: 0, page }).latex);
  const whole = pages.join("").replaceAll(" + \\cdots\\cdots", "");
  const squeezed = (latex) => latex.replaceAll(" ", "");
  expect(squeezed(whole)).toBe(squeezed(session.system.module.latex(session.system.generators[0])));
});

test("the middle of a huge number is counted, and a huge formula is not typeset", () => {
  expect(readable(`${"7".repeat(100)} x`)).toMatch(/^7{8}\D*84\D*7{8} x$/);
  expect(readable("x + ".repeat(10_000))).toContain("too long");
});

test("an infinite completion shows its gap, and its first steps", () => {
  const session = sessionOf("x*y", { division: "pommaret" });
  expect(queries.staircase(session, COMPLETE)).toMatchObject({
    obstacle: { isFact: true },
    prolongation: { product: [2, 1] },
  });
  const { walk, coneCount } = queries.staircase(session, { ...COMPLETE, stage: "steps", step: 1000 });
  expect(walk.ending).toBe("endless");
  expect(coneCount).toBe(walk.length + 1);
});

test("an ordering of other variables lapses", () => {
  const variablesOf = (text) => queries.outline(sessionOf(text, { variables: ["y", "x"] })).variables;
  expect(variablesOf("x*y")).toEqual(["y", "x"]);
  expect(variablesOf("x*z")).toEqual(["x", "z"]);
});

test.each([
  "vars: x < y\norder: weights(2, 3)\nfield: QQ(a)\nx - a*y",
  "vars: t, x, y\norder: elim(1)\nfield: GF(7)\nx - t",
  "vars: x, y\nunknowns: u\nu_x = y*u",
])("a click keeps the variables, the order and the field of %j", (text) => {
  const before = queries.outline(sessionOf(text));
  const { variables, order, field = "QQ" } = before;
  for (const terms of [[], [variables.map(() => 0)], [variables.map(() => 2)]]) {
    const session = sessionOf(termListText(before, terms));
    expect(queries.outline(session)).toMatchObject({ variables, order, field, isTermList: true });
    expect(queries.staircase(session, COMPLETE).generators).toEqual(terms);
  }
});

test("the Betti table names the parameters at which it jumps", () => {
  const session = sessionOf("field: QQ(a)\nx^2, x*y + a*y^2, y^3");
  expect(queries.betti(session).nonZero).toEqual(["a"]);
});
