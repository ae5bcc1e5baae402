import { invertModulo, multiplyModulo } from "@inv/arithmetic";
import type { Elimination, Eliminator, Pattern, SparseRow } from "@inv/linalg";
import type { WidePrime } from "@inv/linalg/internal";
import type { Random } from "@inv/monomial";
import type { Meter } from "../api/meter.js";
import type { Statistics } from "../api/options.js";
import type { Pool } from "../api/pool.js";
import { noWork } from "../exact/run.js";
import { type PointsPlan, solvePoints } from "./fglm/points-step.js";
import { type FglmPlan, solveFglm } from "./fglm/solve.js";
import type { ModularElement } from "./modular-basis.js";
import { eliminatorOn, isWorthThreads } from "./shared-matrices.js";

/** One piece of arithmetic, with the columns in which each of its results had entries. It is plain data. */
export type Step = { readonly supports: readonly Int32Array[] } & (
  | { readonly kind: "echelon" | "tails"; readonly pattern: Pattern }
  | { readonly kind: "fglm"; readonly plan: FglmPlan }
  | { readonly kind: "points"; readonly plan: PointsPlan }
);

export interface TapeMode {
  /** Skips rows that would reduce to zero. */
  readonly random?: Random;
  /** Keeps the steps for other primes to replay. */
  readonly record?: boolean;
  /** Shares the matrices of a run that has proved large. */
  readonly pool?: Pool;
}

/**
 * All the arithmetic of a run modulo one prime. Coefficients are vectors in one growing list, which starts
 * with those of the generators. Each step reads earlier vectors and appends its results.
 */
export class Tape {
  readonly steps: Step[] = [];
  readonly statistics: Statistics = noWork();
  randomised = false;
  /** While it is set, each matrix takes every row, and adds the list of those that yielded a pivot. */
  yielding: number[][] | undefined;
  private hasAskedPool = false;

  constructor(
    public eliminator: Eliminator,
    readonly prime: number,
    readonly vectors: Int32Array[],
    readonly meter: Meter,
    private readonly mode: TapeMode,
    /** A prime past 2^31. The vectors then hold limbs, and `prime` is only what its eliminator asks for. */
    readonly wide?: WidePrime,
  ) {}

  /** Runs an attempt. If that gives no result, this erases what it wrote. */
  attempt<T>(work: () => T | undefined): T | undefined {
    const { randomised } = this;
    const vectorCount = this.vectors.length;
    const stepCount = this.steps.length;
    const result = work();
    if (result !== undefined) return result;
    this.vectors.length = vectorCount;
    this.steps.length = stepCount;
    this.randomised = randomised;
    return undefined;
  }

  /** Work that only decides something. What it wrote is erased. */
  aside<T>(work: () => T): T {
    let result: T | undefined;
    this.attempt(() => {
      result = work();
    });
    return result as T;
  }

  /** Whether other primes will replay the steps. */
  get records(): boolean {
    return this.mode.record ?? false;
  }

  /** An attempt that gives up after so much work. */
  within<T>(budget: number, work: () => T): T | undefined {
    return this.attempt(() => this.meter.within(budget, work));
  }

  /** The new rows of a matrix. Their ids are its columns. Nested rows list zeros, to have the same tails. */
  echelon(pattern: Pattern, nested = false): ModularElement[] {
    const { prime, meter, mode } = this;
    const options = {
      prime,
      signal: meter.control.signal,
      random: this.yielding ? undefined : mode.random,
      essence: mode.record && !this.yielding,
      nested,
    };
    const rowCount = pattern.rows.length / 2;
    const entryCount = pattern.entries.length;
    const echelon = this.eliminator.echelon(pattern, this.vectors, options);
    if (mode.pool && !this.hasAskedPool && isWorthThreads(entryCount, echelon.rows.length, prime)) {
      this.hasAskedPool = true;
      this.eliminator = eliminatorOn(mode.pool) ?? this.eliminator;
    }
    this.yielding?.push(echelon.independent);
    this.randomised ||= echelon.randomised;
    this.statistics.zeroReductions += rowCount - echelon.rows.length;
    return this.recordMatrix("echelon", echelon);
  }

  /** The first `count` pivots of a matrix, with reduced tails. */
  reduceTails(pattern: Pattern, count: number): ModularElement[] {
    const options = { prime: this.prime, signal: this.meter.control.signal, essence: this.mode.record };
    return this.recordMatrix("tails", this.eliminator.reduceTails(pattern, this.vectors, count, options));
  }

  /** The relations that a change of order has been found to have. Their ids are the plan's terms. */
  fglm(plan: FglmPlan): ModularElement[] {
    const rows = solveFglm(plan, this.vectors, this.eliminator, this.prime, this.meter.control.signal);
    if (this.mode.record)
      this.steps.push({ kind: "fglm", plan, supports: rows.map(({ columns }) => columns) });
    return this.append(rows);
  }

  /** The rational univariate representation, or no rows if the plan does not hold. Their ids are columns. */
  points(plan: PointsPlan): ModularElement[] {
    const rows = solvePoints(plan, this.vectors, this.prime, this.meter.control.signal);
    if (this.mode.record)
      this.steps.push({ kind: "points", plan, supports: rows.map(({ columns }) => columns) });
    return this.append(rows);
  }

  private recordMatrix(kind: "echelon" | "tails", { rows, essence }: Elimination): ModularElement[] {
    if (essence && rows.length > 0) {
      const supports = rows.map(({ columns }) => lookUp(essence.columnOf, columns));
      this.steps.push({ kind, pattern: essence.pattern, supports });
    }
    return this.append(rows);
  }

  /** Puts rows on the tape. No step records where they came from. */
  append(rows: readonly SparseRow[]): ModularElement[] {
    return rows.map(({ columns, values }) => ({ ids: columns, vector: this.vectors.push(values) - 1 }));
  }
}

/** Divides residues by the first, in place, unless that is zero. Inputs may then serve as pivots. */
export function monic(values: Int32Array, prime: number): Int32Array {
  if (values.length === 0 || values[0] <= 1) return values;
  const inverse = invertModulo(values[0], prime);
  for (let k = 0; k < values.length; k++) values[k] = multiplyModulo(values[k], inverse, prime);
  return values;
}

/** The `map` of a typed array is several times slower. */
function lookUp(table: Int32Array, indices: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let k = 0; k < indices.length; k++) values[k] = table[indices[k]];
  return values;
}
