import { checkTerms, distinctTerms, type Term } from "@inv/monomial";
import type { InvolutiveDivision } from "./division.js";
import { type Prolongation, uncoveredProlongations } from "./prolongation.js";
import { assertDivision, divisorIndex, indexDistinct, separateDistinct } from "./separate.js";

/** Whether a set is complete; if not, a prolongation that lies in no cone. */
export type Completeness =
  { readonly complete: true } | { readonly complete: false; readonly witness: Prolongation };

/** Whether every prolongation of the terms, exactly as given, lies in the cone of one of them. */
export function completeness(division: InvolutiveDivision, terms: readonly Term[]): Completeness {
  assertDivision(division);
  checkTerms(terms);
  const distinct = distinctTerms(terms);
  const separations = separateDistinct(division, distinct);
  const [witness] = uncoveredProlongations(
    distinct,
    separations,
    indexDistinct(division, distinct, separations),
  );
  return witness ? { complete: false, witness } : { complete: true };
}

/** One of the terms whose cone contains `term`, if there is any. For many questions, use `divisorIndex`. */
export function involutiveDivisor(
  division: InvolutiveDivision,
  terms: readonly Term[],
  term: Term,
): Term | undefined {
  checkTerms([term], terms[0]?.length);
  return terms[divisorIndex(division, terms).divisorOf(term)];
}
