import {
  equalTerms,
  InputError,
  type ModuleOrder,
  type ModuleOrderOptions,
  type ModuleTerm,
  moduleOrder,
  type Term,
  type TermOrder,
  unitTerm,
} from "@inv/monomial";
import type { Field } from "./fields/field.js";
import { checkPolynomial, collect, merge, type Polynomial } from "./polynomial.js";

/** All that the algorithms know of a ring. Polynomials and differential operators both implement it. */
export interface Algebra<C> {
  readonly field: Field<C>;
  /** Greatest first. */
  readonly variables: readonly string[];
  readonly termOrder: TermOrder;
  /** Whether the variables commute with the coefficients. They always commute with one another. */
  readonly commutative: boolean;
  /** `term * f`. Its leading term is `term` times that of `f`, with the same coefficient. */
  multiplyByTerm(term: Term, f: Polynomial<C>, module: FreeModule<C>): Polynomial<C>;
  parse(text: string, module: FreeModule<C>): Polynomial<C>;
  format(f: Polynomial<C>, module: FreeModule<C>): string;
  latex(f: Polynomial<C>, module: FreeModule<C>): string;
}

/** A ring is the free module of rank 1 over itself, whose elements are written without brackets. */
export type Ring<C> = FreeModule<C>;

/** An element as a caller may give it: built, as text, or as a row of entries. */
export type ElementInput<C> = Polynomial<C> | string | readonly (Polynomial<C> | string)[];

/** How a free module orders and names its basis vectors. */
export interface FreeModuleOptions extends ModuleOrderOptions {
  /** An order of one's own, in place of `position`. */
  readonly order?: ModuleOrder;
  /** Names of the basis vectors, such as the unknown functions of a PDE system. */
  readonly componentNames?: readonly string[];
}

/** The left module R^rank with a term order, and the arithmetic of its elements. */
export class FreeModule<C> {
  readonly algebra: Algebra<C>;
  readonly field: Field<C>;
  readonly variables: readonly string[];
  readonly rank: number;
  readonly order: ModuleOrder;
  /** The degree of each basis vector, if the caller gave them. */
  readonly shifts: readonly number[] | undefined;
  readonly componentNames: readonly string[] | undefined;
  /** The ring of scalars. A ring is its own. */
  readonly ring: Ring<C>;
  readonly zero: Polynomial<C> = { terms: [], coefficients: [] };

  /** Given an algebra, this makes its ring. `freeModule` makes the modules over a ring. */
  constructor(base: Algebra<C> | FreeModule<C>, rank = 1, options: FreeModuleOptions = {}) {
    if (!Number.isInteger(rank) || rank < 0) throw new InputError(`the rank ${rank} is not a natural number`);
    for (const key of ["shifts", "componentNames"] as const) {
      const count = options[key]?.length ?? rank;
      if (count !== rank) throw new InputError(`${key} has ${count} entries for a module of rank ${rank}`);
    }
    this.algebra = base instanceof FreeModule ? base.algebra : base;
    this.ring = base instanceof FreeModule ? base.ring : rank === 1 ? this : new FreeModule(base);
    this.field = this.algebra.field;
    this.variables = this.algebra.variables;
    this.rank = rank;
    this.order = options.order ?? moduleOrder(this.algebra.termOrder, this.variables.length, options);
    // The engine takes a standard order apart, so it must be made of the ring's own term order.
    if (this.order.position && this.order.termOrder?.name !== this.algebra.termOrder.name) {
      throw new InputError(
        `the module's order does not extend that of its ring, ${this.algebra.termOrder.name}`,
      );
    }
    this.shifts = options.shifts ?? this.order.shifts;
    this.componentNames = options.componentNames;
  }

  /** The element `coefficient * term * e_component`. By default it is 1, or the first basis vector. */
  monomial(coefficient: C = this.field.one, term?: Term, component = 0): Polynomial<C> {
    if (this.field.isZero(coefficient)) return this.zero;
    const moduleTerm = { term: term ?? unitTerm(this.variables.length), component };
    return { terms: [moduleTerm], coefficients: [coefficient] };
  }

  /** The sum of the given terms, which may come in any order and repeat. */
  fromTerms(terms: readonly ModuleTerm[], coefficients: readonly C[]): Polynomial<C> {
    return collect(this.field, this.order, terms, coefficients);
  }

  /** The row with these entries from the ring. */
  fromEntries(entries: readonly Polynomial<C>[]): Polynomial<C> {
    if (entries.length !== this.rank) {
      throw new InputError(`a row has ${entries.length} entries in a module of rank ${this.rank}`);
    }
    return this.fromTerms(
      entries.flatMap((entry, component) => entry.terms.map(({ term }) => ({ term, component }))),
      entries.flatMap((entry) => entry.coefficients),
    );
  }

