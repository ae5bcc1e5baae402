import { invertModulo, multiplyModulo, rank } from "@inv/linalg";
import type { Control } from "@inv/monomial";
import { type Field, QQ, type Rational } from "@inv/polynomial";
import type { Block } from "./blocks.js";

/** Any prime will do: an unlucky one costs time, never correctness. */
export const PROBING_PRIME = 1073741827;

/** The prime to work with, and the residue of a coefficient, which is NaN if it has none. */
function residues<C>(field: Field<C>): { prime: number; residueOf: (value: C) => number } | undefined {
  if (typeof field.one === "number") return { prime: Number(field.characteristic), residueOf: Number };
  if ((field as Field<unknown>) !== QQ) return undefined;
  const prime = PROBING_PRIME;
  const modulo = (integer: bigint): number => (Number(integer % BigInt(prime)) + prime) % prime;
  const residueOf = (value: C): number => {
    const { numerator, denominator } = value as Rational;
    const divisor = modulo(denominator);
    return divisor === 0
      ? Number.NaN
      : multiplyModulo(modulo(numerator), invertModulo(divisor, prime), prime);
  };
  return { prime, residueOf };
}

/**
 * The rank of a block, less its pivots, modulo a prime. Over a field of that characteristic it is the rank, and
 * over QQ a lower bound. It is `undefined` where the coefficients have no residues.
 */
export function modularRanks<C>(
  field: Field<C>,
  coefficients: readonly C[],
): (block: Block) => number | undefined {
  const modular = residues(field);
  const reduced: number[] = [];
  return ({ rows, columnCount, pivotCount }) => {
    if (!modular) return undefined;
    if (rows.length === pivotCount) return 0;
    while (reduced.length < coefficients.length)
      reduced.push(modular.residueOf(coefficients[reduced.length]));
    const matrix = rows.map(({ columns, values }) => ({
      columns,
      values: values.map((value) => reduced[value]),
    }));
    if (matrix.some(({ values }) => values.includes(Number.NaN))) return undefined;
    return rank(matrix, columnCount, modular.prime) - pivotCount;
  };
}

/** The rank of a block, less its pivots, by Gaussian elimination over the field. */
export function exactRank<C>(
  field: Field<C>,
  coefficients: readonly C[],
  block: Block,
  control: Control,
): number {
  // For each leading column, the tail of its row, scaled so that the leading entry is -1.
  const tails = new Map<number, (readonly [number, C])[]>();
  const sums = new Array<C>(block.columnCount).fill(field.zero);
  for (const { columns, values } of block.rows) {
    control.signal?.throwIfAborted();
    const rest: [number, C][] = [];
    for (const [i, column] of columns.entries()) sums[column] = coefficients[values[i]];
    for (let column = 0; column < block.columnCount; column++) {
      const entry = sums[column];
      if (entry === field.zero || field.isZero(entry)) continue;
      sums[column] = field.zero;
      const tail = rest.length === 0 ? tails.get(column) : undefined;
      if (!tail) rest.push([column, entry]);
      else
        for (const [other, value] of tail) sums[other] = field.add(sums[other], field.multiply(entry, value));
    }
    if (rest.length === 0) continue;
    const factor = field.negate(field.invert(rest[0][1]));
    tails.set(
      rest[0][0],
      rest.slice(1).map(([column, entry]) => [column, field.multiply(factor, entry)]),
    );
  }
  return tails.size - block.pivotCount;
}
