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

test("residues have the digits that the field gives them", () => {
  const field = GF(2147483647);
  const ring = polynomialRing(field, ["x"]);
  const small = Array.from({ length: 10001 }, (_, i) => i + 1);
  const large = small.flatMap((i) => [i * 10001, i * 100000 - 1, 2147483647 - i * 107000]);
  for (const value of [...small, ...large, 1073741823, 1073741824])
    if (ring.format(ring.fromTerms(ring.parse("1").terms, [value])) !== field.format(value))
      expect.fail(`${value}`);
});
