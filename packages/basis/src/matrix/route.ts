import {
  escalier,
  hasFiniteEscalier,
  LimitError,
  type ModuleOrder,
  type ModuleTerm,
  termsByComponent,
} from "@inv/monomial";
import { areBinomials, standardDegrees } from "../coordinates/grading.js";
import { throughHomogenisation } from "../coordinates/homogenise.js";
import { homogenisingDegrees, nearestWeights } from "../coordinates/weights.js";
import { f4, normalForms } from "./f4/f4.js";
import { fglm } from "./fglm/fglm.js";
import {
  leadsOf,
  type ModularBasis,
  reverseLexSpace,
  type Space,
  spelledOut,
  tabulate,
} from "./modular-basis.js";
import type { Tape } from "./tape.js";

/** Enough for input that is small, sparse, or nearly a basis already. */
const FIRST_BUDGET = 50_000;
/** Enough for a knapsack, whose degrevlex basis may cost a hundred times its lex basis. */
const NEARLY_GRADED_BUDGET = 2_000_000;
/** FGLM keeps a few dense matrices of this size squared. */
const MAX_FGLM_DIMENSION = 10_000;

/**
 * The reduced Gröbner basis modulo a prime. F4 is fast where it can go degree by degree. Under lex,
 * elimination or position first, it may stall, and a degrevlex basis is converted instead. Nothing tells
 * beforehand which way is the cheapest, so they take turns, with a growing budget.
 */
export function groebnerRoute(
  given: Space,
  order: ModuleOrder,
  generators: ModularBasis,
): (tape: Tape) => ModularBasis {
  const spelled = spelledOut(generators);
  const degrees = homogenisingDegrees(spelled, given);
  const space = { ...given, ...degrees, bySugar: !degrees && areBinomials(spelled) };
  if (degrees || space.orderShifts) return (tape) => f4(space, generators, tape);
  return (tape) => byTurns(space, order, generators, tape);
}

function byTurns(space: Space, order: ModuleOrder, generators: ModularBasis, tape: Tape): ModularBasis {
  const direct = tape.within(
    FIRST_BUDGET + 8 * generators.terms.length + 200 * generators.elements.length,
    () => f4(space, generators, tape),
  );
  if (direct) return direct;

  const weights = nearestWeights(spelledOut(generators), standardDegrees(space.variableCount, space.rank));
  const nearlyGraded =
    weights &&
    tape.within(NEARLY_GRADED_BUDGET, () => byHomogenising(space, order, generators, tape, weights));
  if (nearlyGraded) return nearlyGraded;

  tape.meter.report({ phase: "detour" });
  const easySpace = reverseLexSpace(standardDegrees(space.variableCount, space.rank));
  const easy = f4({ ...easySpace, bySugar: space.bySugar }, generators, tape);
  const standard = standardTerms(space, leadsOf(easy));
  if (standard?.length === 0) return f4(space, easy, tape);
  for (let budget = 3 * FIRST_BUDGET; ; budget *= 4) {
    if (standard && standard.length ** 2 <= 8 * budget) return fglm(easySpace, easy, standard, order, tape);
    const converted =
      tape.within(budget, () => byHomogenising(space, order, easy, tape)) ??
      tape.within(budget / 4, () => f4(space, generators, tape));
    if (converted) return converted;
  }
}

/** The standard terms, if they are few enough for FGLM. */
function standardTerms(
  { variableCount, rank }: Space,
  leads: readonly ModuleTerm[],
): ModuleTerm[] | undefined {
  const components = termsByComponent(leads, rank);
  if (!components.every((terms) => hasFiniteEscalier(terms, variableCount))) return undefined;
  try {
    const standard = components.flatMap((terms, component) =>
      escalier(terms, variableCount, { maxSize: MAX_FGLM_DIMENSION }).map((term) => ({ term, component })),
    );
    return standard.length <= MAX_FGLM_DIMENSION ? standard : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A homogenised degrevlex basis spans the whole homogenised module, so it brings nothing from infinity. Others may. */
function byHomogenising(
  space: Space,
  order: ModuleOrder,
  easy: ModularBasis,
  tape: Tape,
  weights?: readonly number[],
): ModularBasis {
  const n = space.variableCount;
  const minimal = throughHomogenisation(
    spelledOut(easy),
    n,
    order,
    (homogenised, termOrder) => {
      const extended: Space = {
        ...reverseLexSpace(standardDegrees(n + 1, space.rank)),
        blocks: termOrder.blocks(n + 1),
        position: space.position,
        orderShifts: undefined,
        ...(weights && { weights: [...weights, 1] }),
      };
      return spelledOut(f4(extended, tabulate(homogenised), tape));
    },
    weights,
  );
  const basis = tabulate(minimal);
  return normalForms(space, basis, leadsOf(basis), tape);
}
