import { InputError, InvError, LimitError } from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  freeModule,
  GF,
  MAX_NESTING,
  parseExpressions,
  polynomialRing,
  QQ,
  rational,
  rationalFunctionField,
} from "../src/index.js";

const R = polynomialRing(QQ, ["x", "y", "z"]);
const read = (text, ring = R) => ring.format(ring.parse(text));

function faultOf(text, ring = R) {
  try {
    ring.parse(text);
  } catch (error) {
    return error;
  }
  throw new Error(`${text} was accepted`);
}

describe("mathematics as typed", () => {
  test.each([
    ["x/2", "1/2*x"],
    ["5*x + y*y - 2*x + 0*y", "y^2 + 3*x"],
    ["-x^2", "-x^2"],
    ["-(x - -2)^2 + 2^3*y", "-x^2 - 4*x + 8*y - 4"],
    ["x**2 == y", "x^2 - y"],
    ["2xy^2", "2*x*y^2"],
    ["(xy)^2", "x^2*y^2"],
    ["x(y + 1)^2", "x*y^2 + 2*x*y + x"],
    ["(x + 1)(x - 1) z", "x^2*z - z"],
    ["1/2x", "1/2*x"],
    ["x^1/2", "1/2*x"],
    ["x/2/3*y", "1/6*x*y"],
    ["x^(1 + 2*3)", "x^7"],
    ["2^-2*x", "1/4*x"],
    ["0.1x + .25 + 1.5e-3y + 2e2z", "1/10*x + 3/2000*y + 200*z + 1/4"],
    ["x¹² − ½·y⋅z", "x^12 - 1/2*y*z"],
    ["𝑥²\u00a0＋\u200b𝑦", "x^2 + y"],
    ["\\frac{1}{3} x^{10} \\cdot \\left(y - z\\right)", "1/3*x^10*y - 1/3*x^10*z"],
    ["12\\\n34*x + \\\n y;", "1234*x + y"],
  ])("%s is %s", (text, wanted) => expect(read(text)).toBe(wanted));

  test("names inside names stay apart", () => {
    const ring = polynomialRing(QQ, ["x1", "x12", "x", "α"]);
    expect(read("x12x1 + x₁₂ + x_1 + x[1] + x_{12}α", ring)).toBe("x1*x12 + x12*α + 2*x1 + x12");
  });

  test("parameters may divide", () => {
    const ring = polynomialRing(rationalFunctionField(["a"]), ["x"]);
    expect(read("(a^2 - 1)x/(a - 1) - ax + a^-1*a", ring)).toBe("x + 1");
  });

  test("an exponent is not reduced modulo the prime", () => {
    expect(read("x^(3 + 4) + 0.5", polynomialRing(GF(5), ["x"]))).toBe("x^7 - 2");
  });

  test("a power is the repeated product", () => {
    const base = fc.array(fc.constantFrom("x", "-2y", "z^2/3", "xy", "5"), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(base, fc.integer({ min: 1, max: 5 }), (terms, n) => {
        const f = `(${terms.join(" + ")})`;
        expect(read(`${f}^${n}`)).toBe(read(Array(n).fill(f).join("*")));
      }),
    );
  });
});

