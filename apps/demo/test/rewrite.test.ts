import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newWorkspace } from "../src/state/workspace.js";
import { completions, HEADER } from "../src/ui/completion.js";
import { queries } from "../src/worker/queries.js";
import { Session } from "../src/worker/session.js";
import { givenTerms } from "../src/worker/terms.js";

const sessionOf = (text, settings = {}) => new Session(newWorkspace({ text, ...settings }));
const toggled = (text, term) => queries.withToggled(sessionOf(text), { term });

test.each([
  ["# a\nField = QQ # b\nx", { field: "GF(7)" }, "# a\nField = GF(7) # b\nx"],
  ["# a\n\nx*y", { order: "lex" }, "# a\norder: lex\n\nx*y"],
  ["vars: x, y # b\n\nx", { order: "lex" }, "vars: x, y # b\norder: lex\n\nx"],
  ["vars: a < b # c\na", { variables: ["a", "b"] }, "vars: b < a # c\na"],
  ["vars: a, # c\n b\na", { variables: ["b", "a"] }, "vars: b, a # c\na"],
  ["field:\nx +", { field: "QQ" }, "field: QQ\nx +"],
  ["x/2", { field: "GF(2)" }, "field: GF(2)\nx/2"],
  ["x*z", { variables: ["y", "x"] }, "x*z"],
  ["ring r = 0, x, dp;\nideal I = x;", { name: "a.sing" }, "ring r = 0, x, dp;\nideal I = x;"],
])("a control edits only its line of %j", (text, settings, edited) => {
  expect(queries.withSettings(sessionOf(text), settings)).toBe(edited);
});

test("a script is translated before its field changes, and stays as a comment", () => {
  const text = queries.withSettings(sessionOf("ring r = 0, x, dp;\nideal I = x - 9;"), { field: "GF(7)" });
  expect(text).toMatch(/^# ideal I = x - 9;$.*^field: GF\(7\)$.*^x - 9$/ms);
});

test("the ending of a file's name and the choice of an ideal reach the text", () => {
  expect(
    queries.outline(sessionOf(queries.withSettings(sessionOf("x\n7\nx^2"), { name: "a.inv" }))).field,
  ).toBe("QQ");
  const chosen = queries.withSettings(sessionOf("ring r = 0, (x,y), dp;\nideal I = x;\nideal J = y;"), {
    ideal: "I",
  });
  expect(givenTerms(sessionOf(chosen), 0)).toEqual([[1, 0]]);
});

test.each([
  ["# a\nvars: y < x # b\nx^2, y # c\n", [1, 1], "# a\nvars: y < x # b\nx^2, y, x*y # c\n"],
  ["vars: x y\n3 x², y, xy", [2, 0], "vars: x y\ny, xy"],
  ["vars: x y\nideal(x^2, y)", [0, 1], "vars: x y\nideal(x^2)"],
  ["vars: x y\nx^2\ny\nx*y\ny", [0, 1], "vars: x y\nx^2\nx*y\n"],
  ["# a\nx^2, y", [0, 1], "# a\nvars: x, y\nx^2"],
])("a click edits only its term of %j", (text, term, edited) => {
  expect(toggled(text, term)).toBe(edited);
});

test("any clicks give the terms that were clicked, and keep the ring and the comments", () => {
  const texts = [
    "# note\nx^2, y",
    "vars: x < y\norder: weights(2, 3)\nfield: GF(7)\nx; # note\ny^2;",
    "vars: x, y\nf := x*y # note\nideal(f, f*x)",
    "vars: x, y # note",
    "[x, y^2] # note",
    "R = QQ[x,y] -- note\nI = ideal(x^2, x*y)",
  ];
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.array(fc.tuple(fc.nat(2), fc.nat(2))), (first, clicks) => {
      const { variables, order, field } = queries.outline(sessionOf(first));
      const expected = new Set(givenTerms(sessionOf(first), 0).map(String));
      for (const term of clicks) if (!expected.delete(`${term}`)) expected.add(`${term}`);
      const text = clicks.reduce(toggled, first);
      expect(queries.outline(sessionOf(text))).toMatchObject({ variables, order, field, isTermList: true });
      expect(new Set(givenTerms(sessionOf(text), 0).map(String))).toEqual(expected);
      expect(text).toContain("note");
    }),
    { numRuns: 60 },
  );
});

test("leading terms and regular coordinates replace the system", () => {
  const terms = queries.leadingTermList(sessionOf("vars: x, y\nunknowns: u\nu_x = y*u_y"), { component: 0 });
  expect(givenTerms(sessionOf(terms), 0)).toEqual([[1, 0]]);
  const regular = queries.inRegularCoordinates(sessionOf("x*y"));
  expect(sessionOf(regular, { division: "pommaret" }).basis().leads).toMatchObject([{ term: [2, 0] }]);
});

test("the editor offers keys, values and names, but not over a whole name", () => {
  const offered = (doc) =>
    completions(
      new CompletionContext(EditorState.create({ doc: `${doc}\ntheta` }), doc.length, false),
      ["theta", "th", "fi"],
      false,
    )?.options.map(({ label }) => label);
  expect(["fi", "order: deg", "x + the", "x + fi", "th", "f", "# fi"].map(offered)).toEqual([
    ["field:"],
    ["degrevlex", "deglex"],
    ["theta"],
    [],
    undefined,
    undefined,
    undefined,
  ]);
  for (const [key, , values = []] of HEADER)
    for (const value of values)
      expect(sessionOf(`${key}: ${value}\n[x, y], [y, x]`).system.generators).toHaveLength(2);
});
