import { DoesNotExistError, InputError, LimitError, lex, termDegree } from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  completeSystem,
  differentialOrder,
  regularPoint,
  SingularPointError,
  seriesBasis,
  seriesSolution,
} from "../src/index.js";
import {
  appell,
  applyRow,
  flatKilling,
  janetExample,
  randomEquations,
  sphereKilling,
  system,
} from "./systems.js";

/** The Taylor polynomials as functions of the variables. */
function asFunctions({ field }, point, series) {
  const steps = field.variables.map((name, i) => field.subtract(field.parameters.get(name), point[i]));
  const summand = ({ term, coefficient }) =>
    term
      .flatMap((count, i) => new Array(count).fill(steps[i]))
      .reduce((f, step) => field.multiply(f, step), coefficient);
  return series.map((summands) => summands.map(summand).reduce((f, g) => field.add(f, g), field.zero));
}

/** Whether all derivatives of f up to an order vanish at the point. */
function vanishes(field, f, point, order, from = 0) {
  if (order < 0 || field.isZero(f)) return true;
  const next = field.variables.map((_, i) => i).slice(from);
  return (
    field.isZero(field.evaluate(f, point)) &&
    next.every((i) => vanishes(field, field.derivative(f, i), point, order - 1, i))
  );
}

/** Substitutes a series into the original equations. */
function solves(given, { point, order }, series, withRightSides) {
  const { field } = given;
  const functions = asFunctions(given, point, series);
  return given.equations.every((equation, i) => {
    const residual = field.subtract(
      applyRow(field, equation, functions),
      withRightSides ? given.rightSides[i].explicit : field.zero,
    );
    return vanishes(field, residual, point, order - differentialOrder(equation));
  });
}

function checkedBasis(given, options) {
  const basis = seriesBasis(completeSystem(given), options);
  expect(solves(given, basis, basis.particular, true)).toBe(true);
  for (const { series } of basis.solutions) expect(solves(given, basis, series, false)).toBe(true);
  // Each solution has its own parametric derivative 1 and the others 0, so they are independent.
  const { field, module } = given;
  const parametric = basis.solutions
    .map(({ derivative }) => derivative)
    .filter(({ term }) => termDegree(term) <= options.order);
  for (const { derivative, series } of basis.solutions) {
    const functions = asFunctions(given, basis.point, series);
    for (const other of parametric) {
      const value = applyRow(field, module.monomial(field.one, other.term, other.component), functions);
      expect(field.format(field.evaluate(value, basis.point))).toBe(other === derivative ? "1" : "0");
    }
  }
  return basis;
}

describe("seriesBasis", () => {
  it.each([
    ["Janet's example", janetExample(), [0, 1, "-1/2"], 12],
    ["Janet's example under lex", janetExample({ termOrder: lex }), [1, 2, 3], 12],
    ["flat space", flatKilling(), undefined, 6],
    ["the sphere", sphereKilling(), [1, "1/2"], 3],
    ["Appell's system", appell(), [2, 3], 3],
    ["Appell's system with a parameter", appell("a", { parameters: ["a"] }), undefined, 3],
    ["Laplace's equation", system("xy", "u", ["u_xx + u_yy"]), undefined, 13],
    [
      "the heat equation, solved for u_t",
      system("tx", "u", ["u_t = u_xx"], { termOrder: lex }),
      undefined,
      13,
    ],
    ["Poisson's equation", system("xy", "u", ["u_xx + u_yy = 1/(1 - x*y)"]), [2, 1], 13],
    ["an exact differential", system("xy", "u", ["u_x = 1/y", "u_y = -x/y^2"]), undefined, 1],
  ])("solves %s", (_, given, at, count) => {
    expect(checkedBasis(given, { at, order: 6 }).solutions).toHaveLength(count);
  });

  it("solves random systems under random rankings", () => {
    fc.assert(
      fc.property(
        randomEquations,
        fc.constantFrom({}, { position: "pot" }, { termOrder: lex }),
        (equations, ranking) => {
          checkedBasis(system("xy", "uv", equations, ranking), { order: 3 });
        },
      ),
      { numRuns: 40 },
    );
  });

  it("refuses a singular point with the factor, and a point that works", () => {
    const completed = completeSystem(appell());
    const { field } = completed.system;
    expect(() => seriesBasis(completed, { at: [2, 2], order: 3 })).toThrow(SingularPointError);
    expect(() => seriesBasis(completed, { at: [2, 2], order: 3 })).toThrow(
      expect.objectContaining({
        message: expect.stringContaining("(x - y) vanishes"),
        hint: "the point x=2,y=-1 is regular",
      }),
    );
    expect(regularPoint(completed).map(field.format)).toEqual(["-1", "2"]);
    expect(() => seriesBasis(completeSystem(system("x", "u", ["u_x = 1/x"])), { at: [0], order: 3 })).toThrow(
      SingularPointError,
    );
  });

  it("says for which parameters the point is regular", () => {
    const given = system("x", "u", ["(x - a)*u_x = u"], { parameters: ["a"] });
    expect(seriesBasis(completeSystem(given), { at: [2], order: 1 }).nonZero.map(given.field.format)).toEqual(
      ["(a - 2)"],
    );
    expect(() => seriesBasis(completeSystem(given), { at: ["a"], order: 1 })).toThrow(SingularPointError);
  });

  it("refuses bad requests", () => {
    const completed = completeSystem(janetExample());
    for (const options of [
      { order: -1 },
      { order: 1, at: [1] },
      { order: 1, at: [1, 0.5, 1] },
      { order: 1, at: [1, "x", 1] },
    ]) {
      expect(() => seriesBasis(completed, options)).toThrow(InputError);
    }
    expect(() => seriesBasis(completed, { order: 1e9 })).toThrow(LimitError);
    const expand = (given) => () => seriesBasis(completeSystem(given), { order: 2 });
    expect(expand(system("xy", "u", ["u_x = y", "u_y = 0"]))).toThrow(DoesNotExistError);
    expect(expand(system("x", "u", ["u_x = f"], { rightHandSides: ["f"] }))).toThrow(
      "explicit right-hand sides",
    );
  });
});

describe("seriesSolution", () => {
  const oscillator = completeSystem(system("x", "u", ["u_xx + u"]));

  it("gives the sine", () => {
    const { series } = seriesSolution(oscillator, [["u_x", 1]], { order: 7 });
    const summands = series[0].map(
      ({ term, coefficient }) => `${term}: ${oscillator.system.field.format(coefficient)}`,
    );
    expect(summands).toEqual(["1: 1", "3: -1/6", "5: 1/120", "7: -1/5040"]);
  });

  it("meets initial values and right-hand sides together", () => {
    const given = system("x", "u", ["x*u_xx + u = x^2"], { parameters: ["a"] });
    const solution = seriesSolution(completeSystem(given), Object.entries({ u: "a", u_x: "1/2" }), {
      at: [3],
      order: 8,
    });
    expect(solves(given, solution, solution.series, true)).toBe(true);
    expect(solution.series[0].slice(0, 2).map(({ coefficient }) => given.field.format(coefficient))).toEqual([
      "a",
      "1/2",
    ]);
  });

  it("takes values of parametric derivatives only, once each", () => {
    const solve =
      (...values) =>
      () =>
        seriesSolution(oscillator, values, { order: 2 });
    expect(solve(["u_xxx", 1])).toThrow("u_xxx is a principal derivative");
    expect(solve(["2*u", 1])).toThrow("not a single derivative");
    expect(solve(["u_x", 1], ["u[x]", 2])).toThrow("two values");
  });
});
