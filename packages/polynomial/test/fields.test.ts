import { InputError } from "@inv/monomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GF, integerGcd, isPrime, polynomialRing, QQ, rational } from "../src/index.js";
import { FIELDS } from "./fields.js";

describe.each(FIELDS)("$field.name", ({ field, value }) => {
  const { add, subtract, multiply, negate, invert, zero, one, fromInteger } = field;
  const same = (a, b) => {
    expect(field.equals(a, b), `${field.format(a)} = ${field.format(b)}`).toBe(true);
  };

  test("is a field", () => {
    fc.assert(
      fc.property(value, value, value, (a, b, c) => {
        for (const operation of [add, multiply]) {
          same(operation(a, b), operation(b, a));
          same(operation(operation(a, b), c), operation(a, operation(b, c)));
        }
        same(multiply(a, add(b, c)), add(multiply(a, b), multiply(a, c)));
        same(add(a, zero), a);
        same(multiply(a, one), a);
        same(add(a, negate(a)), zero);
        same(add(subtract(a, b), b), a);
        if (!field.isZero(a)) same(multiply(a, invert(a)), one);
        expect(field.equals(a, b)).toBe(field.isZero(subtract(a, b)));
      }),
    );
    expect(field.equals(zero, one)).toBe(false);
    expect(() => invert(zero)).toThrow(InputError);
  });

  test("is an image of the integers, with the characteristic as kernel", () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt(), (m, n) => {
        same(add(fromInteger(m), fromInteger(n)), fromInteger(m + n));
        same(multiply(fromInteger(m), fromInteger(n)), fromInteger(m * n));
        expect(field.isZero(fromInteger(m))).toBe(
          (field.characteristic ? m % field.characteristic : m) === 0n,
        );
      }),
      { numRuns: 300 },
    );
    same(fromInteger(field.characteristic), zero);
  });

  test("prints what parses back, also before a variable", () => {
    const ring = polynomialRing(field, ["x"]);
    fc.assert(fc.property(value, (a) => same(ring.parse(`${field.format(a)}*x`).coefficients[0] ?? zero, a)));
  });
});

test("fractions are kept in lowest terms, and residues print around zero", () => {
  expect(rational(6n, -4n)).toEqual({ numerator: -3n, denominator: 2n });
  expect(QQ.latex(rational(6n, -4n))).toBe("-\\frac{3}{2}");
  expect([3, 4, 6].map(GF(7).format)).toEqual(["3", "-3", "-1"]);
  expect(() => rational(1n, 0n)).toThrow(InputError);
});

test.each([0, 1, -7, 4, 2.5, Number.NaN, 2 ** 61, 3215031751n])("GF(%s) is refused", (p) => {
  expect(() => GF(p)).toThrow(InputError);
});

describe("isPrime", () => {
  test("agrees with a sieve", () => {
    const prime = Array.from({ length: 20000 }, (_, n) => n >= 2);
    for (let n = 2; n * n < prime.length; n++) for (let k = n * n; k < prime.length; k += n) prime[k] = false;
    expect(prime.flatMap((truth, n) => (isPrime(BigInt(n)) === truth ? [] : [n]))).toEqual([]);
  });

  test.each([
    ["a Carmichael number", [211n, 421n, 631n]],
    ["a strong Lucas pseudoprime", [53n, 103n]],
    ["a strong pseudoprime to base 2", [53n, 157n]],
    ["one that is a square", [1093n, 1093n]],
    ["one to the bases up to 7", [151n, 751n, 28351n]],
    ["one to the bases up to 23", [149491n, 747451n, 34233211n]],
    ["one to the bases up to 37", [399165290221n, 798330580441n]],
    ["a Fermat number", [274177n, 67280421310721n]],
  ])("sees through %s", (_, factors) => {
    expect(factors.every(isPrime)).toBe(true);
    expect(isPrime(factors.reduce((a, b) => a * b))).toBe(false);
  });

  test("finds the Mersenne primes", () => {
    const exponents = Array.from({ length: 130 }, (_, n) => n).filter((n) => isPrime(2n ** BigInt(n) - 1n));
    expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
  });
});

test("integerGcd agrees with Euclid, at every size", () => {
  const integer = fc
    .constantFrom(2n, 30n, 52n, 53n, 64n, 300n, 1100n)
    .chain((bits) => fc.bigInt(-(2n ** bits), 2n ** bits));
  fc.assert(
    fc.property(integer, integer, integer, (a, b, common) => {
      let [x, y] = [a * common, b * common];
      while (y !== 0n) [x, y] = [y, x % y];
      expect(integerGcd(a * common, b * common)).toBe(x < 0n ? -x : x);
    }),
    { numRuns: 1500 },
  );
});
