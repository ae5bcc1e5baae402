import { inCone } from "@inv/monomial";
import { describe, expect, test } from "vitest";
import {
  barCode,
  barCodeFromLengths,
  barLengths,
  completeOrderings,
  countOrderings,
  divisorOverNextBar,
  eLists,
  explainOrdering,
  findOrdering,
  friends,
  isAdmissible,
  janetCompleteness,
  janetSeparations,
  starSet,
} from "../src/index.js";
import { read } from "./support.js";

/** For each column, the names of its multiplicative variables. */
function multiplicative(variables, text) {
  const names = variables.split(" ");
  return janetSeparations(barCode(read(variables, text))).map((powers) =>
    names.filter((_, i) => powers[i] === Infinity).join(" "),
  );
}

const isComplete = (variables, text) => janetCompleteness(barCode(read(variables, text))).complete;

/** The sets U(t, x) as "t, x: u needs; ...". */
function friendLists(variables, text, placed) {
  const names = variables.split(" ");
  const spelling = new Map(read(variables, text).map((term, i) => [`${term}`, text.split(", ")[i]]));
  const show = ({ term, needs }) => `${spelling.get(`${term}`)} {${needs.map((i) => names[i]).sort()}}`;
  const order = placed.split(" ").map((name) => names.indexOf(name));
  return friends(read(variables, text), order)
    .map(
      (u) => `${spelling.get(`${u.term}`)}, ${names[u.variable]}: ${u.friends.map(show).sort().join("; ")}`,
    )
    .sort();
}

