// A term is packed into a key: the numbers that the order compares, most significant first, each in a field
// of 1, 2 or 4 bytes. They are exponents, degrees and the component, all linear in the exponents, so that a
// product of terms is a sum of keys. The top bit of a field is a guard, which shows overflow after a sum.
//
// Unpacked, a term is an array of its exponents followed by its component.

import { overflow } from "./host";

export type Term = StaticArray<i32>;

/** How one entry of an unpacked term enters a key, and the degree by which pairs are scheduled. */
export class Placement {
  field: i32 = 0;
  /** The field of the degree that the entry counts in, or -1. */
  degreeField: i32 = -1;
  fieldWeight: i32 = 0;
  weight: i32 = 0;
}

export class Packing {
  /** The bytes of a key: a multiple of 16. */
  readonly keySize: u32;
  readonly guards: u32;
  readonly placements: Placement[] = [];
  /** For each field, whether the smaller value makes the greater term. */
  readonly reversed: StaticArray<bool>;
  /** The degree of each basis vector. */
  readonly shifts: StaticArray<i32>;
  private readonly sums: StaticArray<i64>;

  constructor(
    readonly variableCount: i32,
    readonly rank: i32,
    readonly fieldCount: i32,
    readonly fieldSize: i32,
  ) {
    this.keySize = max(16, (fieldCount * fieldSize + 15) & ~15);
    this.guards = fieldSize === 1 ? 0x80808080 : fieldSize === 2 ? 0x80008000 : 0x80000000;
    this.reversed = new StaticArray<bool>(fieldCount);
    this.shifts = new StaticArray<i32>(rank);
    this.sums = new StaticArray<i64>(fieldCount);
  }

  newTerm(): Term {
    return new StaticArray<i32>(this.variableCount + 1);
  }

  degreeOf(term: Term): i64 {
    let degree = i64(this.shifts[term[this.variableCount]]);
    for (let i = 0; i < this.variableCount; i++) degree += i64(this.placements[i].weight) * term[i];
    return degree;
  }

  pack(term: Term, key: usize): void {
    const sums = this.sums.fill(0);
    for (let i = 0; i < this.placements.length; i++) {
      const placement = this.placements[i];
      const share = i < this.variableCount ? i64(placement.fieldWeight) * term[i] : i64(this.shifts[term[i]]);
      sums[placement.field] = term[i];
      if (placement.degreeField >= 0) sums[placement.degreeField] += share;
    }
    memory.fill(key, 0, this.keySize);
    for (let field = 0; field < this.fieldCount; field++) {
      if (sums[field] >> (8 * this.fieldSize - 1) !== 0) overflow();
      if (this.fieldSize === 1) store<u8>(key + field, u8(sums[field]));
      else if (this.fieldSize === 2) store<u16>(key + 2 * field, u16(sums[field]));
      else store<u32>(key + 4 * field, u32(sums[field]));
    }
  }

  field(key: usize, field: i32): i32 {
    if (this.fieldSize === 1) return load<u8>(key + field);
    return this.fieldSize === 2 ? i32(load<u16>(key + 2 * field)) : load<i32>(key + 4 * field);
  }

  /** A ring has no field for the component, which stays 0. */
  unpack(key: usize, term: Term): void {
    for (let i = 0; i < this.placements.length; i++) term[i] = this.field(key, this.placements[i].field);
  }
}

export function divides(a: Term, b: Term): bool {
  const component = a.length - 1;
  for (let i = 0; i < component; i++) if (a[i] > b[i]) return false;
  return a[component] === b[component];
}
