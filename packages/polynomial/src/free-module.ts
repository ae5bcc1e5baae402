import {
  checkExponent,
  checkTerms,
  DoesNotExistError,
  InputError,
  type ModuleOrder,
  type ModuleTerm,
  moduleOrder,
  type Term,
  type TermOrder,
  termDegree,
  variableTerm,
} from "@inv/monomial";
import { bindMethods, checkList, checkNatural, describeValue } from "@inv/monomial/internal";
import { Elements } from "./elements.js";
import { uncheckedField } from "./fields/checked.js";
import type { Field } from "./fields/field.js";
import {
  checkShape,
  type ElementInput,
  type FreeModuleOptions,
  type SavedModule,
  type Scalar,
  savedModule,
} from "./inputs.js";
import { checkRow, checkSameRing, homeOf, own } from "./membership.js";
import { equalElements, merge, type Polynomial, scaled } from "./polynomial.js";
import {
  type ByVariable,
  differentiate,
  inOrder,
  mapPolynomial,
  positionOf,
  valueAt,
} from "./substitution.js";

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
  /** A quicker way to a power than repeated multiplication. */
  power?(f: Polynomial<C>, exponent: number, ring: FreeModule<C>): Polynomial<C>;
  parse(text: string, module: FreeModule<C>): Polynomial<C>;
  format(f: Polynomial<C>, module: FreeModule<C>): string;
  latex(f: Polynomial<C>, module: FreeModule<C>): string;
}

/** A ring is the free module of rank 1 over itself, whose elements are written without brackets. */
export type Ring<C> = FreeModule<C>;

