import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeXml, formatTerm, latexName, latexTerm } from "../src/index.js";

test("terms as text and as LaTeX", () => {
  expect(formatTerm([2, 0, 1], ["x", "y", "z"])).toBe("x^2*z");
  expect(latexTerm([12, 0, 1], ["x1", "y", "alpha"])).toBe("x_{1}^{12} \\alpha");
  expect([formatTerm([0], ["x"]), latexTerm([0], ["x"])]).toEqual(["1", "1"]);
});

test.each([
  ["x_12", "x_{12}"],
  ["λ2", "\\lambda_{2}"],
  ["Omega", "\\Omega"],
  ["input", "\\mathit{input}"],
  ["a_b", "\\mathit{a\\_b}"],
  ["é", "\\mathit{\\textit{é}}"],
  ["αx", "\\mathit{\\alpha x}"],
  ["\\input{x}", "\\mathit{\\backslash input\\{x\\}}"],
])("the name %s is %s", (name, latex) => expect(latexName(name)).toBe(latex));

test("no character of a name is special to LaTeX", () => {
  const names = fc.string({ unit: fc.constantFrom(..."\\{}$%#&_^~ \nab"), minLength: 2 });
  fc.assert(
    fc.property(names, (name) => {
      const inside = /^\\mathit\{(.*)\}$/.exec(latexName(name))[1];
      expect(inside).toMatch(/^(?:[ab]|\\[{}$%#&_ ]|\\backslash |\\hat\{\}|\\sim )*$/);
    }),
  );
});

test("escaped XML has no markup, and reads back", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."<>&\"'#;3a") }), (text) => {
      expect(escapeXml(text)).not.toMatch(/[<>"']|&(?!#\d+;)/);
      expect(escapeXml(text).replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(text);
    }),
  );
});
