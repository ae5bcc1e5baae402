import type { Meter } from "@inv/basis/internal";
import { type ModuleTerm, variableTerm } from "@inv/monomial";
import type { Field, Polynomial } from "@inv/polynomial";
import { uncheckedField } from "@inv/polynomial/internal";
import type { ConeBasis } from "./cone-basis.js";

/**
 * Standard syzygies whose entries are linear: monic rows, each with its lead first, by component and then by variable.
 * With n variables, variable v times basis vector c has the number `n * c + v`. A multiple of row r by a variable is
 * numbered likewise, since it is a term of the next map.
 */
export class LinearMap<C> {
  readonly rows: Polynomial<C>[] = [];
  /** The numbers of the terms of all the rows, and where each row starts among them. */
  private readonly numbers: number[] = [];
  private readonly starts: number[] = [0];
  /** For each term, the row that it leads, or -1. */
  private readonly rowOf: Int32Array;

  private constructor(
    private readonly field: Field<C>,
    private readonly n: number,
    rank: number,
  ) {
    this.rowOf = new Int32Array(n * rank).fill(-1);
  }

  static of<C>({ module, elements }: ConeBasis<C>): LinearMap<C> {
    const n = module.variables.length;
    const map = new LinearMap(uncheckedField(module.field), n, module.rank);
    for (const row of elements) {
      for (const { term, component } of row.terms) map.numbers.push(n * component + term.indexOf(1));
      map.endRow(row);
    }
    return map;
  }

  /** One for each row and each smaller variable that leads a row in the same component, as in `nextSyzygies`. */
  syzygies(meter: Meter): LinearMap<C> {
    const { field, n, rows, rowOf } = this;
    const next = new LinearMap(field, n, rows.length);
    const variables = Array.from({ length: n }, (_, variable) => variableTerm(n, variable));
    const termOf = new Array<ModuleTerm | undefined>(n * rows.length).fill(undefined);
    const values = new Array<C>(n * rows.length).fill(field.zero);
    const seenBy = new Int32Array(n * rows.length).fill(-1);
    for (let row = 0; row < rows.length; row++) {
      const lead = this.numbers[this.starts[row]];
      for (let other = lead - (lead % n); other < lead; other++) {
        if (rowOf[other] < 0) continue;
        const root = n * row + (other % n);
        const first = next.numbers.length;
        const multiples = this.reach(root, seenBy, meter);
        values[root] = field.one;
        for (let i = multiples.length - 1; i >= 0; i--) {
          const multiple = multiples[i];
          if (values[multiple] === field.zero || field.isZero(values[multiple])) continue;
          next.numbers.push(multiple);
          this.cancel(multiple, values);
          termOf[multiple] ??= { term: variables[multiple % n], component: Math.floor(multiple / n) };
        }
        const terms = new Array<ModuleTerm>(next.numbers.length - first);
        const coefficients = new Array<C>(terms.length);
        for (let k = 0; k < terms.length; k++) {
          const multiple = next.numbers[first + k];
          terms[k] = termOf[multiple] as ModuleTerm;
          coefficients[k] = values[multiple];
          values[multiple] = field.zero;
        }
        next.endRow({ terms, coefficients });
      }
    }
    return next;
  }

  private endRow(row: Polynomial<C>): void {
    this.rowOf[this.numbers[this.starts[this.rows.length]]] = this.rows.length;
    this.rows.push(row);
    this.starts.push(this.numbers.length);
  }

  /** The multiple that leads with a term times a variable, or -1. The terms that have none cancel by themselves. */
  private pivotOf(term: number, variable: number): number {
    const { n, rowOf } = this;
    const own = term % n;
    const byOwn = rowOf[term];
    const byOther = rowOf[term - own + variable];
    if (byOwn >= 0 && (own <= variable || byOther < 0)) return n * byOwn + variable;
    return byOther >= 0 ? n * byOther + own : -1;
  }

  /** The multiples that the reduction of one may use, each after all that it leads to (Gilbert and Peierls). */
  private reach(root: number, seenBy: Int32Array, meter: Meter): number[] {
    const { n, numbers, starts } = this;
    const finished: number[] = [];
    // A multiple waits here to be entered, and its complement to be left.
    const pending = [root];
    let work = 0;
    while (pending.length > 0) {
      const multiple = pending.pop() as number;
      if (multiple < 0) finished.push(~multiple);
      if (multiple < 0 || seenBy[multiple] === root) continue;
      seenBy[multiple] = root;
      pending.push(~multiple);
      const variable = multiple % n;
      const row = (multiple - variable) / n;
      work += starts[row + 1] - starts[row];
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const pivot = this.pivotOf(numbers[at], variable);
        if (pivot >= 0 && seenBy[pivot] !== root) pending.push(pivot);
      }
    }
    meter.spend(work >> 1);
    return finished;
  }

  /** Gives the pivots of the terms of a multiple what cancels those. */
  private cancel(multiple: number, values: C[]): void {
    const { field, n, numbers, starts } = this;
    const variable = multiple % n;
    const row = (multiple - variable) / n;
    const { coefficients } = this.rows[row];
    for (let k = 0; k < coefficients.length; k++) {
      const pivot = this.pivotOf(numbers[starts[row] + k], variable);
      if (pivot >= 0 && pivot !== multiple)
        values[pivot] = field.subtract(values[pivot], field.multiply(values[multiple], coefficients[k]));
    }
  }
}
