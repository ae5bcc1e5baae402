// Arithmetic on one column of the block: 16 accumulators, one for each row, side by side in memory.
//
// Lane is u32 for primes below 2^15 and u64 for the others. The compiler makes one copy of each generic
// function for each, and drops the branch of the other. An accumulator is never reduced modulo p while
// rows are added. It only stays below a multiple of p, the ceiling: p^2 in a u32, and p * 2^32 in a u64.
// For x below twice the ceiling, that is min(x, x - ceiling) on unsigned 32-bit words, in either width.
//
// With f64 for Lane, the functions hand over to wide/lanes.ts.

import * as wide from "./wide/lanes";
import { limbCount, setOne } from "./wide/limbs";

export let prime: u32 = 0;
/** The binary logarithm of the bytes that a column takes. */
export let columnShift: u32 = 0;
let ceiling: v128 = i32x4.splat(0);
/** For Montgomery's reduction with R = 2^32: 1/p modulo R, and R^2 modulo p. */
let primeInverse: u32 = 0;
let radixSquared: u32 = 0;
let inverse: u32 = 0;

/** Where the 16 residues by which the next row is multiplied are kept. */
let multipliers: usize = 0;
/** Each thread has a block of its own. Sparse rows give addresses in the first, and this leads on from there. */
export let blockOffset: usize = 0;

export function useLanes(multipliersAt: usize, offset: usize): void {
  multipliers = multipliersAt;
  blockOffset = offset;
}

/** The bytes of one value of a sparse row. */
export function valueSize<Lane>(): u32 {
  return isFloat<Lane>() ? 4 * limbCount : 4;
}

/** Returns the bytes that such a column takes. Of the prime, only the range of random multipliers is left here. */
export function useWideColumns(range: u32, bytes: u32): u32 {
  prime = range;
  columnShift = 32 - clz(bytes - 1);
  return 1 << columnShift;
}

export function usePrime<Lane>(p: u32): void {
  prime = p;
  columnShift = sizeof<Lane>() === 4 ? 6 : 7;
  if (sizeof<Lane>() === 4) {
    ceiling = i32x4.splat(p * p);
    return;
  }
  ceiling = i64x2.splat(u64(p) << 32);
  // Each step of Newton's iteration doubles the number of correct bits.
  primeInverse = p;
  for (let step = 0; step < 4; step++) primeInverse *= 2 - p * primeInverse;
  radixSquared = u32((u64.MAX_VALUE % p) + 1) % p;
}

function accumulate<Lane>(accumulators: v128, products: v128, bound: v128): v128 {
  const sum = v128.add<Lane>(accumulators, products);
  return i32x4.min_u(sum, i32x4.sub(sum, bound));
}

/** Adds four products to the accumulators in one quarter of a column. */
function addProducts<Lane>(cells: usize, factors: v128, value: v128, bound: v128): void {
  if (sizeof<Lane>() === 4) {
    // Both factors fit 15 bits, so the 16-bit dot product is their product, in one fast instruction.
    v128.store(cells, accumulate<Lane>(v128.load(cells), i32x4.dot_i16x8_s(factors, value), bound));
  } else {
    v128.store(cells, accumulate<Lane>(v128.load(cells), lowProducts(factors, value), bound));
    v128.store(cells, accumulate<Lane>(v128.load(cells, 16), highProducts(factors, value), bound), 16);
  }
}

