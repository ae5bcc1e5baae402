import { isPrime } from "@inv/arithmetic";
import { type Random, seededRandom, type Term } from "@inv/monomial";
import type { Field } from "../fields/field.js";
import { GF } from "../fields/prime.js";
import { degrees, type Multivariate } from "./multivariate.js";

/** GF(p) for a prime below 2^31. */
export type WordField = Field<number>;

/** A polynomial in one variable over a `WordField`: its coefficients from the constant one up. */
export type Univariate = readonly number[];

const wordFields: WordField[] = [];

/** The field of the `index`-th prime below 2^31, counted downwards. */
export function wordField(index: number): WordField {
  while (wordFields.length <= index) {
    let candidate = (wordFields.at(-1)?.characteristic ?? 2n ** 31n + 1n) - 2n;
    while (!isPrime(candidate)) candidate -= 2n;
    wordFields.push(GF(candidate) as WordField);
  }
  return wordFields[index];
}

/** A point without a zero coordinate. */
export function randomPoint(field: WordField, variableCount: number, random: Random): number[] {
  const units = Number(field.characteristic) - 1;
  return Array.from({ length: variableCount }, () => 1 + (random() % units));
}

/** The value of each term at a point. */
export function termValues(field: WordField, terms: readonly Term[], point: readonly number[]): number[] {
  const powers = point.map(() => [1]);
  return terms.map((term) => {
    let value = 1;
    for (let i = 0; i < term.length; i++) {
      if (term[i] === 0 || point[i] === 1) continue;
      const known = powers[i];
      while (known.length <= term[i]) known.push(field.multiply(known[known.length - 1], point[i]));
      value = field.multiply(value, known[term[i]]);
    }
    return value;
  });
}

/** The value of each term of `f` at a point, with its coefficient. */
export function summandValues(field: WordField, f: Multivariate, point: readonly number[]): number[] {
  return termValues(field, f.terms, point).map((value, i) =>
    field.multiply(value, field.fromInteger(f.coefficients[i])),
  );
}

/** Adds up values of the summands of `f` by their power of one variable. The last entry may be zero. */
export function gather(
  field: WordField,
  f: Multivariate,
  values: readonly number[],
  variable: number,
): Univariate {
  const sums = new Array<number>(degrees(f)[variable] + 1).fill(0);
  for (let i = 0; i < values.length; i++) {
    const power = f.terms[i][variable];
    sums[power] = field.add(sums[power], values[i]);
  }
  return sums;
}

/**
 * A gcd, up to a constant factor, by Euclid's algorithm. It avoids inverses, so on the short images that prevail here
 * it is two or three times as quick as the monic gcd of @inv/arithmetic.
 */
export function univariateGcd(field: WordField, first: Univariate, second: Univariate): Univariate {
  let a = trimmed(first.slice());
  let b = trimmed(second.slice());
  while (b.length > 1) {
    const nearlyEqual = a.length <= b.length + 1;
    const lead = b[b.length - 1];
    const inverse = nearlyEqual ? 1 : field.invert(lead);
    while (a.length >= b.length) {
      const shift = a.length - b.length;
      const factor = field.multiply(a.pop() as number, inverse);
      if (nearlyEqual) for (let i = 0; i < a.length; i++) a[i] = field.multiply(a[i], lead);
      for (let i = 0; i < b.length - 1; i++) {
        a[shift + i] = field.subtract(a[shift + i], field.multiply(factor, b[i]));
      }
      trimmed(a);
    }
    [a, b] = [b, a];
  }
  return b.length === 1 ? b : a;
}

function trimmed(coefficients: number[]): number[] {
  while (coefficients.length > 0 && coefficients[coefficients.length - 1] === 0) coefficients.pop();
  return coefficients;
}

const fixedPoints: number[][] = [];

/** `f` modulo a fixed prime, on the line through a fixed point along one variable. */
function image(f: Multivariate, variable: number): Univariate {
  const known = f.knownImages?.[variable];
  if (known) return known;
  const field = wordField(0);
  const variableCount = f.terms[0].length;
  fixedPoints[variableCount] ??= randomPoint(field, variableCount, seededRandom(variableCount));
  const values = summandValues(field, f, fixedPoints[variableCount]);
  // The values are the costly part, and they serve every variable.
  f.knownImages = degrees(f).map((_, i) => gather(field, f, values, i));
  return f.knownImages[variable];
}

/**
 * An upper bound on the degree of gcd(f, g) in one variable. It is always a bound, and nearly always sharp:
 * where a leading coefficient survives, the image of the gcd keeps its degree and divides both images.
 */
export function gcdDegreeBound(f: Multivariate, g: Multivariate, variable: number): number {
  const trivialBound = Math.min(degrees(f)[variable], degrees(g)[variable]);
  if (trivialBound === 0) return 0;
  const a = image(f, variable);
  const b = image(g, variable);
  if (a.at(-1) === 0 && b.at(-1) === 0) return trivialBound;
  return Math.min(trivialBound, univariateGcd(wordField(0), a, b).length - 1);
}
