import { groebnerBasis } from "@inv/basis";
import {
  decideModuloPrimes,
  dehomogenise,
  type EngineRun,
  homogenise,
  homogenisingDegrees,
  isHomogeneous,
  iteratedSyzygies,
  type Meter,
  nearestWeights,
  redundantPositions,
} from "@inv/basis/internal";
import { completeGrading, type Grading } from "@inv/hilbert";
import { orderWeights } from "@inv/monomial";
import { type Field, type FreeModule, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";
import { inferShifts } from "./grading.js";
import { hasConstantEntry } from "./iterated.js";
import { rotated, rotatedRows, underQuickestRotation } from "./rotation.js";

/** The search for redundant syzygies may cost so much, and as much again as finding them did. */
const PRUNING_BUDGET = 2_000_000;

/** Rows whose terms are in no order, and whether none follows from those before it. */
export interface Relations<C> {
  readonly rows: readonly Polynomial<C>[];
  readonly irredundant: boolean;
}

/**
 * The syzygies of generators, by increasing degree. Every syzygy becomes one of the homogenised generators, so
 * input that has no grading gets those, with the new variable set to 1.
 */
export function engineSyzygies<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  prune: boolean,
  run: EngineRun,
): Relations<C> {
  const grading = gradingOf(module, generators);
  if (grading) return { rows: minimalRows(module.field, generators, grading, run), irredundant: true };
  const ones = module.variables.map(() => 1);
  const zeros = new Array<number>(module.rank).fill(0);
  const weights = nearestWeights(generators, { weights: ones, shifts: zeros }) ?? ones;
  const homogenised = generators.map((f) => ({ ...f, terms: homogenise(f.terms, weights) }));
  const standard = { weights: [...weights, 1], shifts: zeros };
  const rows = minimalRows(module.field, homogenised, standard, run).map((row) => ({
    ...row,
    terms: row.terms.map(dehomogenise),
  }));
  if (!prune) return { rows, irredundant: false };
  const shifts = generators.map((f) => Math.max(0, module.degree(f)));
  const home = freeModule(polynomialRing(module.field, module.variables), generators.length, { shifts });
  return withoutRedundant(
    home,
    rows.map((row) => home.fromTerms(row.terms, row.coefficients)),
    run,
  );
}

/** The usual degrees if they will do, then those of the order, and then any. */
function gradingOf<C>(module: FreeModule<C>, generators: readonly Polynomial<C>[]): Grading | undefined {
  const standard = completeGrading(module);
  if (generators.every((f) => isHomogeneous(f, standard))) return standard;
  for (const weights of [standard.weights, orderWeights(module.algebra.termOrder, module.variables.length)]) {
    const shifts = weights && inferShifts(generators, module.rank, weights);
    if (shifts) return { weights, shifts };
  }
  return homogenisingDegrees(generators, standard);
}

function minimalRows<C>(
  field: Field<C>,
  generators: readonly Polynomial<C>[],
  grading: Grading,
  run: EngineRun,
): readonly Polynomial<C>[] {
  type Found = Pick<EngineRun, "certainty"> & { readonly rows: readonly Polynomial<C>[] };
  const work = (over: Field<C>, given: readonly Polynomial<C>[], turn: number, meter: Meter): Found => {
    const own = { ...run, meter };
    const rows = firstSyzygies(over, given, { ...grading, weights: rotated(grading.weights, turn) }, own);
    return { rows: rotatedRows(rows, -turn), certainty: own.certainty };
  };
  const { rows, certainty } = underQuickestRotation(field, generators, grading, work, run.meter.counted);
  run.certainty = certainty;
  return rows;
}

function firstSyzygies<C>(
  field: Field<C>,
  generators: readonly Polynomial<C>[],
  grading: Grading,
  run: EngineRun,
): readonly Polynomial<C>[] {
  for (const attempt = { ...run }; ; attempt.seed++) {
    const levels = iteratedSyzygies(field, generators, grading, attempt);
    const first = levels.next();
    const { rows, degrees } = first.done ? { rows: [], degrees: [] } : first.value;
    // Over QQ, their own syzygies prove that none follows from those of lower degree.
    const needsProof = run.certify && field.form === "rational" && degrees[0] !== degrees.at(-1);
    const second = needsProof ? levels.next() : undefined;
    run.certainty = attempt.certainty;
    if (!second || second.done || !hasConstantEntry(second.value)) return rows;
  }
}

function withoutRedundant<C>(
  module: FreeModule<C>,
  rows: readonly Polynomial<C>[],
  run: EngineRun,
): Relations<C> {
  const budget = PRUNING_BUDGET + run.meter.work;
  const { positions, complete } = decideModuloPrimes(module, rows, run, (image) =>
    redundantPositions(image.module, image.elements, budget, run),
  );
  const kept = rows.filter((_, position) => !positions.includes(position));
  if (positions.length > 0 && run.certify && module.field.form === "rational") {
    const span = groebnerBasis(module, kept, { ...run.meter.counted, seed: run.seed, certify: true });
    if (!positions.every((position) => span.contains(rows[position], run.meter.counted)))
      return { rows, irredundant: false };
  }
  return { rows: kept, irredundant: complete };
}
