import { withJson } from "@inv/monomial/internal";
import { ExtensionValue, presentationOf } from "../extensions/presentation.js";
import type { Field } from "../fields/field.js";
import { QQ } from "../fields/rational.js";
import type { Polynomial } from "../polynomial.js";
import { fraction, isZero, type RationalFunction } from "./arithmetic.js";
import { align, cancel, decompose, type Power } from "./factors.js";
import { comparePolynomials } from "./format.js";
import { widened, widthOf } from "./parts.js";

/** What a computation started from, and what it divided by. Every basis is one. */
export interface Assumed<C> {
  readonly generators: readonly Polynomial<C>[];
  readonly assumptions: readonly C[];
}

function isRationalFunction(value: unknown): value is RationalFunction {
  return typeof value === "object" && value !== null && "content" in value;
}

/** Lets `JSON.stringify` take a result with values of the field. A rational function is written as its text. */
export function withJsonOver<C, T extends object>(field: Field<C>, result: T): T {
  return withJson(result, (value) => (isRationalFunction(value) ? field.format(value as C) : undefined));
}

/**
 * The polynomials that a computation took to be non-zero: the factors of the generators' denominators and of
 * what it divided by. They are square-free and pairwise coprime, the shortest first. Where none of them
 * vanishes, the result holds for special values too. Over QQ and GF(p) there are none.
 */
export function assumedFactors<C>({ generators, assumptions }: Assumed<C>): C[] {
  const values = generators.flatMap((f) => f.coefficients);
  const sample = values[0] ?? assumptions[0];
  const presentation = sample instanceof ExtensionValue && presentationOf(sample.field as Field<C>);
  return presentation
    ? presentation.assumedFactors(values, assumptions)
    : rationalFactors(values, assumptions);
}

/** The same for the values of QQ(a, b). It passes over all others. */
export function rationalFactors<C>(values: readonly C[], assumptions: readonly C[]): C[] {
  let known: Power[] = [];
  const record = (powers: readonly Power[]): void => {
    if (powers.length > 0) known = align(known, powers).map(({ factor }) => ({ factor, exponent: 1 }));
  };
  const given = (values as readonly unknown[]).filter(isRationalFunction);
  const pivots = (assumptions as readonly unknown[]).filter(isRationalFunction).filter((a) => !isZero(a));
  if (given.length + pivots.length === 0) return [];
  const width = given.concat(pivots).reduce((most, a) => Math.max(most, widthOf(a)), 0);
  const divisors = pivots.map((a) => widened(a, width));
  for (const value of given.concat(divisors)) record(widened(value, width).denominator);
  for (const { numerator } of divisors.sort((a, b) => comparePolynomials(a.numerator, b.numerator))) {
    // Dividing by the known factors is far cheaper than finding them again.
    const { numerator: rest } = cancel(
      numerator,
      known.map(({ factor }) => ({ factor, exponent: Infinity })),
    );
    record(decompose(rest));
  }
  // Aligning with nothing brings in the splits that the last cancellation found.
  return align(known, [])
    .map(({ factor }) => factor.polynomial)
    .sort(comparePolynomials)
    .map((polynomial) => fraction(QQ.one, polynomial) as C);
}
