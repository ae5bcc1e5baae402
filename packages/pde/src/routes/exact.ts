import { type BasisOptions, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import { asGroebnerBasis, Meter, meteredModule, noWork, Run, reducedBasis } from "@inv/basis/internal";
import type { Control } from "@inv/monomial";
import type { FreeModule, RationalFunction } from "@inv/polynomial";
import { isRationalField } from "../differential-field.js";
import { FRACTION_COSTS, fractionRoute } from "./fractions.js";
import type { PassiveRows, Problem, Route } from "./problem.js";
import { suitsWeylAlgebra, weylRoute } from "./weyl/route.js";

/** What an exact route found. Gerdt's algorithm reduces as it goes, and so has the whole basis. */
export interface ExactResult extends PassiveRows {
  readonly basis?: GroebnerBasis<RationalFunction>;
}

/** A unit of work is a few products of terms at most. Small systems end within Gerdt's first attempt. */
const FIRST_ATTEMPT = 6_000;

/** How the work is divided. */
interface Shares {
  /** The favourite's first turn. It is long, since merely to compile the other routes would cost as much. */
  readonly firstTurn: number;
  /** The other route's turn, for a unit of the favourite's. */
  readonly outsider: number;
  /** The budget of Gerdt's next attempt, for a unit of all work so far. */
  readonly gerdt: number;
}

const WEYL_FIRST: Shares = { firstTurn: 2_700_000, outsider: 1 / 16, gerdt: 1 / 24 };
const FRACTIONS_FIRST: Shares = { firstTurn: 250_000, outsider: 1 / 3, gerdt: 1 / 5 };

/** Whether the caller leaves the route open. */
export function hasChoice({ algorithm }: BasisOptions): boolean {
  return algorithm !== "janet" && algorithm !== "gerdt";
}

/**
 * The exact routes, which take turns under growing budgets. Each is a thousand times as fast as the others on some
 * input, and nothing tells beforehand which.
 */
export class ExactRoutes {
  /** What all turns have taken. An operation that was refused as too dear does not count. */
  work = 0;
  private readonly meter: Meter;
  /** The budget of the last attempt by Gerdt's algorithm, which starts afresh each time. */
  private lastAttempt = 0;
  private shares = FRACTIONS_FIRST;
  /** The favourite comes first. */
  private others: Route<PassiveRows>[] | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly options: BasisOptions,
  ) {
    this.meter = new Meter(options);
  }

  /** The result, unless all routes together pass the budget, which counts from their start. */
  within(budget: number): ExactResult | undefined {
    while (this.work < budget) {
      const result = this.round();
      if (result) return result;
    }
    return undefined;
  }

  /** The favourite's budget in the next round. It grows, since a step that is cut short is lost. */
  get turn(): number {
    return Math.max(this.shares.firstTurn, this.work / 4);
  }

  /** Gives each route one turn. */
  round(): ExactResult | undefined {
    const { problem, options, meter } = this;
    const attempt = Math.max(FIRST_ATTEMPT, (hasChoice(options) ? this.shares.gerdt : 3) * this.work);
    if (attempt >= 3 * this.lastAttempt) {
      this.lastAttempt = attempt;
      const module = meteredModule(problem.module, meter, FRACTION_COSTS);
      const basis = this.charged(attempt, () =>
        groebnerBasis(module, problem.generators, { ...options, ...meter.control }),
      );
      if (basis) return { ...basis, basis: asGroebnerBasis({ ...basis, module: problem.module }) };
    }
    this.others ??= hasChoice(options) ? this.otherRoutes() : [];
    const { turn, shares } = this;
    for (const [i, route] of this.others.entries()) {
      const ended = this.charged(i === 0 ? turn : shares.outsider * turn, () => ({ result: route() }));
      if (ended?.result) return ended.result;
      if (ended) this.others = this.others.filter((other) => other !== route);
    }
    return undefined;
  }

  private charged<T>(budget: number, turn: () => T): T | undefined {
    const before = this.meter.work;
    const result = this.meter.within(budget, turn);
    this.work += Math.min(budget, this.meter.work - before);
    return result;
  }

  private otherRoutes(): Route<PassiveRows>[] {
    const { problem, meter } = this;
    const fractions = fractionRoute(problem, meter);
    if (!isRationalField(problem.field)) return [fractions];
    if (!suitsWeylAlgebra(problem)) return [fractions, weylRoute(problem, meter)];
    this.shares = WEYL_FIRST;
    return [weylRoute(problem, meter), fractions];
  }
}

/** The reduced Gröbner basis, with arithmetic in the given copy of the problem's module. */
export function reducedRows(
  rows: PassiveRows,
  module: FreeModule<RationalFunction>,
  control: Control,
): PassiveRows {
  const run = new Run(module, control);
  const monic = rows.elements.map((f) => {
    control.signal?.throwIfAborted();
    return run.monic(f);
  });
  return { elements: reducedBasis(run, monic), assumptions: [...rows.assumptions, ...run.assumptions] };
}

/** A reduced basis that one of our own routes found. */
export function asBasis(
  { module, generators }: Problem,
  { elements, assumptions }: PassiveRows,
  run: Pick<GroebnerBasis<RationalFunction>, "certainty" | "seed">,
): GroebnerBasis<RationalFunction> {
  return asGroebnerBasis({
    module,
    generators: [...generators],
    elements: elements.map(module.element),
    assumptions,
    algorithm: "gerdt",
    statistics: noWork(),
    ...run,
  });
}
