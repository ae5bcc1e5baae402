import { formatTerm, InputError, termKey } from "@inv/monomial";
import { expect, test } from "vitest";
import { barCode, barCodeSvg, barCodeText, barCodeTikz, termLabel } from "../src/index.js";
import { box, read } from "./support.js";

const names = ["z", "y", "x"];
const example = barCode(read("z y x", "y*z^2, x*z, y^2, x*y, x^2"));

test("the terminal drawing of Example 22", () => {
  expect(barCodeText(example, names).split("\n")).toEqual([
    "   x^2  y*x  y^2  z*x  z^2*y",
    "x  ───* ───* ───* ───* ─────*",
    "y  ───  ───  ───* ───* ─────*",
    "z  ─────────────  ───  ─────*",
  ]);
});

test("the star set stands in place of the stars", () => {
  expect(barCodeText(barCode(read("y x", "1, x, y")), ["y", "x"], { starSet: true }).split("\n")).toEqual([
    "   1   x       y",
    "x  ──  ── x^2  ── y*x",
    "y  ──────      ── y^2",
  ]);
});

test("a state of the search has only its own rows", () => {
  expect(barCodeText(example, names, { ordering: [2] }).split("\n")).toEqual([
    "   y^2  z^2*y  y*x  z*x  x^2",
    "x  ──────────  ────────  ───*",
  ]);
});

test("a wide diagram is cut into panels that lose no label and no star", () => {
  const code = barCode(box([2, 3, 5]));
  const text = barCodeText(code, names, { width: 50 });
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(50);
  const labels = text.split("\n\n").flatMap((panel) => panel.split("\n")[0].trim().split(/ +/));
  expect(labels).toEqual(code.terms.map((term) => formatTerm(term, names)));
  expect(text.match(/─\*/g)).toHaveLength(12 + 3 + 1);
  expect(text.match(/─…/g).length).toBe(text.match(/…─/g).length);
  expect(barCodeTikz(code, names).match(/\\ast/g)).toHaveLength(16);
  expect(barCodeSvg(code, names).match(/class="star"/g)).toHaveLength(16);
});

test("the SVG marks each term by its own key, under any ordering", () => {
  const keys = [...barCodeSvg(example, names, { ordering: [2, 0] }).matchAll(/data-term="([^"]*)"/g)];
  expect(keys.map(([, key]) => key).sort()).toEqual(example.terms.map((term) => termKey(term)).sort());
});

test("names stay text", () => {
  const code = barCode([[1, 2]]);
  expect(barCodeSvg(code, ["<b>", "&"])).not.toMatch(/<b>|&[^#]/);
  expect(barCodeTikz(code, ["\\input{a}", "%"])).not.toMatch(/\\input|[^\\]%/);
  expect(termLabel([2, 11], ["x1", "y"])).toBe("x₁²y¹¹");
  expect(termLabel([1, 1], ["ab", "c"])).toBe("ab·c");
});

test("an empty set is drawn, and bad options are refused", () => {
  expect(barCodeText(barCode([], 3), names)).toBe("(no terms)");
  expect(barCodeSvg(barCode([], 3), names)).toContain("no terms");
  expect(barCodeTikz(barCode([], 3), names)).toContain("\\emptyset");
  expect(() => barCodeText(example, ["x"])).toThrow(InputError);
  expect(() => barCodeText(example, names, { width: 0 })).toThrow(InputError);
  expect(() => barCodeText(example, names, { ordering: [1, 1] })).toThrow(InputError);
  expect(() => barCodeText(example, names, { starSet: true })).toThrow("not an order ideal");
});
