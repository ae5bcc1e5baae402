import type { Term } from "@inv/monomial";
import type { Field } from "./fields/field.js";
import type { Polynomial } from "./polynomial.js";

const SPACE = 32;
const STAR = 42;
const PLUS = 43;
const MINUS = 45;
const CARET = 94;
const ZERO = 48;
const MAX_DIGITS = 10;

/** A factor such as `*x3^2` is kept as eight bytes, if it fits them and its exponent is below this. */
const KEPT_EXPONENTS = 32;
const FACTOR_BYTES = 8;

/** Copying a text in one call pays from this length on. */
const LONG_TEXT = 16;

/** The digits of a number below 10000, as the bytes of a word. Each step divides all the fields at once. */
function fourDigits(value: number): number {
  const hundreds = (value * 5243) >> 19;
  const pairs = hundreds | ((value - 100 * hundreds) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return (tens | ((pairs - 10 * tens) << 8)) + 0x30303030;
}

/**
 * Writes polynomials as `formatSum` and `formatTerm` would, but into bytes. Joining strings costs several
 * times as much, and printing is a good part of a large run.
 */
export class TextWriter<C> {
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder();
  private readonly names: readonly Uint8Array[];
  /** The most bytes that a term, and the sign before it, can take. */
  private readonly termRoom: number;
  /** For each variable and exponent: the factor in two words, and its length, which is -1 until it is kept. */
  private readonly factors: Int32Array;
  private readonly lengths: Int8Array;
  private bytes = new Uint8Array(256);
  private view = new DataView(this.bytes.buffer);

  /** A prime says that the coefficients are numbers, which the field writes between -p/2 and p/2. */
  constructor(
    private readonly field: Field<C>,
    variables: readonly string[],
    private readonly prime = 0,
  ) {
    this.names = variables.map((name) => this.encoder.encode(name));
    this.termRoom = this.names.reduce((sum, name) => sum + name.length + 2 + MAX_DIGITS, 4 + FACTOR_BYTES);
    this.factors = new Int32Array(2 * KEPT_EXPONENTS * variables.length);
    this.lengths = new Int8Array(KEPT_EXPONENTS * variables.length).fill(-1);
    for (let at = 0; at < this.lengths.length; at += KEPT_EXPONENTS) this.lengths[at] = 0;
  }

  write({ terms, coefficients }: Polynomial<C>): string {
    if (terms.length === 0) return "0";
    let end = 0;
    for (let i = 0; i < terms.length; i++) {
      const start = end + 3;
      end =
        this.prime > 0
          ? this.putResidue(coefficients[i] as number, end)
          : this.putCoefficient(coefficients[i], end);
      const { bytes } = this;
      if (end > start + 1 || bytes[start] !== ZERO + 1) {
        end = this.putFactors(terms[i].term, end);
        continue;
      }
      // In place of a 1, the factors move up by two, and their first star falls on the space.
      end = this.putFactors(terms[i].term, start - 1);
      bytes[start - 1] = SPACE;
      if (end >= start) continue;
      bytes[start] = ZERO + 1;
      end = start + 1;
    }
    // The first sign goes without its spaces, or goes altogether.
    const isNegative = this.bytes[1] === MINUS;
    this.bytes[2] = MINUS;
    return this.decoder.decode(this.bytes.subarray(isNegative ? 2 : 3, end));
  }

  /** Begins a summand with ` + `, or with ` - ` for a 1, and makes room for it. */
  private putSign(isNegative: number, at: number, coefficientRoom: number): number {
    const length = at + coefficientRoom + this.termRoom;
    if (length > this.bytes.length) {
      const bytes = new Uint8Array(2 * length);
      bytes.set(this.bytes);
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer);
    }
    this.view.setInt32(at, SPACE | ((PLUS + (MINUS - PLUS) * isNegative) << 8) | (SPACE << 16), true);
    return at + 3;
  }

  /** Signs and digits are random, so nothing here branches on them. */
  private putResidue(value: number, at: number): number {
    const negated = (this.prime - value) | 0;
    const isNegative = (negated - value) >>> 31;
    const size = value + ((negated - value) & -isNegative);
    const start = this.putSign(isNegative, at, MAX_DIGITS);
    const high = (size / 10000) | 0;
    if (high === 0) return this.putLeadingDigits(size, start);
    const top = (high / 10000) | 0;
    let end = this.putLeadingDigits(top > 0 ? top : high, start);
    if (top > 0) {
      this.view.setInt32(end, fourDigits(high - 10000 * top), true);
      end += 4;
    }
    this.view.setInt32(end, fourDigits(size - 10000 * high), true);
    return end + 4;
  }

  /** A number below 10000. */
  private putLeadingDigits(value: number, at: number): number {
    const zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31) + ((value - 1000) >>> 31);
    this.view.setInt32(at, fourDigits(value) >>> (8 * zeros), true);
    return at + 4 - zeros;
  }

  private putCoefficient(value: C, at: number): number {
    const text = this.field.format(value);
    const from = text.charCodeAt(0) === MINUS ? 1 : 0;
    const start = this.putSign(from, at, 3 * text.length);
    const { bytes } = this;
    let bits = text.length < LONG_TEXT ? 0 : 128;
    for (let k = from; k < text.length && bits < 128; k++) {
      bits |= text.charCodeAt(k);
      bytes[start + k - from] = text.charCodeAt(k);
    }
    if (bits < 128) return start + text.length - from;
    return start + this.encoder.encodeInto(text.slice(from), bytes.subarray(start)).written;
  }

  /** Appends each factor of a term, with a star before it. The exponent 0 takes no branch, and gives no bytes. */
  private putFactors(term: Term, at: number): number {
    const { view, factors, lengths } = this;
    let end = at;
    for (let variable = 0; variable < term.length; variable++) {
      const exponent = term[variable];
      const kept = KEPT_EXPONENTS * variable + exponent;
      if (exponent >= KEPT_EXPONENTS || lengths[kept] < 0) {
        end = this.spellFactor(variable, exponent, end);
        continue;
      }
      view.setInt32(end, factors[2 * kept], true);
      view.setInt32(end + 4, factors[2 * kept + 1], true);
      end += lengths[kept];
    }
    return end;
  }

  private spellFactor(variable: number, exponent: number, at: number): number {
    const { bytes, view } = this;
    const name = this.names[variable];
    let end = at;
    bytes[end++] = STAR;
    for (let k = 0; k < name.length; k++) bytes[end++] = name[k];
    if (exponent > 1) {
      bytes[end++] = CARET;
      const digits = `${exponent}`;
      for (let k = 0; k < digits.length; k++) bytes[end++] = digits.charCodeAt(k);
    }
    if (exponent < KEPT_EXPONENTS && end - at <= FACTOR_BYTES) {
      const kept = KEPT_EXPONENTS * variable + exponent;
      this.factors[2 * kept] = view.getInt32(at, true);
      this.factors[2 * kept + 1] = view.getInt32(at + 4, true);
      this.lengths[kept] = end - at;
    }
    return end;
  }
}
