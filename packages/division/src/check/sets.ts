import { distinctTerms, seededRandom, type Term, termKey } from "@inv/monomial";

/** Every non-empty set of terms whose exponents are below `bound`. */
function allSets(variableCount: number, bound: number): Term[][] {
  const terms = Array.from({ length: bound ** variableCount }, (_, digits) =>
    Array.from({ length: variableCount }, (_, variable) => Math.floor(digits / bound ** variable) % bound),
  );
  return Array.from({ length: 2 ** terms.length - 1 }, (_, mask) =>
    terms.filter((_, bit) => (mask + 1) & (1 << bit)),
  );
}

/** All the tiny sets, where most faults show, and then random ones in up to five variables. */
export function generatedSets(randomCount: number, seed: number): Term[][] {
  const random = seededRandom(seed);
  const randomSet = (): Term[] => {
    const variableCount = 2 + (random() % 4);
    // Lower exponents in more variables keep every completion small.
    const bound = [9, 6, 4, 3][variableCount - 2];
    const terms = Array.from({ length: 1 + (random() % 7) }, () =>
      Array.from({ length: variableCount }, () => (random() % 4 === 0 ? 0 : random() % bound)),
    );
    return [...new Map(terms.map((term) => [termKey(term), term])).values()];
  };
  const tiny = [allSets(0, 1), allSets(1, 4), allSets(2, 3), allSets(3, 2)].flat();
  return [...tiny, ...Array.from({ length: randomCount }, randomSet)];
}

/** The sets one step simpler: without a term, without a variable, or with lower exponents. */
function* simplerSets(terms: readonly Term[]): Generator<readonly Term[], void> {
  if (terms.length > 1) for (const position of terms.keys()) yield terms.toSpliced(position, 1);
  for (const variable of terms[0].keys()) {
    if (terms[0].length > 1) yield terms.map((term) => term.toSpliced(variable, 1));
    const lower = (term: Term): Term => term.with(variable, Math.max(0, term[variable] - 1));
    if (terms.some((term) => term[variable] > 0)) yield terms.map(lower);
    for (const [position, term] of terms.entries()) {
      if (term[variable] > 0) yield terms.with(position, lower(term));
    }
  }
}

/** Simplifies a failing set until no single step keeps it failing. */
export function shrink(terms: readonly Term[], fails: (terms: readonly Term[]) => boolean): readonly Term[] {
  for (let current = terms; ; ) {
    const simpler = [...simplerSets(current)].find(
      (set) => distinctTerms(set).length === set.length && fails(set),
    );
    if (!simpler) return current;
    current = simpler;
  }
}
