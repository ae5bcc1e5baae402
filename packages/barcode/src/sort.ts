import { lex, type Term } from "@inv/monomial";

/**
 * The terms in increasing lex order. Comparing terms that lie all over memory costs more per term the more
 * there are. So each term's leading exponents, as many as fit, are packed with its position into one number;
 * the numbers are sorted, and only terms that tie are compared.
 */
export function sortTerms(terms: readonly Term[], variableCount: number): Term[] {
  const count = terms.length;
  const radices = new Float64Array(variableCount).fill(1);
  for (const term of terms) {
    for (let i = 0; i < variableCount; i++) if (term[i] >= radices[i]) radices[i] = term[i] + 1;
  }
  let packed = 0;
  for (let range = count; packed < variableCount; packed++) {
    range *= radices[packed];
    if (range > Number.MAX_SAFE_INTEGER) break;
  }
  const keys = new Float64Array(count);
  for (let position = 0; position < count; position++) {
    let key = 0;
    for (let i = 0; i < packed; i++) key = key * radices[i] + terms[position][i];
    keys[position] = key * count + position;
  }
  const sorted: Term[] = [];
  for (const key of keys.sort()) sorted.push(terms[key % count]);
  // On a list that is sorted but for its ties, this takes little more than one pass.
  return packed < variableCount ? sorted.sort(lex.compare) : sorted;
}
