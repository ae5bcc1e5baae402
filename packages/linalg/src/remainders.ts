import { invertModulo, multiplyModulo, residueMap } from "@inv/arithmetic";
import { Kernel } from "./kernel.js";

/** The characters before the digits of an integer: its sign, and "0x". */
const PREFIX = 3;

/** One kernel serves all, and holds the table of the last that used it. */
let shared: { readonly kernel: Kernel; readonly decoder: TextDecoder; user?: Remainders } | undefined;

/** Chinese remaindering over a fixed list of distinct primes below 2^31. */
export class Remainders {
  /** The product of the primes. */
  readonly modulus: bigint;
  private readonly primes: readonly number[];
  /** For each prime, the inverse of the product of the others. */
  private readonly inverses: readonly number[];
  private scale: bigint | undefined;

  constructor(primes: readonly number[]) {
    this.combine = this.combine.bind(this);
    this.primes = [...primes];
    this.modulus = primes.reduce((product, prime) => product * BigInt(prime), 1n);
    this.inverses = primes.map((prime) =>
      invertModulo(residueMap(prime)(this.modulus / BigInt(prime)), prime),
    );
  }

  /**
   * For each position from `from` up to `to`, an integer congruent to `scale * images[i][position]` modulo
   * the i-th prime. It is the one nearest to zero, unless it is within rounding of half the modulus.
   */
  combine(images: readonly Int32Array[], from: number, to: number, scale = 1n): bigint[] {
    shared ??= { kernel: new Kernel(), decoder: new TextDecoder() };
    const { kernel, decoder } = shared;
    const count = this.primes.length;
    const size = to - from;
    // The layout that assembly/remainders.ts expects, in words, and then the residues and the text.
    const tableAt = 3 * count + 1;
    const residuesAt = tableAt + (count + 1) ** 2;
    const textAt = residuesAt + count * size;
    const width = PREFIX + 8 * count;
    kernel.reserve(textAt + Math.ceil((size * width) / 4));
    const { words, call } = kernel;
    if (shared.user !== this) {
      words.set(this.primes);
      call.prepareRemainders(0, count, 4 * tableAt);
      shared.user = this;
      this.scale = undefined;
    }
    if (this.scale !== scale) {
      this.scale = scale;
      this.primes.forEach((prime, i) => {
        words[count + i] = multiplyModulo(residueMap(prime)(scale), this.inverses[i], prime);
      });
    }
    for (let i = 0; i < count; i++) words.set(images[i].subarray(from, to), residuesAt + i * size);
    for (let k = 0; k < size; k++)
      call.combineRemainders(0, count, 4 * (residuesAt + k), 4 * size, 4 * textAt + k * width);
    const text = decoder.decode(new Uint8Array(words.buffer, 4 * textAt, size * width));
    const integers: bigint[] = [];
    for (let at = 0; at < text.length; at += width) {
      const magnitude = BigInt(text.slice(at + 1, at + width));
      integers.push(text[at] === "-" ? -magnitude : magnitude);
    }
    return integers;
  }
}