  /** The entries of a row, as elements of the ring. */
  entries(f: Polynomial<C>): Polynomial<C>[] {
    if (this.ring === this) return [f];
    const parts = new Map<number, { terms: ModuleTerm[]; coefficients: C[] }>();
    f.terms.forEach(({ term, component }, i) => {
      const part = parts.get(component) ?? { terms: [], coefficients: [] };
      parts.set(component, part);
      part.terms.push({ term, component: 0 });
      part.coefficients.push(f.coefficients[i]);
    });
    const entries = new Array<Polynomial<C>>(this.rank).fill(this.zero);
    for (const [component, part] of parts)
      entries[component] = this.ring.fromTerms(part.terms, part.coefficients);
    return entries;
  }

  /** Accepts an element in any of its forms. One built under another order is sorted anew. */
  element(input: ElementInput<C>): Polynomial<C> {
    if (typeof input === "string") return this.parse(input);
    if (typeof input !== "object" || input === null) {
      throw new InputError(`${String(input)} is no element`, { hint: "pass text, a row or a polynomial" });
    }
    if (!("terms" in input)) return this.fromEntries(input.map((entry) => this.ring.element(entry)));
    checkPolynomial(this.field, this.variables.length, this.rank, input);
    return this.fromTerms(input.terms, input.coefficients);
  }

  /** Reads an element from text. Throws an `InputError` with the place of the fault. */
  parse(text: string): Polynomial<C> {
    return this.algebra.parse(text, this);
  }

  /** Text that `parse` reads back. */
  format(f: Polynomial<C>): string {
    return this.algebra.format(f, this);
  }

  /** The element for LaTeX's math mode. */
  latex(f: Polynomial<C>): string {
    return this.algebra.latex(f, this);
  }

  isZero(f: Polynomial<C>): boolean {
    return f.terms.length === 0;
  }

  equals(f: Polynomial<C>, g: Polynomial<C>): boolean {
    return (
      f.terms.length === g.terms.length &&
      f.terms.every(
        ({ term, component }, i) => component === g.terms[i].component && equalTerms(term, g.terms[i].term),
      ) &&
      f.coefficients.every((coefficient, i) => this.field.equals(coefficient, g.coefficients[i]))
    );
  }

  add(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
    return merge(this.field, this.order, f, g);
  }

  /** The sum of many elements. It merges in a balanced tree, so that long sums are not quadratic. */
  sum(summands: readonly Polynomial<C>[]): Polynomial<C> {
    if (summands.length <= 1) return summands[0] ?? this.zero;
    const half = summands.length >> 1;
    return this.add(this.sum(summands.slice(0, half)), this.sum(summands.slice(half)));
  }

  negate(f: Polynomial<C>): Polynomial<C> {
    return { terms: f.terms, coefficients: f.coefficients.map((c) => this.field.negate(c)) };
  }

  subtract(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
    return this.add(f, this.negate(g));
  }

  /** `scalar * f`, on the left. */
  scale(scalar: C, f: Polynomial<C>): Polynomial<C> {
    if (this.field.isZero(scalar)) return this.zero;
    if (this.field.equals(scalar, this.field.one)) return f;
    return { terms: f.terms, coefficients: f.coefficients.map((c) => this.field.multiply(scalar, c)) };
  }

  /** `f` divided by its leading coefficient. Zero stays zero. */
  monic(f: Polynomial<C>): Polynomial<C> {
    return this.isZero(f) ? f : this.scale(this.field.invert(f.coefficients[0]), f);
  }

  /** `term * f`, on the left. */
  multiplyByTerm(term: Term, f: Polynomial<C>): Polynomial<C> {
    return term.some((exponent) => exponent > 0) ? this.algebra.multiplyByTerm(term, f, this) : f;
  }

  /** `r * f`, on the left, for `r` in the ring. */
  multiply(r: Polynomial<C>, f: Polynomial<C>): Polynomial<C> {
    // Halving keeps few partial products alive at a time.
    const product = (from: number, to: number): Polynomial<C> => {
      if (to - from === 1)
        return this.scale(r.coefficients[from], this.multiplyByTerm(r.terms[from].term, f));
      const middle = (from + to) >> 1;
      return this.add(product(from, middle), product(middle, to));
    };
    return this.isZero(r) ? this.zero : product(0, r.terms.length);
  }

  /** The image of a row under the map that sends the i-th basis vector to `images[i]`, in this module. */
  combine(row: Polynomial<C>, images: readonly Polynomial<C>[]): Polynomial<C> {
    return this.sum(
      row.terms.map(({ term, component }, i) =>
        this.scale(row.coefficients[i], this.multiplyByTerm(term, images[component])),
      ),
    );
  }
}

/** The free module of the given rank over a ring, or over the ring of another module. */
export function freeModule<C>(ring: Ring<C>, rank: number, options: FreeModuleOptions = {}): FreeModule<C> {
  return new FreeModule(ring, rank, options);
}