describe("faults", () => {
  test.each([
    ["x*omega", 3, "omega is not a declared"],
    ["x + (y", 5, "never closed"],
    ["x + y)", 6, "closes no bracket"],
    ["(x]", 3, "closed by"],
    ["x +", 4, "ends where"],
    ["x/y", 3, "division by a variable"],
    ["x/(y - y)", 3, "division by zero"],
    ["x^-1", 1, "negative exponent"],
    ["x^(1/2)", 1, "not a whole number"],
    ["x^y", 3, "exponent holds"],
    ["xⁿ", 2, "unexpected character"],
    ["x^2^3", 4, "power of a power"],
    ["x/2y", 3, "where the divisor ends"],
    ["1 + sin(x)", 5, "function sin"],
    ["1 000", 3, "operator or a comma"],
    ["x = y = z", 7, "second ="],
    ["𝑥 + ?", 5, "unexpected character"],
  ])("%s", (text, column, cause) => {
    const fault = faultOf(text);
    expect(fault).toBeInstanceOf(InputError);
    expect(fault.message).toContain(cause);
    expect(fault.location).toMatchObject({ line: 1, column, lineText: text });
  });

  test("both readings of an ambiguous word are named", () => {
    const ring = polynomialRing(QQ, ["a", "ab", "bc", "c"]);
    expect(faultOf("abc", ring).message).toBe("ambiguous: abc may be a*bc or ab*c");
    expect(faultOf("2e-3", polynomialRing(QQ, ["e"])).message).toContain("ambiguous");
  });

  test("the hint mends Singular's shorthand", () => expect(faultOf("x2y3").hint).toContain("x^2*y^3"));

  test.each([
    ["x^2147483648", "exponent"],
    ["x^2147483647*x", "exponent"],
    ["(x^65536)^65536", "exponent"],
    ["(x + y + z + 1)^100000", "expansion"],
    ["(x + 1)^900000", "expansion"],
    ["3^2000000000", "expansion"],
    ["(".repeat(MAX_NESTING + 1), "nesting"],
  ])("limit %#", (text, limit) => {
    expect(faultOf(text)).toBeInstanceOf(LimitError);
    expect(faultOf(text).limit).toBe(limit);
  });

  test("nothing below the limits overflows the stack", () => {
    expect(read(`${"0 - -1*-(".repeat(MAX_NESTING)}x${")^1".repeat(MAX_NESTING)}`)).toBe("x");
    expect(read(`x^${"(1^".repeat(MAX_NESTING)}1${")".repeat(MAX_NESTING)}`)).toBe("x");
    expect(read(`${"-".repeat(100_000)}x${" + x".repeat(99_999)}`)).toBe("100000*x");
  });
});

describe("lists of generators", () => {
  const pieces = (text) => parseExpressions({ text }).map(({ start, end }) => read(text.slice(start, end)));

  test.each([
    ["x, y;\nz,", ["x", "y", "z"]],
    ["x +\ny\n(x\n- z)", ["x + y", "x - z"]],
    ["x\n-y", ["x", "-y"]],
    ["x\n  - y\nz", ["x - y", "z"]],
    ["  x\n  -y", ["x", "-y"]],
    ["x\n+ y\n* z", ["y*z + x"]],
    ["x\n(y)", ["x", "y"]],
    ["x-1,2*y", ["x - 1", "2*y"]],
  ])("%j", (text, wanted) => expect(pieces(text)).toEqual(wanted));

  test.each(["x - 0,5", "x - 1,000", "x\n- 1,\ny,", "(x\ny)"])("%j is refused", (text) => {
    expect(() => pieces(text)).toThrow(InputError);
  });
});

describe("fuzzing", () => {
  const fragments = [..."xyzw0129+-*/^()[]{},;=._ \n\\#e²−½⟨", "**", "xy", "\\frac", "sin", "1e9", "\ud835"];
  const nearlyRight = fc
    .array(fc.constantFrom(...fragments), { maxLength: 12, size: "max" })
    .map((parts) => parts.join(""));

  test("any text gives a value or a typed error with a place", () => {
    const modules = fc.constantFrom(R, freeModule(R, 2), polynomialRing(GF(2), ["x", "e"]));
    fc.assert(
      fc.property(
        fc.oneof(nearlyRight, nearlyRight, fc.string({ unit: "binary" })),
        modules,
        (text, module) => {
          let value = module.zero;
          try {
            value = module.parse(text);
          } catch (error) {
            expect(error).toBeInstanceOf(InvError);
            expect(error.location.column).toBeGreaterThan(0);
            return;
          }
          expect(module.equals(module.parse(module.format(value)), value)).toBe(true);
        },
      ),
      { numRuns: 5000 },
    );
  });

  test.each([QQ, GF(32003), GF(2n ** 89n - 1n)])(
    "printing and then parsing is the identity over $name",
    (field) => {
      const ring = polynomialRing(field, ["x1", "x12", "x", "e", "x₂", "β'"]);
      const exponent = fc.oneof(fc.nat(2), fc.nat(2 ** 31 - 1));
      const term = fc.record({
        term: fc.array(exponent, { minLength: 6, maxLength: 6 }),
        component: fc.nat(1),
      });
      const coefficient = fc
        .tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 999n }))
        .map(([a, b]) => (field === QQ ? rational(a, b) : field.fromInteger(a)));
      const module = freeModule(ring, 2);
      fc.assert(
        fc.property(fc.array(fc.tuple(term, coefficient)), (pairs) => {
          const f = module.fromTerms(
            pairs.map(([t]) => t),
            pairs.map(([, c]) => c),
          );
          expect(module.parse(module.format(f))).toEqual(f);
        }),
      );
    },
  );
});
