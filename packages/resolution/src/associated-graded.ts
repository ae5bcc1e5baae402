import { type BasisOptions, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import { gradedDegree, isHomogeneous } from "@inv/basis/internal";
import { completeGrading, type Grading } from "@inv/hilbert";
import {
  type Control,
  degrevlex,
  InputError,
  type ModuleTerm,
  type TermOrder,
  weightedOrder,
} from "@inv/monomial";
import type { Assumed } from "@inv/polynomial";
import { type FreeModule, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";
import { withJsonOver } from "@inv/polynomial/internal";
import { checkBasis } from "./divisors.js";
import { hasConstantCoefficients } from "./grading.js";

/**
 * What the Hilbert series of the leading terms counts in degree d.
 * - `graded`: the dimension of the part of degree d of R^q/X.
 * - `filtered`: what the elements of degree at most d add to those of lower degree. It is the series of the
 *   associated graded module (Corollary 27).
 * - `leading-terms`: only the terms of degree d outside the leading module, which depend on the order.
 */
export type SeriesMeaning = "graded" | "filtered" | "leading-terms";

/** Decides what `hilbertSeries(basis, grading)` counts. */
export function seriesMeaning<C>(basis: GroebnerBasis<C>, given: Partial<Grading> = {}): SeriesMeaning {
  checkBasis(basis);
  const grading = completeGrading(basis.module, given);
  const reduced = basis.groebner();
  if (reduced.every((f) => isHomogeneous(f, grading) && hasConstantCoefficients(basis.module, f)))
    return "graded";
  // Any order will do that puts a term of the top degree first in these elements.
  const leadsOnTop = ({ terms }: Polynomial<C>): boolean =>
    terms.every((term) => gradedDegree(term, grading) <= gradedDegree(terms[0], grading));
  return basis.elements.every(leadsOnTop) ? "filtered" : "leading-terms";
}

/** The relations of gr(R^q/X). `hilbertSeries` accepts it, together with its `grading`. */
export interface AssociatedGraded<C> {
  /** Over a polynomial ring. For differential operators, its variables are the symbols Dx, Dy, ... */
  readonly module: FreeModule<C>;
  /** The top components of a basis, which are again a basis of the same kind. */
  readonly elements: readonly Polynomial<C>[];
  readonly leads: readonly ModuleTerm[];
  readonly grading: Grading;
}

/**
 * The graded module that belongs to the filtration of R^q/X by degree (Theorem 26 of Plesken and Robertz). If
 * the order is not compatible with the grading, a Gröbner basis is first computed in one that is, and proved if the given
 * basis is.
 */
export function associatedGraded<C>(
  basis: GroebnerBasis<C>,
  options: Partial<Grading> & BasisOptions = {},
): AssociatedGraded<C> & Assumed<C> {
  checkBasis(basis);
  const grading = completeGrading(basis.module, options);
  const certify = options.certify || basis.certainty === "proved";
  const { module, elements, leads, assumptions } = compatibleBasis(basis, grading, { ...options, certify });
  const { commutative, termOrder } = module.algebra;
  return withJsonOver(module.field, {
    module: commutative ? module : freeModule(symbolRing(module, termOrder), module.rank, module),
    elements: elements.map((f) =>
      keepTerms(f, (term) => gradedDegree(term, grading) === gradedDegree(f.terms[0], grading)),
    ),
    leads,
    grading,
    generators: basis.generators,
    assumptions: [...new Set([...basis.assumptions, ...assumptions])],
  });
}

/** The sum of the terms of `f` that pass the test. */
export function keepTerms<C>(f: Polynomial<C>, test: (term: ModuleTerm) => boolean): Polynomial<C> {
  const kept = f.terms.map(test);
  return { terms: f.terms.filter((_, i) => kept[i]), coefficients: f.coefficients.filter((_, i) => kept[i]) };
}

/** The basis itself if Theorem 26 holds for it, and otherwise one under an order that refines the grading. */
export function compatibleBasis<C>(
  basis: GroebnerBasis<C>,
  grading: Grading,
  options: BasisOptions,
): GroebnerBasis<C> {
  if (seriesMeaning(basis, grading) !== "leading-terms") return basis;
  if (!basis.module.algebra.commutative) {
    throw new InputError("the ranking of the derivatives is not compatible with their order", {
      hint: "use the order degrevlex and the position top",
    });
  }
  return groebnerBasis(gradedModule(basis.module, grading), basis.generators, options);
}

/**
 * A basis of a graded submodule under the order of `gradedModule`. Its resolution is close to the minimal one, where
 * that of a lex basis may be beyond reach. It is proved if the given basis is.
 */
export function gradedBasis<C>(
  basis: GroebnerBasis<C>,
  grading: Grading,
  control: Control,
): GroebnerBasis<C> {
  const module = gradedModule(basis.module, grading);
  const { algebra, order, rank } = basis.module;
  const sameShifts = grading.shifts.every((shift, i) => shift === (order.shifts?.[i] ?? 0));
  const same =
    algebra.termOrder.name === module.algebra.termOrder.name &&
    (rank <= 1 || (order.position === "top" && sameShifts));
  if (same || !algebra.commutative) return basis;
  return groebnerBasis(module, basis.generators, {
    ...control,
    seed: basis.seed,
    certify: basis.certainty === "proved",
  });
}

/** A module like the given one over a polynomial ring, under the reverse lex order that refines the grading. */
export function gradedModule<C>(module: FreeModule<C>, { weights, shifts }: Grading): FreeModule<C> {
  const ring = symbolRing(module, reverseLexOrder(weights));
  return module === module.ring && shifts[0] === 0 ? ring : freeModule(ring, module.rank, { shifts });
}

/** The order that compares by these weights, and then by reverse lex. */
export function reverseLexOrder(weights: readonly number[]): TermOrder {
  return weights.every((weight) => weight === 1) ? degrevlex : weightedOrder(weights);
}

function symbolRing<C>({ field, variables, algebra }: FreeModule<C>, order: TermOrder): FreeModule<C> {
  let names = variables;
  // The coefficients of an operator have the names of its variables.
  while (!algebra.commutative && names.some((name) => field.parameters.has(name)))
    names = names.map((name) => `D${name}`);
  return polynomialRing(field, names, order);
}
