import { involutiveBasis } from "@inv/basis";
import { InputError, LimitError } from "@inv/monomial";
import { freeModule, GF, rationalFunctionField } from "@inv/polynomial";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { differentialRing, functionField, pdeModule, solutionSpace } from "../src/index.js";
import { applyRow, randomEquations, system } from "./systems.js";

const field = functionField(["x", "y"], ["a"]);
const D = differentialRing(field);
const M = pdeModule(D, ["u", "v"]);

const operators = fc
  .array(fc.constantFrom("Dx", "x*Dy", "Dx^2/y", "a*y", "1/(x - y)*Dx*Dy", "3"), {
    minLength: 1,
    maxLength: 3,
  })
  .map((summands) => D.parse(summands.join(" + ")));

describe("differential operators", () => {
  it("follow Leibniz's rule", () => {
    expect(D.format(D.parse("Dx*x - x*Dx"))).toBe("1");
    expect(D.format(D.parse("Dx^2*(a/x)"))).toBe("a/x*Dx^2 - 2*a/x^2*Dx + 2*a/x^3");
    expect(D.latex(D.parse("(x*Dy)^2"))).toBe("x^{2} \\partial_{y}^{2}");
  });

  it("multiply as they compose", () => {
    const [f] = D.parse("(x^3 + a)/(x*y + 1)").coefficients;
    fc.assert(
      fc.property(operators, operators, (p, q) => {
        const composed = applyRow(field, p, [applyRow(field, q, [f])]);
        expect(field.equals(applyRow(field, D.multiply(p, q), [f]), composed)).toBe(true);
        const rows = freeModule(D, 2);
        const row = rows.fromEntries([p, q]);
        expect(rows.equals(rows.parse(rows.format(row)), row)).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it("work over a differential field of one's own", () => {
    const K = rationalFunctionField(["x", "y", "E"]);
    const E = K.parameters.get("E");
    const derivative = (f, i) =>
      i === 0 ? K.add(K.derivative(f, 0), K.multiply(E, K.derivative(f, 2))) : K.derivative(f, 1);
    const module = pdeModule(differentialRing({ ...K, variables: ["x", "y"], derivative }), ["u"]);
    // With E = exp(x), the first system is solved by exp(y*E).
    expect(solutionSpace(involutiveBasis(module, ["u_x = y*E*u", "u_y = E*u"])).description).toBe(
      "1 constant",
    );
    expect(solutionSpace(involutiveBasis(module, ["u_x = y*u", "u_y = E*u"])).description).toBe(
      "only the zero solution",
    );
  });

  it("refuse a positive characteristic, clashing names and Dxx", () => {
    const modular = { ...GF(7), variables: ["x"], derivative: () => 0 };
    expect(() => differentialRing(modular)).toThrow("characteristic 0");
    expect(() => pdeModule(D, ["a"])).toThrow("declared twice");
    expect(() => D.parse("Dxx")).toThrow("ambiguous");
  });
});

describe("equations", () => {
  it.each([
    "u_xxy",
    "u_yxx",
    "u[x,x,y]",
    "u_{xxy}",
    "u_{x,x,y}",
    "diff(u, x, x, y)",
    "diff(u(x, y), x, 2, y)",
    "diff(u_x, y, x)",
    "u_x[x,y]",
  ])("read %s", (text) => expect(M.format(M.parse(text))).toBe("u_xxy"));

  it("differentiate products, and read primes", () => {
    expect(M.format(M.parse("diff(x*y*u, x) = v/a"))).toBe("x*y*u_x + y*u - 1/a*v");
    const { module, equations } = system("t", "y", ["y'' + t y'"]);
    expect(module.format(equations[0])).toBe("y_tt + t*y_t");
  });

  it("are printed as they were typed", () => {
    for (const text of ["u_xy + y*u", "u[x,y] + y*u", "diff(u, x, y) + y*u", "diff(u, x, 40, y, 1)"]) {
      const { module, equations } = system("xy", "u", [text]);
      expect(module.format(equations[0])).toBe(text);
    }
    const { module, equations } = system(["x1", "x2"], ["f1"], ["f1_x1x2 + diff(x1^2, x1)*f1"]);
    expect(module.format(equations[0])).toBe("f1[x1,x2] + 2*x1*f1");
    expect(module.latex(equations[0])).toBe("{f_{1}}_{x_{1} x_{2}} + 2 x_{1} f_{1}");
  });

  it("read back in every notation", () => {
    fc.assert(
      fc.property(randomEquations, fc.constantFrom("subscript", "index", "diff"), (texts, notation) => {
        const { module, equations } = system("xy", "uv", texts, { notation });
        for (const f of equations) expect(module.equals(module.parse(module.format(f)), f)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  it.each([
    ["u_y + u*u_x", "the term u*u_x is not linear", 7],
    ["v + u_x^2", "the term u_x^2 is not linear", 5],
    ["1/u", "the term 1/u is not linear", 3],
    ["u_x + sin(x)*u", "sin(x) is not a rational function", 7],
    ["a(x)*u", "a(x) is not a rational function", 1],
    ["u_x = f", "f is not a declared name", 7],
    ["u_z", 'cannot differentiate by the subscript "z"', 1],
    ["diff(u, a)", "cannot differentiate by a", 1],
    ["u(x)", "the arguments of u must be the variables x, y", 1],
    ["u'", "a prime does not say", 1],
    ["u_x = x", "has no unknown", 1],
  ])("refuse %s by name", (text, message, column) => {
    expect(() => M.parse(text)).toThrow(InputError);
    expect(() => M.parse(text)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(message),
        location: expect.objectContaining({ column }),
      }),
    );
  });

  it("limit the order of a derivative", () => {
    expect(() => M.parse("diff(u, x, 1000000000)")).toThrow(LimitError);
  });

  it("keep their right-hand sides, wherever they stand", () => {
    const given = system("xy", "u", ["u_x - f_y + 1 = x*y"], { rightHandSides: ["f"] });
    const [{ linear, explicit }] = given.rightSides;
    expect([given.rightModule.format(linear), given.field.format(explicit)]).toEqual(["f_y", "(x*y - 1)"]);
    expect(given.homogeneous).toBe(false);
  });
});
