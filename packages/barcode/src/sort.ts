import type { Term } from "@inv/monomial";

/** Terms in increasing lex order. */
export interface SortedTerms {
  /** Their positions in the given list. */
  readonly order: Int32Array;
  /** For each, the first variable in which it leaves the one before: 0 for the first, and past the last for a repeat. */
  readonly branches: Int32Array;
}

/**
 * Reading terms that lie all over memory costs more per term the more there are, so they are read once, into
 * one table. Each term's leading exponents, as many as fit, are packed with its position into one number;
 * the numbers are sorted, and only terms that tie are compared.
 */
export function sortTerms(terms: readonly Term[], variableCount: number): SortedTerms {
  const count = terms.length;
  const table = new Int32Array(count * variableCount);
  const radices = new Float64Array(variableCount).fill(1);
  for (let position = 0; position < count; position++) {
    const term = terms[position];
    for (let i = 0; i < variableCount; i++) {
      table[position * variableCount + i] = term[i];
      if (term[i] >= radices[i]) radices[i] = term[i] + 1;
    }
  }
  let packed = 0;
  for (let range = count; packed < variableCount; packed++) {
    range *= radices[packed];
    if (range > 2 ** 52) break;
  }
  const keys = new Float64Array(count);
  for (let position = 0; position < count; position++) {
    let key = 0;
    for (let i = 0; i < packed; i++) key = key * radices[i] + table[position * variableCount + i];
    keys[position] = key * count + position;
  }
  keys.sort();
  let order = new Int32Array(count);
  for (let k = 0; k < count; k++) order[k] = keys[k] - Math.floor(keys[k] / count) * count;

  const branchOf = (a: number, b: number): number => {
    let i = 0;
    while (i < variableCount && table[a * variableCount + i] === table[b * variableCount + i]) i++;
    return i;
  };
  const compare = (a: number, b: number): number => {
    const i = branchOf(a, b);
    return i < variableCount ? table[a * variableCount + i] - table[b * variableCount + i] : 0;
  };
  // On an ordinary array that is sorted but for its ties, this takes little more than one pass.
  if (packed < variableCount) order = new Int32Array(Array.from(order).sort(compare));
  const branches = new Int32Array(count);
  for (let k = 1; k < count; k++) branches[k] = branchOf(order[k - 1], order[k]);
  return { order, branches };
}
