import { DoesNotExistError, degrevlex, lex } from "@inv/monomial";
import { GF, polynomialRing, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { groebnerBasis, regularCoordinates } from "../src/index.js";
import { systems, texts } from "./arbitraries.js";

function substitute(module, f, forms) {
  return module.sum(
    f.terms.map(({ term, component }, i) =>
      term
        .flatMap((exponent, variable) => new Array(exponent).fill(forms[variable]))
        .reduce(
          (product, form) => module.multiply(form, product),
          module.monomial(f.coefficients[i], undefined, component),
        ),
    ),
  );
}

test("the substitution gives the basis, and the inverse undoes it", () => {
  const unshifted = systems({ fields: [QQ, GF(32003)], orders: [degrevlex, degrevlex, lex] });
  fc.assert(
    fc.property(unshifted, ({ module, generators }) => {
      const { ring } = module;
      const { basis, substitution, inverse } = regularCoordinates(module, generators, { seed: 1 });
      const moved = groebnerBasis(
        module,
        generators.map((g) => substitute(module, g, substitution)),
      );
      expect(basis.division.name).toBe("pommaret");
      expect(texts(basis, basis.groebner())).toEqual(texts(moved));
      expect(substitution.map((form) => ring.format(substitute(ring, form, inverse)))).toEqual(
        ring.variables,
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 40) },
  );
});

test("the change is sparse, and none is made without need", () => {
  const R = polynomialRing(QQ, ["x", "y", "z"]);
  const change = (generators) => regularCoordinates(R, generators).substitution.map((form) => R.format(form));
  expect(change(["x*y"])).toEqual(["x", "x + y", "z"]);
  expect(change(["x^2", "y^2"])).toEqual(["x", "y", "z"]);
});

test("a field that is too small is named", () => {
  const attempt = (p) => () => regularCoordinates(polynomialRing(GF(p), ["x", "y"]), ["x*y*(x + y)"]);
  expect(attempt(2)).toThrow(DoesNotExistError);
  expect(attempt(2)).toThrow("GF(2) is too small");
  expect(attempt(3)).not.toThrow();
});
