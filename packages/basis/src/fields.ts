import { type Field, integerGcd, type Rational } from "@inv/polynomial";

/** Whether the field is GF(p) for a prime below 2^31, whose values are numbers. */
export function isWordField(field: Field<unknown>): field is Field<number> {
  return field.characteristic < 2 ** 31 && field.name === `GF(${field.characteristic})` && field.one === 1;
}

/** Fractions over one positive denominator. */
export interface ScaledVector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** The fractions over their least common denominator. */
export function overCommonDenominator(fractions: readonly Rational[]): ScaledVector {
  let common = 1n;
  for (const { denominator } of fractions) {
    if (common % denominator !== 0n) common *= denominator / integerGcd(common, denominator);
  }
  return {
    numerators: fractions.map(({ numerator, denominator }) => numerator * (common / denominator)),
    denominator: common,
  };
}
