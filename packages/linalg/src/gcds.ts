import { absolute, bitLength, integerGcd } from "@inv/arithmetic";
import { Kernel } from "./kernel.js";

/** Moving an integer into the kernel is quadratic in its 64-bit words. */
const MAX_WORDS = 64;

let shared: { readonly kernel: Kernel; readonly words: BigUint64Array } | undefined;

function write(words: BigUint64Array, start: number, count: number, value: bigint): void {
  for (let k = 0, rest = value; k < count; k++, rest >>= 64n) words[start + k] = rest;
}

/** Each word that is read makes a bigint, so the leading zeros are skipped in halves. */
function read(words: BigUint64Array, halves: Int32Array, start: number, count: number): bigint {
  let top = start + count - 1;
  while (top > start && (halves[2 * top] | halves[2 * top + 1]) === 0) top--;
  let value = words[top];
  for (let k = top - 1; k >= start; k--) value = (value << 64n) | words[k];
  return value;
}

/** The gcd of any integer with a positive one that is given first. */
export function gcdWith(modulus: bigint): (value: bigint) => bigint {
  const count = Math.ceil((bitLength(modulus) + 1) / 64);
  if (modulus < 2n ** 52n || count > MAX_WORDS) return (value) => integerGcd(value, modulus);
  if (!shared) {
    const kernel = new Kernel();
    kernel.reserve(4 * MAX_WORDS);
    shared = { kernel, words: new BigUint64Array(kernel.words.buffer) };
  }
  const { kernel, words } = shared;
  const own = new BigUint64Array(count);
  write(own, 0, count, modulus);
  return (value) => {
    words.set(own);
    write(words, count, count, absolute(value % modulus));
    kernel.call.descendByLehmer(0, 8 * count, 2 * count);
    const a = read(words, kernel.words, 0, count);
    const b = read(words, kernel.words, count, count);
    return b === 0n ? a : integerGcd(b, a % b);
  };
}
