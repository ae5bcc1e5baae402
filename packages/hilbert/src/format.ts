/** How text and LaTeX differ in the sums, products and fractions that this package writes. */
export interface Notation {
  /** Stands between two factors. */
  readonly times: string;
  power(base: string, exponent: number): string;
  ratio(numerator: bigint, denominator: bigint): string;
  /** A sum of `summands` parts over a product. Each factor is in brackets already. */
  fraction(numerator: string, summands: number, factors: readonly string[]): string;
}

/** Text that a computer algebra system reads back. */
export const TEXT: Notation = {
  times: "*",
  power: (base, exponent) => (exponent === 1 ? base : `${base}^${exponent < 0 ? `(${exponent})` : exponent}`),
  ratio: (numerator, denominator) => `${numerator}/${denominator}`,
  fraction(numerator: string, summands: number, factors: readonly string[]): string {
    if (factors.length === 0) return numerator;
    const denominator = factors.length > 1 ? `(${factors.join("*")})` : factors[0];
    return `${summands > 1 ? `(${numerator})` : numerator}/${denominator}`;
  },
};

/** LaTeX's math mode. */
export const LATEX: Notation = {
  times: " ",
  power: (base, exponent) => (exponent === 1 ? base : `${base}^{${exponent}}`),
  ratio: (numerator, denominator) => `\\frac{${numerator}}{${denominator}}`,
  fraction: (numerator, _, factors) =>
    factors.length === 0 ? numerator : `\\frac{${numerator}}{${factors.join("")}}`,
};

/** A rational multiple of a power of one variable. The fraction is in lowest terms and not zero. */
export interface Summand {
  readonly degree: number;
  readonly coefficient: bigint;
  readonly denominator?: bigint;
}

/** A polynomial in one variable, with its summands in the given order. */
export function writeSum(summands: readonly Summand[], variable: string, notation: Notation): string {
  const parts = summands.map(({ degree, coefficient, denominator = 1n }, i) => {
    const negative = coefficient < 0n;
    const sign = i === 0 ? (negative ? "-" : "") : negative ? " - " : " + ";
    const size = negative ? -coefficient : coefficient;
    const number = denominator === 1n ? `${size}` : notation.ratio(size, denominator);
    if (degree === 0) return sign + number;
    return sign + (number === "1" ? "" : number + notation.times) + notation.power(variable, degree);
  });
  return parts.join("") || "0";
}
