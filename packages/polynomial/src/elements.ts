import { InputError, type ModuleTerm, type Term, termDegree, unitTerm } from "@inv/monomial";
import { checkList, describeValue } from "@inv/monomial/internal";
import { type Reader, readerOf, uncheckedField } from "./fields/checked.js";
import type { Field } from "./fields/field.js";
import type { ElementInput, Scalar } from "./inputs.js";
import {
  checkModuleTerms,
  checkRow,
  homeOf,
  isKnownIn,
  isWellFormed,
  own,
  type Space,
} from "./membership.js";
import { collect, mergeAll, type Polynomial, scaled, splitRow } from "./polynomial.js";

/** What is needed here of a free module. */
interface Home<C> extends Space<C> {
  readonly algebra: {
    readonly commutative: boolean;
    multiplyByTerm(term: Term, f: Polynomial<C>, module: Home<C>): Polynomial<C>;
  };
  readonly zero: Polynomial<C>;
  parse(text: string): Polynomial<C>;
  /** It is bound. */
  scalar(value: Scalar<C>): C;
}

/** Makes the elements of one free module: from the forms in which callers give them, and from terms. */
export class Elements<C> {
  private readonly field: Field<C>;
  private readonly read: Reader<C>;
  private readonly ring: Elements<C>;

  /** A module that is no ring is given the elements of its ring. */
  constructor(
    private readonly home: Home<C>,
    ring: Elements<C> | undefined,
  ) {
    this.field = uncheckedField(home.field);
    this.read = readerOf(home.field);
    this.ring = ring ?? this;
  }

  scalar(value: Scalar<C>): C {
    const { field } = this;
    if (typeof value !== "string" || typeof field.one === "string") return this.read(value);
    const { terms, coefficients } = this.ring.home.parse(value);
    if (terms.every(({ term }) => termDegree(term) === 0)) return coefficients[0] ?? field.zero;
    throw new InputError(`${describeValue(value)} does not lie in ${field.name}`);
  }

  /** The input as a well-formed element. One that the module made, or has seen, passes at once. */
  accept(input: ElementInput<C>): Polynomial<C> {
    const { home } = this;
    if (isKnownIn(home, input)) return input;
    if (typeof input === "string") return home.parse(input);
    if (typeof input === "number" || typeof input === "bigint") {
      if (home.rank === 1 || Number(input) === 0) return this.monomial(input, undefined, 0);
      throw new InputError(`the number ${input} is no row of ${home.rank} entries`);
    }
    // In a ring, a list of numbers is far likelier a term than a row.
    if (Array.isArray(input) && (this.ring !== this || typeof input[0] !== "number")) return this.row(input);
    return this.checked(input as unknown as Polynomial<C>);
  }

  /** The same, as an element that the module may keep. */
  owned(input: ElementInput<C>): Polynomial<C> {
    if (homeOf(input) || !Object(input).terms) return own(this.home, this.accept(input));
    // The caller may have changed these lists since they were last seen, and may do so again.
    const { terms, coefficients } = this.checked(input as Polynomial<C>);
    return own(this.home, { terms: [...terms], coefficients: [...coefficients] });
  }

  monomial(coefficient: Scalar<C>, term: Term | undefined, component: number): Polynomial<C> {
    const { home } = this;
    const terms = [{ term: term ?? unitTerm(home.variables.length), component }];
    checkModuleTerms(terms, home.variables.length, home.rank);
    if (term) terms[0].term = [...term];
    const value = this.scalar(coefficient);
    return this.field.isZero(value) ? home.zero : own(home, { terms, coefficients: [value] });
  }

  row(entries: readonly ElementInput<C>[]): Polynomial<C> {
    checkList(entries, "a row");
    if (entries.length !== this.home.rank) {
      throw new InputError(`a row has ${entries.length} entries in a module of rank ${this.home.rank}`);
    }
    const parts = Array.from(entries, (entry) => this.ring.accept(entry));
    return this.collect(
      parts.flatMap((entry, component) => entry.terms.map(({ term }) => ({ term, component }))),
      parts.flatMap((entry) => entry.coefficients),
    );
  }

  entries(f: ElementInput<C>): Polynomial<C>[] {
    const { home, ring } = this;
    if (ring === this) return [this.accept(f)];
    // A built row need not be sorted first: each entry is.
    const row = Object(f).terms ? (f as Polynomial<C>) : this.accept(f);
    checkRow(home, row, home.rank);
    const entries = new Array<Polynomial<C>>(home.rank).fill(ring.home.zero);
    for (const [component, { terms, coefficients }] of splitRow(row))
      entries[component] = ring.collect(terms, homeOf(row) ? coefficients : coefficients.map(home.scalar));
    return entries;
  }

  /** The sum of terms that may come in any order and repeat. */
  collect(terms: readonly ModuleTerm[], coefficients: readonly C[]): Polynomial<C> {
    return own(this.home, collect(this.field, this.home.order, terms, coefficients));
  }

  sum(count: number, summand: (index: number) => Polynomial<C>): Polynomial<C> {
    return own(this.home, mergeAll(this.field, this.home.order, summand, count));
  }

  /** `term * f`. */
  shifted(term: Term, f: Polynomial<C>): Polynomial<C> {
    const { home } = this;
    return term.some((exponent) => exponent > 0) ? home.algebra.multiplyByTerm(term, f, home) : f;
  }

  /** The image of a row, from those of the basis vectors. */
  combine(
    { terms, coefficients }: Polynomial<C>,
    image: (component: number) => Polynomial<C>,
  ): Polynomial<C> {
    return this.sum(terms.length, (i) =>
      this.field.isZero(coefficients[i])
        ? this.home.zero
        : scaled(this.field, coefficients[i], this.shifted(terms[i].term, image(terms[i].component))),
    );
  }

  private checked(f: Polynomial<C>): Polynomial<C> {
    const { home } = this;
    const { scalar } = home;
    checkRow(home, f, home.rank);
    return isWellFormed(home, f, scalar) ? f : this.collect(f.terms, f.coefficients.map(scalar));
  }
}
