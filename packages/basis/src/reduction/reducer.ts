import { type Control, divideTerms, type ModuleTerm, type Term } from "@inv/monomial";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import { Heap } from "./heap.js";
import { TermTable } from "./term-table.js";

/** The position of the element that is to cancel a term, or -1 if the term stays. */
export type DivisorOf = (term: ModuleTerm) => number;

/** `f = quotient * elements + normalForm`. */
export interface Quotient<C> {
  readonly normalForm: Polynomial<C>;
  /** Its components are positions in the list of elements. The terms are distinct, and not sorted. */
  readonly quotient: Polynomial<C>;
}

/** The multiple `factor * element` that cancels one term, with its terms as ids. */
interface Multiple<C> {
  readonly element: Polynomial<C>;
  readonly factor: Term;
  readonly ids: readonly number[];
  readonly coefficients: readonly C[];
}

interface GrowingPolynomial<C> {
  readonly terms: ModuleTerm[];
  readonly coefficients: C[];
}

/** Past this many remembered entries or terms, starting afresh is cheaper than the memory. */
const CACHE_LIMIT = 1 << 24;
const TERM_COST = 16;
const UNKNOWN = -2;

/**
 * Reduces by a list of monic elements, in any ring and under any module order (Algorithm 16).
 *
 * A term has one divisor, so the multiple that cancels it is made once and remembered under the term's id.
 * The element under reduction is an array of coefficients indexed by id, with a heap of the ids in use.
 */
export class Reducer<C> {
  private table = new TermTable();
  private divisors: number[] = [];
  private multiples: (Multiple<C> | undefined)[] = [];
  private sums: (C | undefined)[] = [];
  private cached = 0;
  private interrupted = false;

  constructor(
    private readonly module: FreeModule<C>,
    private elements: readonly Polynomial<C>[],
    private divisorOf: DivisorOf,
    private readonly control: Control = {},
  ) {}

  /** Changes the list. The multiples of elements that stay are kept. */
  update(elements: readonly Polynomial<C>[], divisorOf: DivisorOf): void {
    this.elements = elements;
    this.divisorOf = divisorOf;
    this.divisors.fill(UNKNOWN);
  }

  /** The remainder, none of whose terms has a divisor. */
  normalForm(f: Polynomial<C>): Polynomial<C> {
    return this.reduce(f, "all");
  }

  /** Reduces only until the leading term has no divisor. */
  reduceHead(f: Polynomial<C>): Polynomial<C> {
    return f.terms.length === 0 || this.divisorOf(f.terms[0]) < 0 ? f : this.reduce(f, "head");
  }

  /** Reduces every term but the leading one. */
  reduceTail(f: Polynomial<C>): Polynomial<C> {
    return f.terms.length <= 1 ? f : this.reduce(f, "tail");
  }

  /** The remainder, with the multiples that were taken away. */
  divide(f: Polynomial<C>): Quotient<C> {
    const quotient: GrowingPolynomial<C> = { terms: [], coefficients: [] };
    return { normalForm: this.reduce(f, "all", quotient), quotient };
  }

  private reduce(
    f: Polynomial<C>,
    part: "all" | "head" | "tail",
    quotient?: GrowingPolynomial<C>,
  ): Polynomial<C> {
    if (this.interrupted || this.cached > CACHE_LIMIT) this.forget();
    this.interrupted = true;
    const { field, order } = this.module;
    const { terms } = this.table;
    const heap = new Heap<number>((a, b) => order.compare(terms[a], terms[b]));
    f.terms.forEach((term, i) => {
      const id = this.idOf(term);
      this.sums[id] = f.coefficients[i];
      heap.push(id);
    });
    const rest: GrowingPolynomial<C> = { terms: [], coefficients: [] };
    for (let steps = 0; heap.size > 0; ) {
      const id = heap.pop();
      const coefficient = this.sums[id] as C;
      this.sums[id] = undefined;
      if (field.isZero(coefficient)) continue;
      const spared = rest.terms.length === 0 ? part === "tail" : part === "head";
      const divisor = spared ? -1 : this.divisorOfId(id);
      if (divisor < 0) {
        rest.terms.push(terms[id]);
        rest.coefficients.push(coefficient);
        continue;
      }
      if (steps++ % 8 === 0) this.control.signal?.throwIfAborted();
      const multiple = this.multipleFor(id, this.elements[divisor]);
      quotient?.terms.push({ term: multiple.factor, component: divisor });
      quotient?.coefficients.push(coefficient);
      this.addTail(field.negate(coefficient), multiple, heap);
    }
    this.interrupted = false;
    return rest;
  }

  private addTail(scalar: C, { ids, coefficients }: Multiple<C>, heap: Heap<number>): void {
    const { sums } = this;
    const { field } = this.module;
    for (let k = 1; k < ids.length; k++) {
      const id = ids[k];
      const product = field.multiply(scalar, coefficients[k]);
      const sum = sums[id];
      if (sum === undefined) heap.push(id);
      sums[id] = sum === undefined ? product : field.add(sum, product);
    }
  }

  private idOf(term: ModuleTerm): number {
    const id = this.table.idOf(term);
    if (id === this.sums.length) {
      this.sums.push(undefined);
      this.multiples.push(undefined);
      this.divisors.push(UNKNOWN);
      this.cached += TERM_COST;
    }
    return id;
  }

  private divisorOfId(id: number): number {
    if (this.divisors[id] === UNKNOWN) this.divisors[id] = this.divisorOf(this.table.terms[id]);
    return this.divisors[id];
  }

  private multipleFor(id: number, element: Polynomial<C>): Multiple<C> {
    const known = this.multiples[id];
    if (known?.element === element) return known;
    const factor = divideTerms(this.table.terms[id].term, element.terms[0].term);
    const { terms, coefficients } = this.module.multiplyByTerm(factor, element);
    const multiple = { element, factor, ids: terms.map((term) => this.idOf(term)), coefficients };
    this.multiples[id] = multiple;
    this.cached += terms.length - (known?.ids.length ?? 0);
    return multiple;
  }

  private forget(): void {
    this.table = new TermTable();
    this.divisors = [];
    this.multiples = [];
    this.sums = [];
    this.cached = 0;
  }
}
