// Compares bases with code that shares nothing with the packages, so that it can judge them.
import { createHash } from "node:crypto";
import type { System } from "./systems.js";

/** Answers over QQ are compared modulo this prime. */
const LARGE_PRIME = 2147483629;

function product(a: number, b: number, p: number): number {
  return (((a * (b >>> 16)) % p) * 65536 + a * (b & 65535)) % p;
}

function inverse(value: number, p: number): number {
  let result = 1;
  for (let square = value, rest = p - 2; rest > 0; rest >>>= 1, square = product(square, square, p))
    if (rest & 1) result = product(result, square, p);
  return result;
}

function mixed(hash: number, word: number): number {
  const bits = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) ^ (bits >>> 13);
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const [SPACE, STAR, PLUS, MINUS, SLASH, CARET] = Array.from(" *+-/^", (sign) => sign.charCodeAt(0));

/** Each coefficient, with a hash of its term that ignores the order of the factors. Outputs reach 150 MB, so it scans. */
function summandsOf(text: string, p: number): { terms: number[]; values: number[] } {
  const terms: number[] = [];
  const values: number[] = [];
  let at = 0;
  const peek = (): number => {
    while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
    return at < text.length ? text.charCodeAt(at) : PLUS;
  };
  const skip = (code: number): boolean => {
    if (peek() !== code) return false;
    at++;
    return true;
  };
  const number = (modulus: number): number => {
    if (!isDigit(peek())) return 1;
    let value = 0;
    for (; isDigit(text.charCodeAt(at)); at++)
      value = (value < 2 ** 48 ? value : value % modulus) * 10 + text.charCodeAt(at) - 48;
    return value % modulus;
  };
  for (peek(); at < text.length; ) {
    const isNegative = skip(MINUS);
    if (!isNegative) skip(PLUS);
    const numerator = number(p);
    const value = skip(SLASH) ? product(numerator, inverse(number(p), p), p) : numerator;
    let term = 0;
    for (skip(STAR); peek() !== PLUS && peek() !== MINUS; skip(STAR)) {
      let name = 1;
      for (
        let code = peek();
        code !== STAR && code !== PLUS && code !== MINUS && code !== CARET;
        at++, code = peek()
      )
        name = mixed(name, code);
      term = (term + mixed(name, skip(CARET) ? number(2 ** 32) : 1)) | 0;
    }
    terms.push(term);
    values.push(isNegative ? (p - value) % p : value);
  }
  return { terms, values };
}

/** A polynomial up to a scalar, and up to the order of its terms. */
function fingerprint(text: string, p: number): string {
  const { terms, values } = summandsOf(text, p);
  const scalar = inverse(values[terms.indexOf(terms.reduce((a, b) => Math.min(a, b)))], p);
  const sum = terms.reduce(
    (total, term, k) => total + mixed(mixed(1, term), product(values[k], scalar, p)),
    0,
  );
  return `${terms.length} ${sum}`;
}

/** The same for two lists of polynomials that differ only in order, notation and scalar factors. */
export function basisDigest(elements: readonly string[], { characteristic }: System): string {
  const nonZero = elements.filter((element) => element.trim() !== "0");
  const hash = createHash("sha256");
  for (const line of nonZero.map((element) => fingerprint(element, characteristic || LARGE_PRIME)).sort())
    hash.update(`${line}\n`);
  return `${nonZero.length} elements, digest ${hash.digest("hex").slice(0, 16)}`;
}
