import type { ModuleTerm, OrderBlock, Position } from "@inv/monomial";

/** A free module with its order, as plain data. */
export interface Space {
  readonly variableCount: number;
  readonly rank: number;
  readonly blocks: readonly OrderBlock[];
  readonly position: Position;
  /** The grading by which pairs are scheduled. Shifts are not negative. */
  readonly weights: readonly number[];
  readonly shifts: readonly number[];
  /** Whether the order compares that degree, with its shifts, before all else. */
  readonly graded: boolean;
}

/** An element modulo a prime. Its coefficients are a vector on the tape, so other primes can replace them. */
export interface ModularElement {
  /** Positions in a table of terms. */
  readonly ids: Int32Array;
  readonly vector: number;
}

/** What the stages of the engine hand one another. A basis is monic and sorted; generators need not be. */
export interface ModularBasis {
  readonly terms: readonly ModuleTerm[];
  readonly elements: readonly ModularElement[];
}

export function leadsOf({ terms, elements }: ModularBasis): ModuleTerm[] {
  return elements.map(({ ids }) => terms[ids[0]]);
}

/** Each element with its own stretch of the table. The i-th takes the i-th vector. */
export function tabulate(elements: readonly (readonly ModuleTerm[])[]): ModularBasis {
  const terms: ModuleTerm[] = [];
  const tabulated = elements.map((own, vector) => ({
    ids: Int32Array.from(own, (term) => terms.push(term) - 1),
    vector,
  }));
  return { terms, elements: tabulated };
}

/** The terms of one element. */
export function termsOf({ terms }: ModularBasis, { ids }: ModularElement): ModuleTerm[] {
  const own = new Array<ModuleTerm>(ids.length);
  for (let k = 0; k < ids.length; k++) own[k] = terms[ids[k]];
  return own;
}
