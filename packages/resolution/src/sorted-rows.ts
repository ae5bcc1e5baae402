import type { Term } from "@inv/monomial";
import { sortedPositions } from "@inv/monomial/internal";
import type { FreeModule, Polynomial } from "@inv/polynomial";

/**
 * Rows of distinct terms, brought into the module's order. The engine's terms share their exponents, so that under
 * plain term over position these need to be compared only once.
 */
export function sortedRows<C>(module: FreeModule<C>, rows: readonly Polynomial<C>[]): Polynomial<C>[] {
  if (module.order.position !== "top" || module.order.shifts)
    return rows.map(({ terms, coefficients }) => module.fromTerms(terms, coefficients));
  const distinct = new Set<Term>();
  for (const row of rows) collect(row, distinct);
  const { compare } = module.algebra.termOrder;
  const decreasing = [...distinct].sort((a, b) => compare(b, a));
  const places = new Map<Term, number>();
  let place = 0;
  for (const [i, term] of decreasing.entries()) {
    if (i > 0 && compare(decreasing[i - 1], term) !== 0) place += module.rank;
    places.set(term, place);
  }
  return rows.map((row) => sortedBy(row, places));
}

function collect<C>({ terms }: Polynomial<C>, distinct: Set<Term>): void {
  for (let k = 0; k < terms.length; k++) distinct.add(terms[k].term);
}

function sortedBy<C>(row: Polynomial<C>, places: ReadonlyMap<Term, number>): Polynomial<C> {
  const positions = sortedPositions(
    row.terms.map(({ term, component }) => (places.get(term) as number) + component),
  );
  return {
    terms: positions.map((k) => row.terms[k]),
    coefficients: positions.map((k) => row.coefficients[k]),
  };
}
