import { degrevlex, type ModuleTerm, type OrderBlock, orderWeights, type Term } from "@inv/monomial";
import { orderOf } from "@inv/monomial/internal";
import { type FreeModule, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";
import { clearedSums, type Presentation, type Sum } from "@inv/polynomial/internal";

/**
 * A module over a field with parameters, as one over QQ or GF(p) in which the parameters are the last variables.
 * Terms are compared as before, and only then by the algebraic parameters, and by the free ones.
 *
 * The engine compares components after all variables. So under term over position each basis vector stands for its
 * multiple by two *markers*: a variable whose exponent is its shift, and one whose exponent is its place.
 */
export class Flattening<C> {
  readonly flat: FreeModule<unknown>;
  /** Where the parameters start in a flat term. */
  readonly firstParameter: number;
  /** Where the free ones start, after the algebraic ones. */
  readonly firstFree: number;
  private readonly markers: readonly Term[];

  constructor(
    readonly module: FreeModule<C>,
    readonly presentation: Presentation<C>,
  ) {
    const { variables, rank, order, algebra } = module;
    const n = variables.length;
    const isMarked = rank > 1 && order.position === "top";
    const weights = orderWeights(algebra.termOrder, n);
    const shifts = (weights && order.shifts) ?? new Array<number>(rank).fill(0);
    const lowest = shifts.reduce((least, shift) => Math.min(least, shift));
    this.markers = shifts.map((shift, component) => (isMarked ? [shift - lowest, rank - 1 - component] : []));
    this.firstParameter = n + this.markers[0].length;
    this.firstFree = this.firstParameter + presentation.relations.length;

    const blocks: OrderBlock[] = [...algebra.termOrder.blocks(n)];
    if (isMarked && weights) {
      const { tieBreak } = blocks[0];
      blocks.splice(
        0,
        Infinity,
        { start: 0, end: 0, tieBreak, row: [...weights, 1] },
        { start: 0, end: n, tieBreak },
      );
    }
    // The place decides, and the last block only gives the markers their fields in a packed term.
    if (isMarked)
      blocks.push(
        { start: n, end: n, tieBreak: "lex", row: [0, 1] },
        { start: n, end: n + 2, tieBreak: "lex" },
      );
    const { firstParameter, firstFree } = this;
    const count = firstParameter + presentation.generators.length;
    if (firstFree > firstParameter) blocks.push({ start: firstParameter, end: firstFree, tieBreak: "lex" });
    if (count > firstFree)
      blocks.push({ ...degrevlex.blocks(count - firstFree)[0], start: firstFree, end: count });
    const names = Array.from({ length: count }, (_, i) => `#${i}`);
    const ring = polynomialRing(presentation.prime, names, orderOf("flat", blocks, count));
    this.flat = freeModule(ring, rank, { position: order.position });
  }

  /** A term, times one in the parameters. */
  flatTerm({ term, component }: ModuleTerm, inParameters: Term): ModuleTerm {
    return { term: [...term, ...this.markers[component], ...inParameters], component };
  }

  /** The part of a flat term that is not in the parameters. */
  ownTerm({ term, component }: ModuleTerm): ModuleTerm {
    return { term: term.slice(0, this.module.variables.length), component };
  }

  /** The elements, cleared of denominators, and each minimal polynomial times each basis vector. */
  flatten(elements: readonly Polynomial<C>[]): Polynomial<unknown>[] {
    const { module, presentation } = this;
    const origin = module.variables.map(() => 0);
    const relations = this.markers.flatMap((_, component) =>
      presentation.relations.map((sum) => this.joined([{ term: origin, component }], [sum])),
    );
    return elements
      .map(({ terms, coefficients }) =>
        this.joined(terms, clearedSums(module.field, presentation, coefficients)),
      )
      .concat(relations);
  }

  /** The element that a flat one stands for. The order keeps the terms of one coefficient together. */
  gather({ terms, coefficients }: Polynomial<unknown>): Polynomial<C> {
    const { module, presentation, firstParameter } = this;
    const gathered = { terms: [] as ModuleTerm[], coefficients: [] as C[] };
    for (let start = 0, end = 1; start < terms.length; end++) {
      if (end < terms.length && this.agree(terms[start], terms[end])) continue;
      const value = presentation.fromSum({
        terms: terms.slice(start, end).map(({ term }) => term.slice(firstParameter)),
        coefficients: coefficients.slice(start, end),
      });
      if (!module.field.isZero(value)) {
        gathered.terms.push(this.ownTerm(terms[start]));
        gathered.coefficients.push(value);
      }
      start = end;
    }
    return gathered;
  }

  private agree(a: ModuleTerm, b: ModuleTerm): boolean {
    for (let i = 0; i < this.firstParameter; i++) if (a.term[i] !== b.term[i]) return false;
    return a.component === b.component;
  }

  private joined(terms: readonly ModuleTerm[], sums: readonly Sum[]): Polynomial<unknown> {
    return this.flat.fromTerms(
      sums.flatMap((sum, k) => sum.terms.map((inParameters) => this.flatTerm(terms[k], inParameters))),
      sums.flatMap(({ coefficients }) => coefficients),
    );
  }
}