/**
 * The left module R^rank with a term order, and the arithmetic of its elements. Its methods take elements in any
 * form, refuse those of a ring with another field or other variables, and may be passed as callbacks.
 */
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
  readonly zero: Polynomial<C>;
  readonly #unchecked: Field<C>;
  readonly #elements: Elements<C>;

  /** Given an algebra, this makes its ring. `freeModule` makes the modules over a ring. */
  constructor(base: Algebra<C> | FreeModule<C>, rank = 1, options: FreeModuleOptions = {}) {
    if (!base?.field)
      throw new InputError(`${describeValue(base)} is no ring`, { hint: "make one with polynomialRing" });
    checkShape(rank, options);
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
    this.shifts = options.shifts?.slice() ?? this.order.shifts;
    this.componentNames = options.componentNames?.slice();
    this.zero = own(this, { terms: [], coefficients: [] });
    this.#unchecked = uncheckedField(this.field);
    this.#elements = new Elements(this, this.ring === this ? undefined : this.ring.#elements);
    const methods = Object.getOwnPropertyNames(FreeModule.prototype).filter((name) => name !== "constructor");
    bindMethods<FreeModule<C>>(this, methods as (keyof FreeModule<C>)[]);
  }

  /** A variable, by its name or its position, as an element of the ring. */
  variable(variable: string | number): Polynomial<C> {
    return this.ring.monomial(
      this.field.one,
      variableTerm(this.variables.length, positionOf(this, variable)),
    );
  }

  /** The element `coefficient * term * e_component`. By default it is 1, or the first basis vector. */
  monomial(coefficient: Scalar<C> = this.field.one, term?: Term, component = 0): Polynomial<C> {
    return this.#elements.monomial(coefficient, term, component);
  }

  /** The sum of the given terms, which may come in any order and repeat. */
  fromTerms(terms: readonly ModuleTerm[], coefficients: readonly Scalar<C>[]): Polynomial<C> {
    checkRow(this, { terms, coefficients } as Polynomial<C>, this.rank);
    const copies = terms.map(({ term, component }) => ({ term: term.slice(), component }));
    return this.#elements.collect(copies, Array.from(coefficients, this.scalar));
  }

  /** The row with these entries from the ring. */
  fromEntries(entries: readonly ElementInput<C>[]): Polynomial<C> {
    return this.#elements.row(entries);
  }

  /** The entries of a row, as elements of the ring. */
  entries(f: ElementInput<C>): Polynomial<C>[] {
    return this.#elements.entries(f);
  }

  /** Accepts an element in any of its forms, its JSON too. One built under another order is sorted anew. */
  element(input: ElementInput<C>): Polynomial<C> {
    return this.#elements.owned(input);
  }

  /** Accepts a value of the field in any of its forms, its JSON too. */
  scalar(value: Scalar<C>): C {
    return this.#elements.scalar(value);
  }

  /** Reads an element from text. Throws an `InputError` with the place of the fault. */
  parse(text: string): Polynomial<C> {
    if (typeof text !== "string") throw new InputError(`${describeValue(text)} is no text`);
    return own(this, this.algebra.parse(text, this));
  }

  /** Text that `parse` reads back. */
  format(f: ElementInput<C>): string {
    return this.algebra.format(this.#accept(f), this);
  }

  /** The element for LaTeX's math mode. */
  latex(f: ElementInput<C>): string {
    return this.algebra.latex(this.#accept(f), this);
  }

  isZero(f: ElementInput<C>): boolean {
    return ((f as Polynomial<C>)?.terms ?? this.#accept(f).terms).length === 0;
  }

  equals(f: ElementInput<C>, g: ElementInput<C>): boolean {
    const host = this.#hostOf(f).#hostOf(g);
    return equalElements(this.#unchecked, host.#accept(f), host.#accept(g));
  }

  /** The greatest total degree of a term, or -1 for zero. Weights and shifts play no part. */
  degree(f: ElementInput<C>): number {
    return this.#accept(f).terms.reduce((greatest, { term }) => Math.max(greatest, termDegree(term)), -1);
  }

  /** The greatest exponent of one variable, or -1 for zero. */
  degreeIn(f: ElementInput<C>, variable: string | number): number {
    const i = positionOf(this, variable);
    return this.#accept(f).terms.reduce((greatest, { term }) => Math.max(greatest, term[i]), -1);
  }

  /** The greatest term, without its coefficient. Throws a `DoesNotExistError` for zero. */
  leadingTerm(f: ElementInput<C>): ModuleTerm {
    const [lead] = this.#accept(f).terms;
    if (lead) return lead;
    throw new DoesNotExistError("zero has no leading term");
  }

  /** The coefficient of the greatest term, or zero for zero. */
  leadingCoefficient(f: ElementInput<C>): C {
    return this.#accept(f).coefficients[0] ?? this.field.zero;
  }

  add(f: ElementInput<C>, g: ElementInput<C>): Polynomial<C> {
    const host = this.#hostOf(f).#hostOf(g);
    return own(host, merge(this.#unchecked, host.order, host.#accept(f), host.#accept(g)));
  }

  /** The sum of many elements. */
  sum(summands: readonly ElementInput<C>[]): Polynomial<C> {
    checkList(summands, "the summands");
    const host = this.#hostOf(summands[0]);
    return host.#elements.sum(summands.length, (i) => host.#accept(summands[i]));
  }

  negate(f: ElementInput<C>): Polynomial<C> {
    const host = this.#hostOf(f);
    const { terms, coefficients } = host.#accept(f);
    return own(host, { terms, coefficients: coefficients.map((c) => this.#unchecked.negate(c)) });
  }

  subtract(f: ElementInput<C>, g: ElementInput<C>): Polynomial<C> {
    return this.add(f, this.negate(g));
  }

  /** `scalar * f`, on the left. */
  scale(scalar: Scalar<C>, f: ElementInput<C>): Polynomial<C> {
    const host = this.#hostOf(f);
    const value = this.scalar(scalar);
    const g = host.#accept(f);
    return this.#unchecked.isZero(value) ? host.zero : own(host, scaled(this.#unchecked, value, g));
  }

  /** `f` divided by its leading coefficient. Zero stays zero. */
  monic(f: ElementInput<C>): Polynomial<C> {
    const g = this.#hostOf(f).#accept(f);
    return this.isZero(g) ? g : this.scale(this.#unchecked.invert(g.coefficients[0]), g);
  }

  /** `term * f`, on the left. */
  multiplyByTerm(term: Term, f: ElementInput<C>): Polynomial<C> {
    checkTerms([term], this.variables.length);
    const host = this.#hostOf(f);
    return own(host, host.#elements.shifted(term, host.#accept(f)));
  }

  /** `r * f`, on the left, for `r` in the ring. */
  multiply(r: ElementInput<C>, f: ElementInput<C>): Polynomial<C> {
    const host = this.#hostOf(f);
    const g = host.#accept(f);
    return host.#elements.combine(this.ring.#accept(r), () => g);
  }

  /** The image of a row under the map that sends the i-th basis vector to `images[i]`, in this module. */
  combine(row: Polynomial<C>, images: readonly ElementInput<C>[]): Polynomial<C> {
    checkList(images, "the images");
    checkRow(this, row, images.length);
    const { terms, coefficients } = row;
    return this.#elements.combine({ terms, coefficients: coefficients.map(this.scalar) }, (i) =>
      this.#accept(images[i]),
    );
  }

  /** A power of an element of the ring. Throws a `LimitError` if a polynomial would be huge. */
  power(f: ElementInput<C>, exponent: number): Polynomial<C> {
    const { ring, algebra } = this;
    const base = ring.#accept(f);
    checkNatural(exponent, "an exponent");
    if (algebra.power) return own(ring, algebra.power(base, checkExponent(exponent), ring));
    let result = ring.monomial();
    for (let k = checkExponent(exponent); k > 0; k--) result = ring.multiply(base, result);
    return result;
  }

  /** The partial derivative of a polynomial, or of each entry of a row. */
  derivative(f: ElementInput<C>, variable: string | number): Polynomial<C> {
    this.#checkCommutative();
    const { terms, coefficients } = differentiate(
      this.#unchecked,
      this.#accept(f),
      positionOf(this, variable),
    );
    return this.#elements.collect(terms, coefficients);
  }

  /** The value of a polynomial at a point. Every variable that occurs needs a value. */
  evaluate(f: ElementInput<C>, point: ByVariable<Scalar<C>>): C {
    return valueAt<C>(this, this.ring.#accept(f), point);
  }

  /** Replaces some of the variables, all at once. */
  substitute(f: ElementInput<C>, images: ByVariable<ElementInput<C>>): Polynomial<C> {
    return this.mapFrom(this, f, images);
  }

  /**
   * The image of an element of another ring, or of another module of this rank. Variables without an image, and
   * parameters, go to what has their name here. Fractions go to any field in which their denominators are not zero.
   */
  mapFrom<D>(
    source: FreeModule<D>,
    f: ElementInput<D>,
    images: ByVariable<ElementInput<C>> = {},
  ): Polynomial<C> {
    if (!(source instanceof FreeModule))
      throw new InputError("mapFrom takes the element's ring, and then the element");
    this.#checkCommutative();
    source.#checkCommutative();
    const given = inOrder(source, images).map((image) =>
      image === undefined ? image : this.ring.#accept(image),
    );
    return mapPolynomial<C, D>(this, source, source.#accept(f), given);
  }

  /** What `JSON.stringify` writes for the module. */
  toJSON(): SavedModule {
    return savedModule(this);
  }

  #accept(input: ElementInput<C>): Polynomial<C> {
    return this.#elements.accept(input);
  }

  /** A ring that is handed a row leaves the arithmetic to the row's own module. */
  #hostOf(f: unknown): FreeModule<C> {
    const home = homeOf<C>(f);
    if (this.ring !== this || !(home instanceof FreeModule) || home.rank <= 1) return this;
    checkSameRing(this, home);
    return home;
  }

  #checkCommutative(): void {
    if (!this.algebra.commutative)
      throw new InputError("this operation is for polynomials, not for operators");
  }
}

/** The free module of the given rank over a ring, or over the ring of another module. */
export function freeModule<C>(ring: Ring<C>, rank: number, options: FreeModuleOptions = {}): FreeModule<C> {
  return new FreeModule(ring, rank, options);
}
