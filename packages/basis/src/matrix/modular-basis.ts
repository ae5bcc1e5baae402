import type { ModuleTerm, OrderBlock, Position } from "@inv/monomial";
import { orderWeights } from "@inv/monomial";
import type { FreeModule } from "@inv/polynomial";
import type { Degrees, Support } from "../coordinates/grading.js";

/** A free module with its order, as plain data. */
export interface Space {
  readonly variableCount: number;
  readonly rank: number;
  readonly blocks: readonly OrderBlock[];
  readonly position: Position;
  /** Only for an order that compares degrees before all else: what each basis vector adds. None is negative. */
  readonly orderShifts?: readonly number[];
  /** For each component: its terms are greater than all those of lower tiers. */
  readonly tiers?: readonly number[];
  /** Whether pairs in the first component may be spared by the product criterion. */
  readonly isIdeal: boolean;
  /** The term that each basis vector stands for inside the kernel. All other lists here go by the kernel's components. */
  readonly frame?: readonly ModuleTerm[];
  /** A grading modulo 2^31 - 1 that splits the matrices of homogeneous input. */
  readonly multigrading?: Degrees;
  /** Whether an element whose degree fell keeps that of its round, for its pairs. Binomials would else fall in tiny steps. */
  readonly bySugar?: boolean;
  /** The grading by which pairs are scheduled. */
  readonly weights: readonly number[];
  readonly shifts: readonly number[];
}

/** The space of a module with a standard order. */
export function spaceOf<C>({ algebra, variables, rank, order }: FreeModule<C>): Space {
  const position = rank > 1 ? (order.position ?? "top") : "top";
  const weights = orderWeights(algebra.termOrder, variables.length);
  const shifts = order.shifts ?? new Array<number>(rank).fill(0);
  return {
    variableCount: variables.length,
    rank,
    // In one variable even lex has a grading, which shifts refer to.
    blocks: algebra.termOrder
      .blocks(variables.length)
      .map((block) => (weights ? { ...block, weights } : block)),
    position,
    weights: weights ?? variables.map(() => 1),
    shifts,
    orderShifts: weights && position === "top" ? fromZero(shifts) : undefined,
    isIdeal: rank === 1,
  };
}

/** The space that compares these degrees, and then by reverse lex. Bases are the cheapest there. */
export function reverseLexSpace({ weights, shifts }: Degrees): Space {
  return {
    variableCount: weights.length,
    rank: shifts.length,
    blocks: [{ start: 0, end: weights.length, weights, tieBreak: "revlex" }],
    position: "top",
    weights,
    shifts,
    orderShifts: fromZero(shifts),
    isIdeal: shifts.length === 1,
  };
}

function fromZero(shifts: readonly number[]): number[] {
  const lowest = shifts.reduce((least, shift) => Math.min(least, shift), Infinity);
  return shifts.map((shift) => shift - lowest);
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

/** An element that lists its own terms. */
export interface SpelledElement extends Support {
  readonly vector: number;
}

/** Each element with its own stretch of the table. Those that name no vector take that of their position. */
export function tabulate(elements: readonly (Support & { readonly vector?: number })[]): ModularBasis {
  const terms: ModuleTerm[] = [];
  const tabulated = elements.map(({ terms: own, vector }, position) => {
    const ids = new Int32Array(own.length);
    for (let k = 0; k < own.length; k++) ids[k] = terms.push(own[k]) - 1;
    return { ids, vector: vector ?? position };
  });
  return { terms, elements: tabulated };
}

export function spelledOut(basis: ModularBasis): SpelledElement[] {
  return basis.elements.map((element) => ({ terms: termsOf(basis, element), vector: element.vector }));
}

/** The terms of one element. */
export function termsOf({ terms }: ModularBasis, { ids }: ModularElement): ModuleTerm[] {
  const own = new Array<ModuleTerm>(ids.length);
  for (let k = 0; k < ids.length; k++) own[k] = terms[ids[k]];
  return own;
}
