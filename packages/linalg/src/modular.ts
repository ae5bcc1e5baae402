/** `a * b` modulo a prime below 2^31, for residues `a` and `b`. */
export function multiplyModulo(a: number, b: number, prime: number): number {
  // The rounded quotient leaves a remainder below the prime in size, so its low 32 bits are all of it.
  const remainder = (Math.imul(a, b) - Math.imul(Math.floor((a * b) / prime + 0.5), prime)) | 0;
  return remainder + ((remainder >> 31) & prime);
}

/** The map from integers of either sign to their residues modulo a prime below 2^31. */
export function residueMap(prime: number): (integer: bigint) => number {
  const modulus = BigInt(prime);
  return (integer) => (Number(integer % modulus) + prime) % prime;
}

function powerModulo(base: number, exponent: number, modulus: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = multiplyModulo(result, square, modulus);
    square = multiplyModulo(square, square, modulus);
  }
  return result;
}

/** The inverse of a non-zero residue modulo a prime below 2^31. */
export function invertModulo(a: number, prime: number): number {
  return a === 1 ? 1 : powerModulo(a, prime - 2, prime);
}

/** Whether `n` is a prime below 2^31. The three bases make the Miller-Rabin test a proof in this range. */
export function isWordPrime(n: number): boolean {
  if (!Number.isInteger(n) || n < 2 || n >= 2 ** 31) return false;
  const twos = 31 - Math.clz32((n - 1) & (1 - n));
  return [2, 7, 61].every((base) => {
    if (n % base === 0) return n === base;
    let power = powerModulo(base % n, (n - 1) >> twos, n);
    if (power === 1) return true;
    for (let i = 1; i < twos && power !== n - 1; i++) power = multiplyModulo(power, power, n);
    return power === n - 1;
  });
}
