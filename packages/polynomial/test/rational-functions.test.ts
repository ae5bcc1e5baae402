import { InputError, LimitError } from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { assumedFactors, polynomialRing, QQ, rational, rationalFunctionField } from "../src/index.js";

const K = rationalFunctionField(["a", "b", "c"]);
const R = polynomialRing(K, ["x"]);
const read = (text) => R.parse(text).coefficients[0] ?? K.zero;
const divide = (f, g) => K.multiply(f, K.invert(g));

// Leaves that share factors, so that denominators must be split and cancelled all the time.
const LEAVES = [
  "a",
  "b",
  "c",
  "2",
  "-3/4",
  "a + b",
  "a - b",
  "a^2 - b^2",
  "a*c + 1",
  "a^2*c^2 - 1",
  "b^2 - 1",
  "b + 1",
];
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom(...LEAVES),
    fc.tuple(fc.constantFrom("+", "-", "*", "/"), tie("tree"), tie("tree")),
    fc.tuple(fc.constant("/"), tie("tree"), tie("tree")),
  ),
}));

function calculate(field, leaf, node) {
  if (typeof node === "string") return leaf(node);
  const [f, g] = [calculate(field, leaf, node[1]), calculate(field, leaf, node[2])];
  if (node[0] === "/") return field.isZero(g) ? f : field.multiply(f, field.invert(g));
  return { "+": field.add, "-": field.subtract, "*": field.multiply }[node[0]](f, g);
}

const functions = tree.map((node) => calculate(K, read, node));

describe("the field of rational functions", () => {
  it("agrees with QQ at a point", () => {
    const numbers = polynomialRing(QQ, []);
    const values = { a: "(1009/7)", b: "(-2003)", c: "(307/11)" };
    const atPoint = (text) => numbers.parse(text.replace(/[abc]/g, (name) => values[name])).coefficients[0];
    const point = Object.values(values).map(read);
    fc.assert(
      fc.property(tree, (node) => {
        expect(K.format(K.evaluate(calculate(K, read, node), point))).toBe(
          QQ.format(calculate(QQ, atPoint, node)),
        );
      }),
      { numRuns: 300 },
    );
  });

  it("keeps lowest terms, so that equal functions compare and print alike", () => {
    fc.assert(
      fc.property(functions, functions, functions, (f, g, h) => {
        const [left, right] = [K.multiply(K.add(f, g), h), K.add(K.multiply(g, h), K.multiply(h, f))];
        expect(K.equals(left, right)).toBe(true);
        expect(K.format(left)).toBe(K.format(right));
        expect(K.format(K.subtract(K.add(f, g), g))).toBe(K.format(f));
        if (!K.isZero(g)) expect(K.format(divide(K.multiply(f, g), g))).toBe(K.format(f));
        expect(K.equals(f, g)).toBe(K.isZero(K.subtract(f, g)));
      }),
    );
  });

  it("reads back what it prints, before a variable too", () => {
    fc.assert(
      fc.property(functions, (f) => {
        const element = R.monomial(f, [1]);
        expect(R.equals(R.parse(R.format(element)), element)).toBe(true);
      }),
    );
  });

  it("differentiates by the rules of calculus", () => {
    expect(K.format(K.derivative(read("(a*b + 1)/(b*(a + c)^2)"), 0))).toBe("-(a*b - b*c + 2)/(b*(a + c)^3)");
    expect(K.format(K.derivative(read("(a*b + 1)/b"), 0))).toBe("1");
    fc.assert(
      fc.property(functions, functions, fc.nat(2), (f, g, i) => {
        const rule = K.add(K.multiply(K.derivative(f, i), g), K.multiply(f, K.derivative(g, i)));
        expect(K.equals(K.derivative(K.multiply(f, g), i), rule)).toBe(true);
      }),
    );
  });

  it("writes text and LaTeX", () => {
    const f = read("(-2*a - 2*b)/(3*a*b^2 - 6*a*b + 3*a)");
    expect(K.format(f)).toBe("-2*(a + b)/(3*a*(b - 1)^2)");
    expect(K.latex(f)).toBe("-\\frac{2 \\left(a + b\\right)}{3 a \\left(b - 1\\right)^{2}}");
    expect(K.latex(read("(a + 1)/(b + 1)"))).toBe("\\frac{a + 1}{b + 1}");
    expect(K.format(K.denominator(f))).toBe("(a*b^2 - 2*a*b + a)");
  });

  it("substitutes for some generators at once", () => {
    expect(K.format(K.evaluate(read("a^2/(b + c)"), [read("b"), read("a")]))).toBe("b^2/(a + c)");
    expect(K.format(K.evaluate(read("a + b"), [undefined, K.zero]))).toBe("a");
  });

  it("refuses what has no value", () => {
    expect(() => K.invert(K.zero)).toThrow(InputError);
    expect(() => K.evaluate(read("1/(a - b)"), [K.one, K.one])).toThrow(InputError);
    expect(() => K.derivative(K.one, 3)).toThrow(InputError);
    expect(() => rationalFunctionField(["a", "a"])).toThrow("declared twice");
    const square = (f) => K.multiply(f, f);
    expect(() => Array.from({ length: 17 }).reduce(square, read("a"))).toThrow(LimitError);
  });
});

describe("assumedFactors", () => {
  it("gives square-free, coprime factors of denominators and divisors", () => {
    const factors = assumedFactors({
      generators: [R.parse("x/(a*c^2) + b + 7")],
      assumptions: ["3", "a^2 - b^2", "(a + b)^3*a/(c + 1)", "(b - 1)^2*(c + 1)"].map(read),
    });
    expect(factors.map(K.format)).toEqual(["a", "c", "(a - b)", "(a + b)", "(b - 1)", "(c + 1)"]);
  });

  it("finds none over QQ", () => {
    const generators = [polynomialRing(QQ, ["x"]).parse("x/2")];
    expect(assumedFactors({ generators, assumptions: [rational(2n)] })).toEqual([]);
  });
});
