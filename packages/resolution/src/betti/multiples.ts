import { Reducer } from "@inv/basis";
import { type Control, multiplyByVariable, type Term, termKey } from "@inv/monomial";
import type { ConeBasis } from "../cone-basis.js";
import { firstVariable, type VariableSet, variableSet } from "./cells.js";

/** The position of 1 among the coefficients. The negative of the one at `value` is at `value ^ 1`. */
export const ONE = 0;

const UNKNOWN = -1;

/**
 * A multiple is an element times a factor that stays within its cone. The multiples are a basis of the
 * submodule over the field (Theorem 19). This numbers those that are met, and remembers how the variables
 * act on them. All is kept in flat lists, by number, because millions of cells look things up here.
 */
export class MultiplicationTable<C> {
  /** Each coefficient that occurs, followed by its negative. */
  readonly coefficients: C[];
  /** Sums of multiples, one after another: the count of summands, then the multiple and the value of each. */
  readonly sums: number[] = [];
  /** For each multiple, the words of the set of variables in its factor. */
  private readonly present: number[] = [];
  /** Likewise, the variables by which the product would leave the cone. */
  readonly atWall: number[] = [];
  readonly variableCount: number;
  private readonly multiples: { cone: number; factor: Term }[] = [];
  private readonly numbers = new Map<string, number>();
  /** For each multiple and variable: where the product starts in `sums`, and the number of the quotient. */
  private readonly products: number[] = [];
  private readonly quotients: number[] = [];
  private readonly reducer: Reducer<C>;

  constructor(
    private readonly basis: ConeBasis<C>,
    control: Control,
  ) {
    const { field, variables } = basis.module;
    this.variableCount = variables.length;
    this.coefficients = [field.one, field.negate(field.one)];
    this.reducer = new Reducer(basis.module, basis.elements, basis.divisorOf, control);
  }

  /** Returns the position of the coefficient. */
  store(coefficient: C): number {
    const { field } = this.basis.module;
    if (coefficient === field.one) return ONE;
    return this.coefficients.push(coefficient, field.negate(coefficient)) - 2;
  }

  /** The multiple that stands for some non-multiplicative powers x^k of an element: its factor has x^(k-1). */
  corner(cone: number, variables: readonly number[]): number {
    const { separation } = this.basis.cones[cone];
    const factor = separation.map(() => 0);
    for (const variable of variables) factor[variable] = separation[variable] - 1;
    return this.numberOf(cone, factor);
  }

  /** Where `sums` has the involutive representation of the product with a variable. */
  times(multiple: number, variable: number): number {
    const at = multiple * this.variableCount + variable;
    if (this.products[at] === UNKNOWN) this.products[at] = this.represent(multiple, variable);
    return this.products[at];
  }

  /** The quotient by a variable of the factor. */
  over(multiple: number, variable: number): number {
    const at = multiple * this.variableCount + variable;
    if (this.quotients[at] === UNKNOWN) {
      const { cone, factor } = this.multiples[multiple];
      this.quotients[at] = this.numberOf(cone, multiplyByVariable(factor, variable, -1));
    }
    return this.quotients[at];
  }

  /** The first variable that is not settled in the cell of a multiple and a set, or -1. */
  firstUnsettled(multiple: number, set: VariableSet): number {
    for (let word = 0, at = multiple * set.length; word < set.length; word++, at++) {
      const unsettled = (this.present[at] & ~set[word]) | (set[word] & ~this.atWall[at]);
      if (unsettled !== 0) return firstVariable(word, unsettled);
    }
    return -1;
  }

  private numberOf(cone: number, factor: Term): number {
    const key = termKey(factor, cone);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const { separation } = this.basis.cones[cone];
    for (const word of variableSet(factor.length, (i) => factor[i] > 0)) this.present.push(word);
    for (const word of variableSet(factor.length, (i) => factor[i] + 1 === separation[i]))
      this.atWall.push(word);
    for (const _ of factor) {
      this.products.push(UNKNOWN);
      this.quotients.push(UNKNOWN);
    }
    this.numbers.set(key, this.multiples.length);
    return this.multiples.push({ cone, factor }) - 1;
  }

  private represent(multiple: number, variable: number): number {
    const { module, elements } = this.basis;
    const { cone, factor } = this.multiples[multiple];
    const product = module.multiplyByTerm(multiplyByVariable(factor, variable), elements[cone]);
    const { terms, coefficients } = this.reducer.divide(product).quotient;
    const start = this.sums.push(terms.length) - 1;
    for (const [i, { term, component }] of terms.entries()) {
      this.sums.push(this.numberOf(component, term), this.store(coefficients[i]));
    }
    return start;
  }
}
