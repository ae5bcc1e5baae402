import katex from "katex";
import { expect, test } from "vitest";
import { failureOf } from "../src/engine/failure.js";
import { EXAMPLES } from "../src/state/gallery.js";
import { newWorkspace, VIEWS } from "../src/state/workspace.js";
import { adviceOf } from "../src/ui/advice.js";
import { KATEX_OPTIONS, readable } from "../src/ui/typeset.js";
import { fits } from "../src/views/fit.js";
import { queries } from "../src/worker/queries.js";
import { Session } from "../src/worker/session.js";

const sessionOf = (text, settings = {}) => new Session(newWorkspace({ text, ...settings }));
const COMPLETE = { stage: "complete", step: 0, component: 0 };

const outlineOf = (text) => queries.outline(sessionOf(text));
const typesets = (latex) => katex.renderToString(readable(latex), { ...KATEX_OPTIONS, throwOnError: true });

function failureIn(compute) {
  try {
    compute();
  } catch (error) {
    return failureOf(error);
  }
  return undefined;
}

const small = EXAMPLES.filter(
  ({ title, workspace }) => !title.startsWith("Cyclic") && workspace.view !== "symmetries",
);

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
  formulas.filter(Boolean).forEach(typesets);
});

test("each example opens at a view that fits it", () => {
  for (const { title, workspace } of EXAMPLES)
    expect(fits(workspace.view, outlineOf(workspace.text)), title).toBe(true);
});

const HEAT = "vars: t, x\nunknowns: u\n";
const SYMMETRIES = { report: "symmetries", tensor: 1 };

test.each([
  ["x^2 + y^2 = 4, x*y = 1", { report: "points", roots: "all", digits: 6 }, "4 complex solutions, 4 real"],
  ["field: GF(7)\nx^2 - 2", { report: "points", roots: "all" }, "2 solutions in GF(7)"],
  ["field: QQ(a)\nx^2 - a", { report: "points", roots: "exact" }, "representation of 2 solutions"],
  ["x = t^2, y = t^3", { report: "elimination", operation: "eliminate", names: ["t"] }, "x^{3} - y^{2}"],
  [
    "x^2, x*y",
    { report: "elimination", operation: "saturate", by: "x, y" },
    "Gröbner basis: 1 element.g_{1} = x",
  ],
  ["x^2, x*y", { report: "invariants" }, "depth"],
  [`${HEAT}u_t + u*u_x + u_xxx`, SYMMETRIES, "Lie point symmetries: dimension 4"],
  [`${HEAT}u_t = u_xx`, { ...SYMMETRIES, determining: true }, "The determining equations"],
  ["vars: x, y\nds^2 = (dx^2 + dy^2)/y^2", SYMMETRIES, "Killing vectors: dimension 3"],
  ["vars: x\nunknowns: u\nx*u_xx + u", { report: "connection", column: "" }, "rank 2"],
  ["vars: x, y\nunknowns: u, v\nu_y = v_x", { report: "potentials" }, "torsion-free"],
  [`${HEAT}u_t = u_xx`, { report: "polynomials", degree: 2 }, "3 independent"],
])("the report on %j is typeset as words and formulas", (text, source, said) => {
  const { items } = queries.prose(sessionOf(text), { source, page: 0 });
  expect(items.flatMap(({ parts }) => parts).join("")).toContain(said);
  const lines = queries.exported(sessionOf(text), { source, format: "latex" }).match(/^(?!%|\\medskip).+/gm);
  expect(items).toHaveLength(lines.length);
  for (const { parts } of items)
    for (const [k, part] of parts.entries()) k % 2 === 1 ? typesets(part) : expect(part).not.toMatch(/\\|--/);
});

