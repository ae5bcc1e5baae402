import { holdsOnlyTerms } from "@inv/system";
import type { Session } from "./session.js";

/** What is known of a system once it is read. */
export interface Outline {
  readonly variables: readonly string[];
  readonly field: string;
  readonly order: string;
  readonly rank: number;
  /** The unknown functions, if it is a system of PDEs. */
  readonly unknowns: readonly string[] | undefined;
  readonly hasRightSides: boolean;
  /** Whether it is a list of terms of a ring, which a click on the staircase can rewrite. */
  readonly isTermList: boolean;
  readonly notes: readonly string[];
}

export function outline({ system }: Session): Outline {
  const { module, pde, notes } = system;
  return {
    variables: module.variables,
    field: module.field.name,
    order: module.algebra.termOrder.name,
    rank: module.rank,
    unknowns: pde?.module.componentNames,
    hasRightSides: pde !== undefined && !pde.homogeneous,
    isTermList: module === module.ring && holdsOnlyTerms(system),
    notes,
  };
}
