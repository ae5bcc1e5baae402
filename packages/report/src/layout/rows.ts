import type { ModuleTerm, Term } from "@inv/monomial";
import { sortedPositions } from "@inv/monomial/internal";
import type { FreeModule, Polynomial, Ring } from "@inv/polynomial";
import { uncheckedField } from "@inv/polynomial/internal";
import type { SparseTexts } from "./sparse-json.js";

const MAX_REMEMBERED = 4096;
const MAX_COEFFICIENTS = 4;

export type Entry<C> = readonly [column: number, entry: Polynomial<C>];

/** Visits the entries that are not zero, from the left. Each has the terms at a stretch of the positions. */
function forEachEntry(
  terms: readonly ModuleTerm[],
  visit: (column: number, positions: readonly number[], start: number, end: number) => void,
): void {
  const columns = terms.map(({ component }) => component);
  const positions = sortedPositions(columns);
  for (let start = 0, end = 1; start < terms.length; start = end++) {
    const column = columns[positions[start]];
    while (end < terms.length && columns[positions[end]] === column) end++;
    visit(column, positions, start, end);
  }
}

/** Its terms are in the order of the row. The ring sorts them when it is given the entry. */
function entryAt<C>(row: Polynomial<C>, positions: readonly number[]): Polynomial<C> {
  return {
    terms: positions.map((k) => ({ term: row.terms[k].term, component: 0 })),
    coefficients: positions.map((k) => row.coefficients[k]),
  };
}

/** The entries that are not zero, from the left. A row of a resolution has a few among thousands. */
export function nonZeroEntries<C>(row: Polynomial<C>): Entry<C>[] {
  const entries: Entry<C>[] = [];
  forEachEntry(row.terms, (column, positions, start, end) => {
    entries.push([column, entryAt(row, positions.slice(start, end))]);
  });
  return entries;
}

/** Formats the entries of rows. It remembers single terms, since a large sparse matrix repeats a few of them. */
export function rowFormat<C>(module: FreeModule<C>): SparseTexts<Polynomial<C>> {
  const { ring } = module;
  const { equals } = uncheckedField(ring.field);
  const known = new Map<Term, { coefficients: C[]; texts: string[] }>();
  const summand = (term: Term, coefficient: C): string => {
    const own = known.get(term) ?? { coefficients: [], texts: [] };
    for (let i = 0; i < own.texts.length; i++)
      if (equals(own.coefficients[i], coefficient)) return own.texts[i];
    const text = ring.format({ terms: [{ term, component: 0 }], coefficients: [coefficient] });
    if (own.texts.length < MAX_COEFFICIENTS && known.size < MAX_REMEMBERED) {
      own.coefficients.push(coefficient);
      own.texts.push(text);
      known.set(term, own);
    }
    return text;
  };
  return (row, put) =>
    forEachEntry(row.terms, (column, positions, start, end) =>
      put(
        column,
        end === start + 1
          ? summand(row.terms[positions[start]].term, row.coefficients[positions[start]])
          : ring.format(entryAt(row, positions.slice(start, end))),
      ),
    );
}

/** `(x + y)*g1 - y*g2`. Coefficients come first, since operators act from the left. */
export function sparseCombination<C>(ring: Ring<C>, entries: readonly Entry<C>[], letter: string): string {
  const summands = entries.map(([i, f]) => {
    const factor = f.terms.length > 1 ? `(${ring.format(f)})` : ring.format(f);
    return `${factor}*${letter}${i + 1}`.replace(/^(-?)1\*/, "$1");
  });
  const signed = (summand: string): string =>
    summand[0] === "-" ? ` - ${summand.slice(1)}` : ` + ${summand}`;
  return summands.map((summand, i) => (i === 0 ? summand : signed(summand))).join("") || "0";
}
