import type { InvolutiveBasis } from "@inv/basis";
import { gradedDegree } from "@inv/basis/internal";
import { completeGrading, type Grading } from "@inv/hilbert";
import { type Cone, type Control, checkSize, InputError } from "@inv/monomial";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import { type ConeBasis, coneBasis } from "./cone-basis.js";
import { findGrading } from "./grading.js";
import { nextSyzygies, syzygyModule } from "./standard-syzygies.js";

/** An exact sequence `... -> F_2 -> F_1 -> F_0 -> R^q/X -> 0` of left modules. Maps act on rows. */
export interface FreeResolution<C> {
  /** F_0, F_1, ... */
  readonly modules: readonly FreeModule<C>[];
  /** The rank of each. */
  readonly ranks: readonly number[];
  /** `maps[k][i]` lies in F_k, and is the image of the i-th basis vector of F_(k+1). */
  readonly maps: readonly (readonly Polynomial<C>[])[];
  /** The degree of each basis vector of each module: that of the leading term of its image. */
  readonly degrees: readonly (readonly number[])[];
  /** The grading of F_0 that these degrees refer to. If the input is graded, every map has degree 0. */
  readonly grading: Grading;
}

/** How far to resolve, and under which grading. */
export interface ResolutionOptions extends Partial<Grading>, Control {
  /** Stop after so many maps. */
  readonly length?: number;
}

/** The ranks of `freeResolution(basis)`, from the cones alone: no map is computed (Corollary 22). */
export function resolutionRanks<C>(basis: InvolutiveBasis<C>, control: Control = {}): bigint[] {
  const { module, cones } = coneBasis(basis, control);
  return ranksOf(module.rank, cones);
}

/** An element with m non-multiplicative variables gives binomial(m, k) basis vectors of F_(k+1). */
export function ranksOf(rank: number, cones: readonly Cone[]): bigint[] {
  const ranks = [BigInt(rank)];
  for (const { separation } of cones) {
    const m = separation.filter(Number.isFinite).length;
    for (let k = 0, binomial = 1n; k <= m; k++) {
      ranks[k + 1] = (ranks[k + 1] ?? 0n) + binomial;
      binomial = (binomial * BigInt(m - k)) / BigInt(k + 1);
    }
  }
  return ranks;
}

/**
 * The free resolution of R^q/X by iterated standard syzygies (Corollary 22 of Plesken and Robertz). The first
 * map is the basis itself. It works for any continuous division, and over differential operators.
 */
export function freeResolution<C>(
  basis: InvolutiveBasis<C>,
  options: ResolutionOptions = {},
): FreeResolution<C> {
  const disjoint = coneBasis(basis, options);
  return resolve(disjoint, findGrading(basis, options) ?? completeGrading(basis.module, options), options);
}

/** The option `length`, or `Infinity`. */
export function checkedLength({ length = Infinity }: ResolutionOptions): number {
  if (length === Infinity || (Number.isInteger(length) && length >= 0)) return length;
  throw new InputError(`the length ${length} of a resolution must be a natural number`);
}

/** The resolution that belongs to the cones. */
export function resolve<C>(
  basis: ConeBasis<C>,
  grading: Grading,
  options: ResolutionOptions,
): FreeResolution<C> {
  const ranks = ranksOf(basis.module.rank, basis.cones).slice(0, checkedLength(options) + 1);
  const total = ranks.reduce((sum, rank) => sum + rank);
  checkSize(
    total,
    `a resolution with ${total} generators`,
    options,
    "ask for its ranks (the function `resolutionRanks`) or its first maps (the option `length`)",
  );
  const modules = [basis.module];
  const maps: (readonly Polynomial<C>[])[] = [];
  const degrees = [grading.shifts];
  for (let step = basis, k = 1; k < ranks.length; k++) {
    options.onProgress?.({ phase: "resolution", degree: k, size: step.elements.length });
    const below = { weights: grading.weights, shifts: degrees[k - 1] };
    maps.push(step.elements);
    degrees.push(step.elements.map(({ terms }) => gradedDegree(terms[0], below)));
    step = k + 1 < ranks.length ? nextSyzygies(step, options) : { ...step, module: syzygyModule(step) };
    modules.push(step.module);
  }
  return { modules, ranks: ranks.map(Number), maps, degrees, grading };
}

/** A resolution whose maps have no constant entry. It is unique up to isomorphism. */
export interface MinimalResolution<C> extends FreeResolution<C> {
  /** The basis vectors of R^q that F_0 keeps. The relations express the others in these. */
  readonly components: readonly number[];
}
