import { type BasisOptions, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import { isHomogeneous, type Meter, planOf } from "@inv/basis/internal";
import { completeGrading, type Grading } from "@inv/hilbert";
import { degrevlex, orderWeights } from "@inv/monomial";
import { type Field, type FreeModule, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";
import { reverseLexOrder } from "./associated-graded.js";
import { inferShifts } from "./grading.js";
import { rotated, underQuickestRotation } from "./rotation.js";

type System<C> = Pick<GroebnerBasis<C>, "module" | "generators">;

/** A Gröbner basis for questions that do not depend on the order: degrevlex replaces all but weighted ones. */
export function quickestBasis<C>(
  { module, generators }: Pick<GroebnerBasis<C>, "module" | "generators">,
  options: BasisOptions,
): GroebnerBasis<C> {
  return groebnerBasis(quickestModule(module), generators, options);
}

function quickestModule<C>(module: FreeModule<C>): FreeModule<C> {
  const { algebra, field, variables, rank } = module;
  const weighted = orderWeights(algebra.termOrder, variables.length)?.some((weight) => weight !== 1);
  const isQuickest =
    algebra.termOrder.name === degrevlex.name && (rank === 1 || module.order.position === "top");
  return isQuickest || weighted || !algebra.commutative
    ? module
    : over(polynomialRing(field, variables), module);
}

function over<C>(ring: FreeModule<C>, module: FreeModule<C>): FreeModule<C> {
  return module === module.ring ? ring : freeModule(ring, module.rank, { shifts: module.shifts });
}

/** A basis in a ring whose variables may be rotated, with the options as they read there. */
export interface WorkingBasis<C, O> {
  readonly basis: GroebnerBasis<C>;
  readonly options: O;
  readonly turn: number;
  /** The module before its variables were rotated. */
  readonly home: FreeModule<C>;
}

/** The basis itself, if one is given. Otherwise the `quickestBasis`, under the quickest rotation. */
export function workingBasis<C, O extends Partial<Grading> & BasisOptions>(
  input: GroebnerBasis<C> | System<C>,
  options: O,
): WorkingBasis<C, O> {
  if ("certainty" in input) return { basis: input, options, turn: 0, home: input.module };
  const home = quickestModule(input.module);
  const generators = input.generators.map((f) => home.element(f));
  const { seed, onEngine } = planOf(home, generators, options);
  if (!onEngine) return workingBasis(groebnerBasis(home, generators, options), options);
  const { variables, algebra } = home;
  const grading = completeGrading(home, options);
  const wanted = grading.weights;
  const given = options.weights && wanted;
  // What is asked of graded input needs a basis under its own weights, whatever those of the order are.
  const isGraded =
    options.shifts || home.shifts
      ? generators.every((f) => isHomogeneous(f, grading))
      : inferShifts(generators, home.rank, wanted) !== undefined;
  const weights = isGraded ? wanted : (orderWeights(algebra.termOrder, variables.length) ?? wanted);
  const work = (
    field: Field<C>,
    rows: readonly Polynomial<C>[],
    turn: number,
    meter: Meter,
  ): WorkingBasis<C, O> => {
    const order = reverseLexOrder(rotated(weights, turn));
    const isHome = field === home.field && turn === 0 && order.name === algebra.termOrder.name;
    const module = isHome ? home : over(polynomialRing(field, rotated(variables, turn), order), home);
    const certify = field === home.field ? options.certify : false;
    const basis = groebnerBasis(module, rows, { ...options, ...meter.counted, seed, certify });
    return { basis, options: { ...options, weights: given && rotated(given, turn) }, turn, home };
  };
  return underQuickestRotation(home.field, generators, { ...grading, weights }, work, options);
}

/** A grading of the working basis, as it reads at home. */
export function gradingAtHome({ weights, shifts }: Grading, { turn }: { readonly turn: number }): Grading {
  return { weights: rotated(weights, -turn), shifts };
}
