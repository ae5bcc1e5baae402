import { formatTerm, MAX_EXPONENT } from "@inv/monomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSum, GF, polynomialRing, QQ, rationalFunctionField } from "../src/index.js";

const PARAMETERS = rationalFunctionField(["α"]);

test.each([QQ, GF(3), GF(7), GF(2147483647), PARAMETERS])(
  "bytes give the same text as strings over $name",
  (field) => {
    const ring = polynomialRing(field, ["x", "λ", "y12", "x_long"]);
    const exponent = fc.oneof(fc.nat(2), fc.constantFrom(9, 10, 31, 32, MAX_EXPONENT));
    const texts = [
      "1",
      "-1",
      "11",
      "-1/2",
      "10^400",
      ...(field === PARAMETERS ? ["α", "-α^2", "(1 - α)/(α + 2)"] : []),
    ];
    const summands = fc.array(
      fc.tuple(fc.tuple(exponent, exponent, exponent, exponent), fc.constantFrom(...texts)),
    );
    fc.assert(
      fc.property(summands, (list) => {
        const f = ring.sum(list.map(([term, text]) => ring.multiplyByTerm(term, ring.parse(text))));
        const wanted = formatSum(
          f,
          (c) => field.format(c),
          ({ term }) => formatTerm(term, ring.variables),
          "*",
        );
        expect(ring.format(f)).toBe(wanted);
      }),
    );
  },
);