/** The hot loop: adds a sparse row, times each lane's multiplier, to 1, 2 or 4 quarters of the lanes. */
function addToQuarters<Lane>(first: u32, count: u32, addresses: usize, values: usize, length: u32): void {
  const quarter = 4 * sizeof<Lane>();
  const factors = multipliers + 16 * first;
  const m0 = v128.load(factors);
  const m1 = v128.load(factors, 16);
  const m2 = v128.load(factors, 32);
  const m3 = v128.load(factors, 48);
  const offset = blockOffset + first * quarter;
  const bound = ceiling;
  for (const end = values + 4 * length; values < end; values += 4, addresses += 4) {
    const cells = load<usize>(addresses) + offset;
    const value = v128.load32_splat(values);
    inline.always(addProducts<Lane>(cells, m0, value, bound));
    if (count > 1) inline.always(addProducts<Lane>(cells + quarter, m1, value, bound));
    if (count > 2) inline.always(addProducts<Lane>(cells + 2 * quarter, m2, value, bound));
    if (count > 2) inline.always(addProducts<Lane>(cells + 3 * quarter, m3, value, bound));
  }
}

/**
 * Adds a sparse row, times each lane's multiplier, to the lanes whose bits are given. The multipliers of the others are
 * zero. In a sparse matrix, a pivot often has nothing to do in most of them.
 */
export function addRow<Lane>(lanes: u32, addresses: usize, values: usize, length: u32): void {
  if (isFloat<Lane>()) {
    wide.addRow(addresses, values, length);
    return;
  }
  // The lowest bit of each group of four says whether any of them is set.
  let quarters = (lanes | (lanes >> 1) | (lanes >> 2) | (lanes >> 3)) & 0x1111;
  const first = ctz(quarters) >> 2;
  if (popcnt(quarters) > 2) inline.always(addToQuarters<Lane>(0, 4, addresses, values, length));
  else if ((quarters & (quarters >> 4)) !== 0)
    inline.always(addToQuarters<Lane>(first, 2, addresses, values, length));
  else
    for (; quarters !== 0; quarters &= quarters - 1)
      inline.always(addToQuarters<Lane>(ctz(quarters) >> 2, 1, addresses, values, length));
}

function lowProducts(a: v128, b: v128): v128 {
  return i64x2.extmul_low_i32x4_u(a, b);
}

function highProducts(a: v128, b: v128): v128 {
  return i64x2.extmul_high_i32x4_u(a, b);
}

/** Four values below p * 2^32, each divided by 2^32 modulo p. */
function montgomery(first: v128, second: v128): v128 {
  const p = i32x4.splat(prime);
  const quotient = i32x4.mul(v128.shuffle<u32>(first, second, 0, 2, 4, 6), i32x4.splat(primeInverse));
  const difference = i32x4.sub(
    v128.shuffle<u32>(first, second, 1, 3, 5, 7),
    v128.shuffle<u32>(lowProducts(quotient, p), highProducts(quotient, p), 1, 3, 5, 7),
  );
  return i32x4.min_u(difference, i32x4.add(difference, p));
}

/** The residues of the four accumulators at an address. */
function residues<Lane>(address: usize): v128 {
  if (sizeof<Lane>() === 8) {
    const divided = montgomery(v128.load(address), v128.load(address, 16));
    const radix = i32x4.splat(radixSquared);
    return montgomery(lowProducts(divided, radix), highProducts(divided, radix));
  }
  // The quotient is below 2^15, so single precision misses it by 1 at most.
  const p = i32x4.splat(prime);
  const x = v128.load(address);
  const quotient = i32x4.trunc_sat_f32x4_s(f32x4.div(f32x4.convert_i32x4_s(x), f32x4.splat(f32(prime))));
  const rough = i32x4.sub(x, i32x4.mul(quotient, p));
  const positive = i32x4.min_u(rough, i32x4.add(rough, p));
  return i32x4.min_u(positive, i32x4.sub(positive, p));
}

/** Whether any accumulator of the column has been touched. */
export function isTouched<Lane>(column: usize): bool {
  if (isFloat<Lane>()) return wide.isTouched(column);
  let bits = v128.or(
    v128.or(v128.load(column), v128.load(column, 16)),
    v128.or(v128.load(column, 32), v128.load(column, 48)),
  );
  if (sizeof<Lane>() === 8) {
    bits = v128.or(bits, v128.or(v128.load(column, 64), v128.load(column, 80)));
    bits = v128.or(bits, v128.or(v128.load(column, 96), v128.load(column, 112)));
  }
  return v128.any_true(bits);
}

