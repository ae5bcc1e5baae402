import { type BasisOptions, type Certainty, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import {
  buchbergerRemainder,
  Meter,
  meteredModule,
  Run,
  randomFor,
  seedOf,
  unlessOvertaken,
} from "@inv/basis/internal";
import type { ModuleTerm, Random } from "@inv/monomial";
import type { RationalFunction } from "@inv/polynomial";
import { functionParts } from "@inv/polynomial/internal";
import { isRationalField } from "../differential-field.js";
import { asBasis, type ExactResult, ExactRoutes, hasChoice, reducedRows } from "./exact.js";
import { FRACTION_COSTS, rowLength } from "./fractions.js";
import { liftedRows } from "./point/lift.js";
import { localBasis } from "./point/route.js";
import { isBuiltIn, type PassiveRows, type Problem } from "./problem.js";

/** The exact routes have this much work to themselves, then random points as much, and then they share evenly. */
const EXACT_BUDGET = 2_800_000;

/** Tails that nobody asked for are reduced if that is quick: they show which assumptions are needless. */
const TIDYING_BUDGET = 100_000;

/** Reducing takes about this much work for each term, so a longer basis is not even tried. */
const TIDYING_WORK = 300;

/** The leading terms of a problem, by increasing order, and as much of a basis as they came with. */
export interface Found extends Partial<ExactResult> {
  readonly leads: readonly ModuleTerm[];
  readonly certainty: Certainty;
  readonly seed: number;
}

/** Finds a Gröbner basis, but only as far as it is asked for. */
export class Search {
  private readonly seed: number;
  private readonly routes: ExactRoutes;
  private exact: ExactResult | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly options: BasisOptions,
    private readonly exactBudget = EXACT_BUDGET,
  ) {
    this.seed = seedOf(options ?? {});
    this.routes = new ExactRoutes(problem, { ...options, seed: this.seed });
  }

  /** The leading terms. At a random point they come without equations. */
  leads(): Found {
    const leads = this.race((random, meter) =>
      localBasis(this.problem, false, random, meter).elements.map(({ terms }) => terms[0]),
    );
    return leads ? { leads, certainty: "probable", seed: this.seed } : this.tidied();
  }

  /** A Gröbner basis whose tails need not be reduced. */
  equations(): Found & PassiveRows {
    const basis = this.race((random, meter) => this.interpolated(random, meter));
    return basis ? { ...basis, basis } : this.tidied();
  }

  /** The reduced Gröbner basis. */
  basis(): GroebnerBasis<RationalFunction> {
    const found = this.equations();
    return found.basis ?? this.proved(reducedRows(found, this.problem.module, this.options));
  }

  /** The exact result, with its tails reduced if the budget is enough. */
  tidied(budget = TIDYING_BUDGET): Found & PassiveRows {
    const { problem, options, seed } = this;
    const exact = this.exact as ExactResult;
    const meter = new Meter(options);
    const reduced = (): PassiveRows =>
      reducedRows(exact, meteredModule(problem.module, meter, FRACTION_COSTS), meter.control);
    const isShort = TIDYING_WORK * exact.elements.reduce((sum, f) => sum + rowLength(f), 0) <= budget;
    const basis = exact.basis ?? (isShort && meter.within(budget, () => this.proved(reduced())));
    if (basis) return { ...basis, basis };
    const elements = new Run(problem.module, options).sorted(exact.elements);
    return { ...exact, elements, leads: elements.map(({ terms }) => terms[0]), certainty: "proved", seed };
  }

  private proved(rows: PassiveRows): GroebnerBasis<RationalFunction> {
    return asBasis(this.problem, rows, { certainty: "proved", seed: this.seed });
  }

  /** The result of a route through random points, or `undefined` once an exact one has ended. */
  private race<T>(probable: (random: Random, meter: Meter) => T | undefined): T | undefined {
    const { problem, options, routes } = this;
    if (!hasChoice(options ?? {})) {
      const basis = groebnerBasis(problem.module, problem.generators, options);
      this.exact = { ...basis, basis };
    }
    const mustBeExact = options.certify || !isBuiltIn(problem.field);
    this.exact ??= routes.within(mustBeExact ? Infinity : this.exactBudget);
    if (this.exact) return undefined;
    const rival = (work: number): boolean => {
      if (work >= Math.max(EXACT_BUDGET, routes.work) + routes.turn) this.exact = routes.round();
      return this.exact !== undefined;
    };
    const integers = problem.generators.map((f) =>
      f.coefficients.flatMap((c) => functionParts(c).numerator.coefficients),
    );
    const random = randomFor(this.seed, integers, problem.generators);
    const result = unlessOvertaken((meter) => probable(random, meter), rival, options);
    if (!result) this.exact ??= routes.within(Infinity);
    return result;
  }

  /** It is checked to be a Gröbner basis that implies the equations. That it follows from them is only probable. */
  private interpolated(random: Random, meter: Meter): GroebnerBasis<RationalFunction> | undefined {
    const { problem, seed } = this;
    if (!isRationalField(problem.field)) return undefined;
    const elements = liftedRows(problem, localBasis(problem, true, random, meter), random, meter);
    const run = new Run(meteredModule(problem.module, meter, FRACTION_COSTS), meter.control);
    if (!elements || buchbergerRemainder(run, elements, problem.generators)) return undefined;
    return asBasis(problem, { elements, assumptions: [] }, { certainty: "probable", seed });
  }
}
