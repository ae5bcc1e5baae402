import type { BasisOptions, Certainty } from "@inv/basis";
import { Meter, unlessOvertaken } from "@inv/basis/internal";
import type { RationalFunction } from "@inv/polynomial";
import { neededFactors } from "./assumptions.js";
import { eliminateUnknowns, type JointSystem, jointSystem } from "./elimination.js";
import { dropRedundant } from "./redundancy.js";
import { hasChoice } from "./routes/exact.js";
import { fractionRoute } from "./routes/fractions.js";
import type { PassiveRows } from "./routes/problem.js";
import type { PdeSystem, RightSide } from "./system.js";

/** Expressions in the right-hand sides that generate all that must vanish. There are none if 0 = 1 follows. */
export interface Conditions {
  readonly conditions: readonly RightSide[] | undefined;
  readonly irredundant: boolean;
  readonly certainty: Certainty;
  readonly nonZero: readonly RationalFunction[];
}

/** The conditions of lowest order are worth this much work alone, and a third of all after that. */
const HEAD_START = 10_000_000;
const LEAST_TURN = 2_000_000;

/**
 * A Gröbner basis of the conditions has those of lowest order, but can be out of reach. Its rival completes only the
 * left sides, and keeps what stands on the right of each equation whose left side reduces to zero.
 */
export function findConditions(system: PdeSystem, options: BasisOptions, headStart = HEAD_START): Conditions {
  const { field } = system;
  const joint = jointSystem(system);
  const { module, generators } = joint;
  // Only a basis tells whether explicit terms lead to 0 = 1.
  const hasRival =
    hasChoice(options ?? {}) && system.rightSides.every(({ explicit }) => field.isZero(explicit));
  const meter = new Meter(options);
  const route = fractionRoute({ field, module, generators, rank: system.module.rank }, meter);
  let rows: PassiveRows | undefined;
  let spent = 0;
  const rival = (work: number): boolean => {
    if (!hasRival || work < headStart + spent / 2) return false;
    const turn = Math.max(LEAST_TURN, spent / 2);
    spent += turn;
    rows = meter.within(turn, route);
    return rows !== undefined;
  };
  const elimination = unlessOvertaken(
    ({ counted }) => eliminateUnknowns(joint, { ...options, ...counted }),
    rival,
    options,
  );
  if (!elimination) return fromRelations(joint, rows as PassiveRows, options);
  const { kept, assumptions, irredundant } = dropRedundant(elimination, options);
  return {
    conditions: elimination.contradictory ? undefined : kept.map(joint.rightPart),
    irredundant,
    certainty: elimination.certainty,
    nonZero: neededFactors(field, { generators, assumptions }, [...elimination.solved, ...kept], options),
  };
}

function fromRelations(
  { field, generators, rightPart }: JointSystem,
  { elements, relations = [], assumptions }: PassiveRows,
  options: BasisOptions,
): Conditions {
  return {
    conditions: relations.map(rightPart),
    irredundant: relations.length <= 1,
    certainty: "proved",
    nonZero: neededFactors(
      field,
      { generators: [...generators, ...relations], assumptions },
      elements,
      options,
    ),
  };
}
