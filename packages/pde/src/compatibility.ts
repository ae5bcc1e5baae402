import { type BasisOptions, groebnerBasis } from "@inv/basis";
import { assumedFactors, type Polynomial, type RationalFunction } from "@inv/polynomial";
import { type Elimination, eliminateUnknowns } from "./elimination.js";
import { pdeModule } from "./module.js";
import type { PdeSystem } from "./system.js";

type Row = Polynomial<RationalFunction>;

/** When a system with right-hand sides is formally solvable. */
export interface Compatibility {
  /** The system that the conditions speak of. A homogeneous one has been given right-hand sides f1, f2, ... */
  readonly system: PdeSystem;
  /**
   * The conditions, by increasing order, as a system whose unknowns are the right-hand sides. None follows from
   * the others. If no right-hand side makes the system solvable, the only condition is 0 = 1.
   */
  readonly conditions: PdeSystem;
  /** False if the conditions are 0 = 1. */
  readonly satisfiable: boolean;
  /** The factors that were assumed non-zero. */
  readonly nonZero: readonly RationalFunction[];
}

/** The conditions on f under which P u = f is formally solvable. Apply it to `conditions` to iterate. */
export function compatibilityConditions(given: PdeSystem, options: BasisOptions = {}): Compatibility {
  const system = given.homogeneous ? withGeneralRightSides(given) : given;
  const { field, rightModule } = system;
  const elimination = eliminateUnknowns(system, options);
  const assumptions = [...elimination.assumptions];
  const conditions = elimination.contradictory
    ? [{ linear: rightModule.zero, explicit: field.negate(field.one) }]
    : irredundant(elimination, assumptions, options).map(elimination.rightPart);
  const none = pdeModule(rightModule.ring, []);
  return {
    system,
    conditions: {
      field,
      module: rightModule,
      equations: conditions.map(({ linear }) => linear),
      rightModule: none,
      rightSides: conditions.map(({ explicit }) => ({ linear: none.zero, explicit: field.negate(explicit) })),
      homogeneous: conditions.every(({ explicit }) => field.isZero(explicit)),
    },
    satisfiable: !elimination.contradictory,
    nonZero: assumedFactors({ generators: elimination.generators, assumptions }),
  };
}

/** Gives equation i the right-hand side f_i, or takes the next letter if such names are in use. */
function withGeneralRightSides(system: PdeSystem): PdeSystem {
  const { field, module, equations } = system;
  const taken = [...(module.componentNames ?? []), ...field.parameters.keys()];
  const isFree = (stem: string): boolean => !taken.some((name) => name.replace(/_?\d+$/, "") === stem);
  let stem = ["f", "g", "h", "k"].find(isFree) ?? "rhs";
  while (!isFree(stem)) stem += "s";
  const names = equations.map((_, i) => `${stem}${i + 1}`);
  const rightModule = pdeModule(module.ring, names);
  const rightSides = equations.map((_, i) => ({
    linear: rightModule.monomial(field.one, undefined, i),
    explicit: field.zero,
  }));
  return { ...system, rightModule, rightSides, homogeneous: equations.length === 0 };
}

/** Consequences that generate all the others, and of which none can be spared. It adds to `assumptions`. */
function irredundant(
  { module, constancy, consequences }: Elimination,
  assumptions: RationalFunction[],
  options: BasisOptions,
): Row[] {
  let kept: Row[] = [];
  let span = groebnerBasis(module, constancy, options);
  for (const consequence of consequences) {
    if (span.contains(consequence, options)) continue;
    kept.push(consequence);
    span = groebnerBasis(module, [...span.elements, consequence], options);
    for (const divisor of span.assumptions) assumptions.push(divisor);
  }
  // With variable coefficients or mixed orders, a condition may also follow from those of higher order.
  for (const suspect of kept.slice(0, -1).reverse()) {
    const others = kept.filter((condition) => condition !== suspect);
    const rest = groebnerBasis(module, [...constancy, ...others], options);
    if (!rest.contains(suspect, options)) continue;
    kept = others;
    for (const divisor of rest.assumptions) assumptions.push(divisor);
  }
  return kept;
}
