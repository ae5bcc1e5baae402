// A term is packed into a key: the numbers that the order compares, most significant first, each in a field
// of 1, 2 or 4 bytes. They are exponents, degrees and the component, all linear in the exponents, so that a
// product of terms is a sum of keys. The top bit of a field is a guard, which shows overflow after a sum.
//
// Unpacked, a term is an array of its exponents followed by its component.

import { overflow } from "./host";

export type Term = StaticArray<i32>;

/** What one variable adds to a field that holds a degree. */
export class Share {
  variable: i32 = 0;
  field: i32 = 0;
  weight: i32 = 0;
}

/** What a basis vector adds to a key, and to the degree by which pairs are scheduled. */
export class Component {
  /** Terms of a higher tier are greater than all of a lower one. It is the first field, if it is not 0. */
  tier: i32 = 0;
  orderShift: i64 = 0;
  shift: i64 = 0;
  multishift: i64 = 0;
}

export class Packing {
  /** The bytes of a key: a multiple of 16. */
  readonly keySize: u32;
  readonly guards: u32;
  /** The field of each variable, and in a module last of all that of the component. */
  readonly fields: i32[] = [];
  /** The weight of each variable in the degree by which pairs are scheduled. */
  readonly weights: i32[] = [];
  /** With the multishifts, a grading modulo 2^31 - 1. Rows whose degrees differ in it have no column in common. */
  readonly multiweights: Term;
  readonly shares: Share[] = [];
  readonly components: Component[] = [];
  /** For each field, whether the smaller value makes the greater term. */
  readonly reversed: StaticArray<bool>;
  private readonly sums: StaticArray<i64>;
  private readonly hashWeights: Term;

  constructor(
    readonly variableCount: i32,
    readonly rank: i32,
    readonly fieldCount: i32,
    readonly fieldSize: i32,
    /** The field in which the shifts of the order count. */
    readonly shiftField: i32,
  ) {
    this.keySize = max(16, (fieldCount * fieldSize + 15) & ~15);
    this.guards = fieldSize === 1 ? 0x80808080 : fieldSize === 2 ? 0x80008000 : 0x80000000;
    this.multiweights = new StaticArray<i32>(variableCount);
    this.reversed = new StaticArray<bool>(fieldCount);
    this.sums = new StaticArray<i64>(max(1, fieldCount));
    this.hashWeights = new StaticArray<i32>(variableCount + 1);
    for (let i = 0, bits: u64 = 1; i <= variableCount; i++) {
      bits = (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9;
      this.hashWeights[i] = i32(bits >> 32) | 1;
    }
  }

  newTerm(): Term {
    return new StaticArray<i32>(this.variableCount + 1);
  }

  degreeOf(term: Term): i64 {
    let degree = this.components[term[this.variableCount]].shift;
    for (let i = 0; i < this.variableCount; i++) degree += i64(this.weights[i]) * term[i];
    return degree;
  }

  multidegreeOf(term: Term): u32 {
    let degree = this.components[term[this.variableCount]].multishift;
    for (let i = 0; i < this.variableCount; i++)
      degree = (degree + i64(this.multiweights[i]) * term[i]) % 0x7fffffff;
    return u32(degree);
  }

  pack(term: Term, key: usize): void {
    const sums = this.sums.fill(0);
    const component = this.components[term[this.variableCount]];
    sums[0] = component.tier;
    sums[this.shiftField] += component.orderShift;
    for (let i = 0; i < this.fields.length; i++) sums[this.fields[i]] += term[i];
    for (let i = 0; i < this.shares.length; i++) {
      const share = this.shares[i];
      sums[share.field] += i64(share.weight) * term[share.variable];
    }
    memory.fill(key, 0, this.keySize);
    for (let field = 0; field < this.fieldCount; field++) {
      if (sums[field] >> (8 * this.fieldSize - 1) !== 0) overflow();
      if (this.fieldSize === 1) store<u8>(key + field, u8(sums[field]));
      else if (this.fieldSize === 2) store<u16>(key + 2 * field, u16(sums[field]));
      else store<u32>(key + 4 * field, u32(sums[field]));
    }
  }

  /** It is linear in the term. */
  hash(term: Term): u32 {
    let hash = 0;
    for (let i = 0; i <= this.variableCount; i++) hash += this.hashWeights[i] * term[i];
    return hash;
  }

  field(key: usize, field: i32): i32 {
    if (this.fieldSize === 1) return load<u8>(key + field);
    return this.fieldSize === 2 ? i32(load<u16>(key + 2 * field)) : load<i32>(key + 4 * field);
  }

  componentOf(key: usize): i32 {
    return this.rank > 1 ? this.field(key, this.fields[this.variableCount]) : 0;
  }

  /** A ring has no field for the component, which stays 0. */
  unpack(key: usize, term: Term): void {
    for (let i = 0; i < this.fields.length; i++) term[i] = this.field(key, this.fields[i]);
  }
}

export function divides(a: Term, b: Term): bool {
  const component = a.length - 1;
  for (let i = 0; i < component; i++) if (a[i] > b[i]) return false;
  return a[component] === b[component];
}