test("only the views that fit are offered, and an error in a linear system stays an error", () => {
  const viewsOf = (text) => VIEWS.filter((view) => fits(view, outlineOf(text)));
  expect(viewsOf(`${HEAT}u_t = u*u_x`)).toEqual(["symmetries"]);
  expect(viewsOf(`${HEAT}functions: f(u)\nu_t = f*u_xx`)).toEqual(["symmetries"]);
  expect(viewsOf("ds^2 = dx^2 + dy^2")).toEqual(expect.arrayContaining(["basis", "symmetries"]));
  expect(viewsOf("[x, y], [y, 0]")).not.toContain("solutions");
  expect(viewsOf(`${HEAT}u_t = u_xx`)).not.toContain("elimination");
  expect(() => outlineOf(`${HEAT}order: lax\nu_t = u_xx`)).toThrow("lax");
  expect(failureIn(() => outlineOf(`${HEAT}u_t = u*u_x + w`)).location).toMatchObject({
    line: 3,
    column: 15,
  });
});

test.each(["1", "0", "vars: x, y\n1", "vars: x, y", "vars: x\nunknowns: u\nu"])(
  "no view of %j shows a number that is none",
  (text) => {
    const session = sessionOf(text);
    const outline = queries.outline(session);
    const sources = [
      ...(outline.kind === "pde"
        ? [{ report: "potentials" }, { report: "connection", column: "" }]
        : [{ report: "invariants" }]),
      ...(outline.kind === "ideal" && outline.variables.length > 0 && text.endsWith("1")
        ? [{ report: "points", roots: "all", digits: 6 }]
        : []),
    ];
    const { facts, notes } = queries.hilbert(session, { upTo: 3 });
    const shown = [facts, notes, sources.map((source) => queries.prose(session, { source, page: 0 }))];
    expect(JSON.stringify(shown)).not.toMatch(/Infinity|NaN|undefined/);
  },
);

test("normal forms and membership", () => {
  const { items } = queries.reductions(sessionOf("x^2 - y, y^2"), { elements: "x^4, x^3 + 1", page: 0 });
  expect(items).toMatchObject([
    { isMember: true, normalForm: "0" },
    { isMember: false, normalForm: "x y + 1" },
  ]);
});

test("the LaTeX of a staircase says that it is probable", () => {
  const session = sessionOf("x^2 - y, y^2 - 3");
  const basis = session.groebner();
  session.groebner = () => ({ ...basis, certainty: "probable" });
  expect(queries.exported(session, { source: { report: "cones", ...COMPLETE }, format: "latex" })).toContain(
    "probable",
  );
});

test("a hint that names an option becomes a button, and names no flag", () => {
  const hints = [
    failureIn(() => sessionOf("x*y", { division: "pommaret" }).basis()).hint,
    failureIn(() => sessionOf("x^1000000, y").basis()).hint,
    ...outlineOf("ring r = 0, (x,y), dp;\nideal I = x;\nideal J = y;").notes,
  ].map((hint) => adviceOf(hint, true));
  expect(hints.flatMap(({ remedies }) => remedies.map(({ label }) => label))).toEqual([
    "Use Janet division",
    "Change coordinates",
    "Use Janet-like division",
    "Take I",
  ]);
  for (const { text } of hints) expect(text).not.toMatch(/--|`|command line/);
});

test("the pages of a long element hold all its terms", () => {
  const session = sessionOf("field: GF(32003)\n(x - 1)^250");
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
  const divisions = ["pommaret"];
  expect(queries.staircases(session, { ...COMPLETE, divisions })[0]).toMatchObject({
    obstacle: { isFact: true },
    prolongation: { product: [2, 1] },
  });
  const [{ walk, coneCount }] = queries.staircases(session, {
    ...COMPLETE,
    divisions,
    stage: "steps",
    step: 1000,
  });
  expect(walk.ending).toBe("endless");
  expect(coneCount).toBe(walk.length + 1);
});

test("the Betti table names the parameters at which it jumps", () => {
  const session = sessionOf("field: QQ(a)\nx^2, x*y + a*y^2, y^3");
  expect(queries.betti(session).nonZero).toEqual(["a"]);
});
