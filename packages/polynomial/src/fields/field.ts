/** A field is a plain object of exact operations on unwrapped, immutable values. */
export interface Field<C> {
  /** As a system file writes it: `QQ`, `GF(7)` or `QQ(a, b)`. */
  readonly name: string;
  readonly characteristic: bigint;
  /** The transcendental generators, by name. QQ and GF(p) have none. */
  readonly parameters: ReadonlyMap<string, C>;
  readonly zero: C;
  readonly one: C;
  add(a: C, b: C): C;
  subtract(a: C, b: C): C;
  multiply(a: C, b: C): C;
  negate(a: C): C;
  /** Throws an `InputError` for zero. */
  invert(a: C): C;
  isZero(a: C): boolean;
  equals(a: C, b: C): boolean;
  fromInteger(value: bigint): C;
  /** Text that parses back, and that may stand before `*x`: a sum comes in brackets. A sign comes first. */
  format(a: C): string;
  /** The same for LaTeX's math mode. */
  latex(a: C): string;
  /** A rough cost of computing with the value, by which algorithms prefer small pivots. */
  size?(a: C): number;
}