describe("Bar Code vs Janet tree", () => {
  test("Example 2: i-lengths and blocks", () => {
    const code = barCodeFromLengths([
      [1, 1, 1, 1],
      [2, 1, 1],
      [2, 2],
    ]);
    expect(code.bars(0).map((bar) => [code.lengthIn(bar, 1), code.lengthIn(bar, 2)])).toEqual([
      [1, 2],
      [2, 2],
    ]);
    expect(code.block(code.bars(0)[1]).map((row) => row.map((bar) => bar.index))).toEqual([
      [1],
      [1, 2],
      [2, 3],
    ]);
  });

  test("Example 4", () => {
    const code = barCode(read("x3 x2 x1", "x1, x1^3, x2*x3^3, x1*x2^2*x3^3, x2^3*x3^3"));
    expect(barLengths(code)).toEqual([
      [1, 1, 1, 1, 1],
      [2, 1, 1, 1],
      [2, 3],
    ]);
  });

  test("Example 10", () => {
    expect(starSet(barCode(read("x2 x1", "1, x1, x2")))).toEqual(read("x2 x1", "x1^2, x1*x2, x2^2"));
  });

  test("Example 13, and 4.2 of the other paper", () => {
    expect(multiplicative("x2 x1", "x1, x2")).toEqual(["x1", "x2 x1"]);
    expect(multiplicative("x1 x2", "x1, x2")).toEqual(["x2", "x1 x2"]);
  });

  test("Examples 15 and 20, and 4.4 and 4.9 of the other paper", () => {
    const text = "x1^3, x2^3, x1^4*x2*x3, x3^2";
    expect(multiplicative("x3 x2 x1", text)).toEqual(["x1", "x2 x1", "x2 x1", "x3 x2 x1"]);
    const [powers] = janetSeparations(barCode(read("x3 x2 x1", text)));
    expect(read("x3 x2 x1", "x1^2, x1^9, x1^3*x2").map((t) => inCone([0, 0, 3], powers, t))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("Remark 18: one term is complete", () => {
    expect(isComplete("y x", "x^2*y")).toBe(true);
  });

  test("Example 21 needs the term t, which its list omits", () => {
    const drawn = "x^4, x*y, x^2*z, y*z, t, y*t";
    expect(isComplete("t z y x", drawn)).toBe(true);
    expect(isComplete("t z y x", "x^4, x*y, x^2*z, y*z, y*t")).toBe(false);
    const events = explainOrdering(read("x z t y", drawn));
    expect(events.slice(0, 3)).toMatchObject([
      { kind: "candidates", candidates: [1, 2, 3], gaps: [{ variable: 0, term: [2, 1, 0, 0] }] },
      { kind: "friendless", variable: 1, term: [0, 0, 1, 0] },
      { kind: "choose", variable: 2 },
    ]);
    expect(events.at(-1)).toMatchObject({ kind: "unitary", ordering: [2, 1, 3, 0] });
  });

  test("Example 22, and the remark on degrees", () => {
    expect(multiplicative("z y x", "y*z^2, x*z, y^2, x*y, x^2")).toEqual(["x", "x", "y x", "y x", "z y x"]);
    expect(barLengths(barCode(read("y x", "x, y^2")))).toEqual(barLengths(barCode(read("y x", "x^2, y^4"))));
  });
});

describe("Applications of Bar Code", () => {
  test("Examples 3.2 and 3.4, with steps B1 and B2", () => {
    const lengths = [
      [1, 1, 1, 1, 1],
      [2, 1, 1, 1],
      [2, 3],
    ];
    const code = barCode(read("x3 x2 x1", "x1, x1^2, x2*x3, x1*x2^2*x3, x2^3*x3"));
    expect(barLengths(code)).toEqual(lengths);
    expect(code.bars(0).map((bar) => code.lengthIn(bar, 1))).toEqual([1, 3]);
    expect(barCodeFromLengths(lengths).terms).toEqual(read("x3 x2 x1", "1, x1, x3, x2*x3, x2^2*x3"));
    expect(eLists(code)).toEqual(barCodeFromLengths(lengths).terms);
    expect(isAdmissible(code)).toBe(false);
  });

  test("Example 3.10", () => {
    expect(starSet(barCode(read("x3 x2 x1", "1, x1, x2, x3")))).toEqual(
      read("x3 x2 x1", "x1^2, x1*x2, x2^2, x1*x3, x2*x3, x3^2"),
    );
  });

  test("Example 4.14", () => {
    expect(janetCompleteness(barCode(read("x3 x2 x1", "x1^3, x2^3, x1^4*x2*x3, x3^2")))).toEqual({
      complete: false,
      witness: { term: [0, 0, 3], variable: 1, product: [0, 1, 3] },
    });
  });

  test("Example 4.15", () => {
    const code = barCode(read("y x", "x^2, x*y"));
    expect(divisorOverNextBar(code, 0, 0)).toBe(1);
    expect(() => divisorOverNextBar(code, 0, 1)).toThrow("is multiplicative");
    expect(janetCompleteness(code)).toEqual({ complete: true });
  });

  test("Example 5.1: no candidates", () => {
    expect(findOrdering(read("x2 x1", "x1*x2^3, x1^3*x2"))).toEqual({
      ordering: null,
      reason: {
        placed: [],
        obstacles: [
          { kind: "gap", variable: 0, term: [1, 3] },
          { kind: "gap", variable: 1, term: [3, 1] },
        ],
      },
    });
  });

  test("Examples 5.2, 5.3 and 5.5", () => {
    const text = "x1, x1^2, x2, x1*x3";
    expect(friendLists("x3 x2 x1", text, "x3")).toEqual([
      "x1, x3: x1*x3 {}",
      "x1^2, x3: x1*x3 {x1}",
      "x2, x3: ",
    ]);
    expect(friendLists("x3 x2 x1", text, "x1")).toEqual([
      "x1*x3, x1: x1^2 {x3}",
      "x1, x1: x1^2 {}",
      "x2, x1: x1 {x2}",
    ]);
    expect(explainOrdering(read("x3 x1 x2", text)).slice(0, 3)).toMatchObject([
      { kind: "candidates", candidates: [0, 1, 2] },
      { kind: "friendless", variable: 0, term: [0, 0, 1] },
      { kind: "choose", variable: 1 },
    ]);
    expect(isComplete("x1 x2 x3", text)).toBe(true);
    expect(multiplicative("x2 x3 x1", text)).toEqual(["", "x1", "x3 x1", "x2 x3 x1"]);
    expect(isComplete("x2 x3 x1", text)).toBe(true);
  });

  test("Example 5.4: the unitary case", () => {
    expect(explainOrdering(read("x y", "x^3, x*y, y^2"))).toMatchObject([
      { kind: "candidates", candidates: [1] },
      { kind: "choose", variable: 1 },
      { kind: "unitary", placed: [1], ordering: [1, 0] },
    ]);
  });

  test("Example 5.6, less its friends x4 and x2, which are not in the set", () => {
    const names = "x4 x3 x2 x1";
    const text = "x2*x3, x1^2, x3^2, x2^2, x1*x2, x1*x2*x4, x1^2*x4, x3*x4, x2^2*x4, x1^2*x3";
    expect(friendLists(names, text, "x3")).toEqual(
      expect.arrayContaining([
        "x1^2*x4, x3: x1^2*x3 {x4}; x3*x4 {x1}",
        "x1*x2*x4, x3: x2*x3 {x1,x4}; x3*x4 {x1,x2}",
        "x2^2*x4, x3: x2*x3 {x2,x4}; x3*x4 {x2}",
      ]),
    );
    expect(friendLists(names, text, "x3 x4")).toEqual(
      expect.arrayContaining([
        "x1^2*x4, x3: x3*x4 {x1}",
        "x1*x2*x4, x3: x3*x4 {x1,x2}",
        "x2^2*x4, x3: x3*x4 {x2}",
        "x1^2, x4: x1^2*x4 {}",
      ]),
    );
    expect([...completeOrderings(read(names, text))]).toContainEqual([1, 0, 2, 3]);
    expect(countOrderings(read(names, text))).toBe(4n);
  });
});
