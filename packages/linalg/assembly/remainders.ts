// The Chinese remainder theorem for many integers at once. With M the product of the primes, and y_i the
// residue times a weight that holds the inverse of M / p_i, the integer nearest to zero is
//   sum of y_i * (M / p_i)  -  round(sum of y_i / p_i) * M.
// Integers are limbs of 32 bits, least significant first, with room for a sign.

/** Adds `factor` times the limbs at `source` to those at `target`, and drops the last carry. */
function addMultiple(target: usize, source: usize, factor: u32, limbs: u32): void {
  let carry: u64 = 0;
  for (const end = target + 4 * limbs; target < end; target += 4, source += 4) {
    carry += u64(load<u32>(source)) * factor + load<u32>(target);
    store<u32>(target, u32(carry));
    carry >>= 32;
  }
}

function negate(integer: usize, limbs: u32): void {
  let carry: u64 = 1;
  for (const end = integer + 4 * limbs; integer < end; integer += 4) {
    carry += 0xffffffff - u64(load<u32>(integer));
    store<u32>(integer, u32(carry));
    carry >>= 32;
  }
}

/** Writes the limbs as ASCII hexadecimal digits, which JavaScript turns into a bigint in linear time. */
function writeDigits(integer: usize, limbs: u32, text: usize): void {
  for (let limb = integer + 4 * limbs; limb > integer; text += 8) {
    limb -= 4;
    // Spread the eight nibbles over eight bytes, and add the distance to "a" where one passes 9.
    let nibbles = u64(load<u32>(limb));
    nibbles = (nibbles | (nibbles << 16)) & 0x0000ffff0000ffff;
    nibbles = (nibbles | (nibbles << 8)) & 0x00ff00ff00ff00ff;
    nibbles = (nibbles | (nibbles << 4)) & 0x0f0f0f0f0f0f0f0f;
    const letters = ((nibbles + 0x0606060606060606) >> 4) & 0x0101010101010101;
    const digits = nibbles + 0x3030303030303030 + letters * 39;
    store<u64>(text, bswap<u64>(digits));
  }
}

/** Fills the table with M / p_i for each prime, and then -M. Each takes `count + 1` limbs. */
export function prepareRemainders(primes: usize, count: u32, table: usize): void {
  const limbs = count + 1;
  const product = table + 4 * limbs * count;
  memory.fill(product, 0, 4 * limbs);
  store<u32>(product, 1);
  // Adding p - 1 times an integer to itself multiplies it by p.
  for (let i: u32 = 0; i < count; i++) addMultiple(product, product, load<u32>(primes + 4 * i) - 1, limbs);
  for (let i: u32 = 0; i < count; i++) {
    const prime = u64(load<u32>(primes + 4 * i));
    let remainder: u64 = 0;
    for (let limb = limbs; limb-- > 0; ) {
      const dividend = (remainder << 32) | load<u32>(product + 4 * limb);
      store<u32>(table + 4 * (limbs * i + limb), u32(dividend / prime));
      remainder = dividend % prime;
    }
  }
  negate(product, limbs);
}

/**
 * Combines one residue for each prime, `stride` bytes apart. After the primes come their weights, room for
 * one integer, and the table. Writes a sign, "0x" and the digits.
 */
export function combineRemainders(
  primes: usize,
  count: u32,
  residues: usize,
  stride: u32,
  text: usize,
): void {
  const limbs = count + 1;
  const weights = primes + 4 * count;
  const sum = weights + 4 * count;
  const table = sum + 4 * limbs;
  memory.fill(sum, 0, 4 * limbs);
  let quotient: f64 = 0.5;
  for (let i: u32 = 0; i < count; i++) {
    const prime = load<u32>(primes + 4 * i);
    const factor = u32((u64(load<u32>(residues + stride * i)) * load<u32>(weights + 4 * i)) % prime);
    quotient += f64(factor) / f64(prime);
    addMultiple(sum, table + 4 * limbs * i, factor, limbs);
  }
  addMultiple(sum, table + 4 * limbs * count, u32(quotient), limbs);
  const negative = load<i32>(sum + 4 * count) < 0;
  if (negative) negate(sum, limbs);
  store<u8>(text, negative ? 0x2d : 0x2b);
  store<u16>(text, 0x7830, 1);
  writeDigits(sum, count, text + 3);
}