/** Clears a column, and sets the multipliers that cancel it. Returns a bit for each lane that was not zero. */
export function takeColumn<Lane>(column: usize): u32 {
  if (isFloat<Lane>()) return wide.takeColumn(column);
  const zero = i32x4.splat(0);
  let lanes: u32 = 0;
  for (let quarter: u32 = 0; quarter < 4; quarter++) {
    const address = column + quarter * 4 * sizeof<Lane>();
    const residue = residues<Lane>(address);
    const nonZero = i32x4.ne(residue, zero);
    v128.store(multipliers + 16 * quarter, v128.and(i32x4.sub(i32x4.splat(prime), residue), nonZero));
    lanes |= i32x4.bitmask(nonZero) << (4 * quarter);
    v128.store(address, zero);
    if (sizeof<Lane>() === 8) v128.store(address, zero, 16);
  }
  return lanes;
}

/** Puts a value into an empty lane of a column. */
export function putValue<Lane>(column: usize, lane: u32, value: usize): void {
  if (isFloat<Lane>()) wide.putValue(column, lane, value);
  else store<u32>(column + lane * sizeof<Lane>(), load<u32>(value));
}

export function writeOne<Lane>(value: usize): void {
  if (isFloat<Lane>()) setOne(value);
  else store<u32>(value, 1);
}

export function setMultiplier<Lane>(lane: u32, value: u32): void {
  if (isFloat<Lane>()) wide.setMultiplier(lane, value);
  else store<u32>(multipliers + 4 * lane, value);
}

/** Writes what a lane held in the column that was taken last. */
export function copyResidue<Lane>(lane: u32, value: usize): void {
  if (isFloat<Lane>()) wide.copyResidue(lane, value);
  else store<u32>(value, prime - load<u32>(multipliers + 4 * lane));
}

/** Makes the inverse of that residue the factor of `takeScaled`. */
export function invertResidue<Lane>(lane: u32): void {
  if (isFloat<Lane>()) wide.invertResidue(lane);
  else {
    inverse = invert(prime - load<u32>(multipliers + 4 * lane));
    // `takeScaled` divides by R twice.
    if (sizeof<Lane>() === 8) inverse = u32((u64(inverse) * radixSquared) % prime);
  }
}

/** A value below p * 2^32, divided by 2^32 modulo p. */
function dividedByRadix(value: u64): u32 {
  const difference = i32(value >> 32) - i32((u64(u32(value) * primeInverse) * prime) >> 32);
  return difference + ((difference >> 31) & prime);
}

/** Clears one lane of a column, and writes it times the factor. Tells whether that is not zero. */
export function takeScaled<Lane>(column: usize, lane: u32, value: usize): bool {
  if (isFloat<Lane>()) return wide.takeScaled(column, lane, value);
  const accumulator = u64(load<Lane>(column + lane * sizeof<Lane>()));
  if (accumulator === 0) return false;
  store<Lane>(column + lane * sizeof<Lane>(), 0);
  const product =
    sizeof<Lane>() === 4
      ? u32((accumulator * inverse) % prime)
      : dividedByRadix(u64(dividedByRadix(accumulator)) * inverse);
  store<u32>(value, product);
  return product !== 0;
}

export function invert(value: u32): u32 {
  let previous = prime;
  let previousFactor: i64 = 0;
  let factor: i64 = 1;
  while (value !== 1) {
    const quotient = previous / value;
    const remainder = previous - quotient * value;
    const nextFactor = previousFactor - i64(quotient) * factor;
    previous = value;
    value = remainder;
    previousFactor = factor;
    factor = nextFactor;
  }
  return u32(factor < 0 ? factor + prime : factor);
}
