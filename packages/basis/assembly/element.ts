import { Term } from "./packing";

/** A generator or a basis element. Its coefficients stay with the caller, under the number `vector`. */
export class Element {
  /** The total degree of the lead. Of a generator: the degree at which it joins a matrix. */
  degree: i64 = 0;
  /** The degree and the variables of lcm(lead, newest lead) / newest lead, during an update of the pairs. */
  excess: i64 = 0;
  excessVariables: u32 = 0;
  /** By how much its sugar passes the degree of its lead, if pairs go by sugar. */
  ecart: i64 = 0;
  /** The last column that a multiple of this element was given for, so that it is not given twice. */
  lastColumn: i32 = -1;
  /** How many terms lie in the tier of the lead. The shortest reducers are the best, and tags do not change which they are. */
  ownLength: u32 = 0;
  /** If it has a family: the element of whose tail its own is the end. */
  head: Element | null = null;

  /** `ids` is the address of `length` ids in the store of basis terms. */
  constructor(
    readonly ids: usize,
    readonly length: u32,
    readonly vector: i32,
    readonly lead: Term,
  ) {}
}
