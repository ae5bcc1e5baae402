import { assertDivision, type InvolutiveDivision, janet, janetLike, pommaret, thomas } from "@inv/division";
import {
  DoesNotExistError,
  LimitError,
  type Progress,
  type Signal,
  termDegree,
  timeLimit,
} from "@inv/monomial";
import { checkList, checkNatural, checkOptions } from "@inv/monomial/internal";
import type { ElementInput, FreeModule, Polynomial } from "@inv/polynomial";
import { involutiveBasis } from "./compute.js";
import {
  type Algorithm,
  type BasisOptions,
  type Certainty,
  checkBasisOptions,
  type Statistics,
} from "./options.js";
import { seedOf } from "./plan.js";

/** What to compare. */
export interface CompareOptions extends Omit<BasisOptions, "division" | "algorithm"> {
  /** The default is the four built-in divisions. */
  readonly divisions?: readonly InvolutiveDivision[] | undefined;
  /** The default is `gerdt` and `matrix`. */
  readonly algorithms?: readonly Algorithm[] | undefined;
  /** The time limit of each row. */
  readonly seconds?: number | undefined;
  /**
   * The timed runs of each row, after a warm-up. By default there are 5, but a row that takes 2 s is run only
   * once. With 0 there is one cold run, for those who want the counts alone.
   */
  readonly repeats?: number | undefined;
}

/** One division under one algorithm. A row without a basis says why. */
export type ComparisonRow = {
  readonly division: string;
  /** The algorithm that ran, or in a row without a basis the one that was asked for. */
  readonly algorithm: Algorithm;
  readonly seconds: number;
} & (
  | ({
      readonly status: "ok";
      readonly size: number;
      readonly degree: number;
      readonly certainty: Certainty;
      /** Present if the counts include work under another division or another term order. */
      readonly detour?: true;
      /** The runs of which `seconds` is the median. `spread` is half the distance between their quartiles. */
      readonly timing?: Readonly<Record<"runs" | "fastest" | "slowest" | "spread", number>>;
    } & Readonly<Statistics>)
  | { readonly status: "infinite" | "time-limit" | "limit"; readonly message: string }
);

/** Divisions side by side. */
export interface Comparison<C> {
  readonly rows: readonly ComparisonRow[];
  /** Whether all rows with a basis gave the same reduced Gröbner basis. */
  readonly agree: boolean;
  /** That of the first such row. */
  readonly groebner: readonly Polynomial<C>[] | undefined;
}

const DEFAULT_REPEATS = 5;
/** A run this long has hardly paid for the compiler. */
const LONG_SECONDS = 2;
/** For each row. The compiler needs time, and not a number of runs. Tiny input has run often enough before that. */
const WARM_UP = { seconds: 0.15, rounds: 200 };

/** One row, and its runs. */
interface Trial<C> {
  readonly first: Comparison<C>;
  run(seconds: number): ComparisonRow;
  spent: number;
  readonly times: number[];
}

/** Computes the basis under each division and algorithm. A row that fails does not end the run. */
export function compareDivisions<C>(
  module: FreeModule<C>,
  generators: readonly ElementInput<C>[],
  options: CompareOptions = {},
): Comparison<C> {
  checkOptions(options, ["divisions", "algorithms", "seconds", "repeats"]);
  checkBasisOptions(module, options);
  const { divisions = [janet, janetLike, pommaret, thomas], algorithms = ["gerdt", "matrix"] } = options;
  const { repeats, seconds = Infinity } = options;
  checkList(generators, "the generators");
  checkList(divisions, "the option `divisions`");
  checkList(algorithms, "the option `algorithms`");
  checkNatural(repeats ?? 0, "the option `repeats`");
  for (const division of divisions) assertDivision(division);
  const elements = generators.map((generator) => module.element(generator));
  // One seed, so that every run of a row does the same work.
  const seed = seedOf(options);
  const trials = divisions.flatMap((division) =>
    algorithms.map((algorithm): Trial<C> => {
      const once = (limit: number): Comparison<C> =>
        measure(module, elements, division, algorithm, {
          ...options,
          seed,
          certify: options.certify ?? false,
          seconds: limit,
        });
      const first = once(seconds);
      return { first, run: (limit) => once(limit).rows[0], spent: first.rows[0].seconds, times: [] };
    }),
  );
  const repeated = trials.filter(
    ({ first, spent }) => first.groebner && (repeats === undefined ? spent < LONG_SECONDS : repeats > 0),
  );
  repeat(repeated, repeats ?? DEFAULT_REPEATS, seconds);
  return mergeComparisons(module, trials.map(summarise));
}

/** The rows take turns, forwards and backwards, so that none is favoured by the compiler or by a busy machine. */
function repeat<C>(trials: readonly Trial<C>[], repeats: number, seconds: number): void {
  const again = (trial: Trial<C>): number | undefined => {
    if (trial.spent + trial.first.rows[0].seconds > seconds) return undefined;
    const row = trial.run(seconds - trial.spent);
    trial.spent += row.seconds;
    return row.status === "ok" ? row.seconds : undefined;
  };
  for (let round = 0; round < WARM_UP.rounds; round++) {
    // A slow row would use up a common allowance before a quick one is warm.
    const cold = trials.filter(({ spent }) => spent < WARM_UP.seconds);
    for (const trial of cold) again(trial);
  }
  for (let round = 0; round < repeats && trials.length > 0; round++) {
    for (const trial of round % 2 === 0 ? trials : trials.toReversed()) {
      const time = again(trial);
      if (time !== undefined) trial.times.push(time);
    }
  }
}

function summarise<C>({ first, times }: Trial<C>): Comparison<C> {
  const [row] = first.rows;
  if (row.status !== "ok") return first;
  const sorted = times.length > 0 ? times.toSorted((a, b) => a - b) : [row.seconds];
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
  };
  const spread = (quantile(0.75) - quantile(0.25)) / 2;
  const timing = { runs: sorted.length, fastest: quantile(0), slowest: quantile(1), spread };
  return { ...first, rows: [{ ...row, seconds: quantile(0.5), timing }] };
}

/** Joins comparisons of one system that were made apart, such as in several threads. */
export function mergeComparisons<C>(module: FreeModule<C>, parts: readonly Comparison<C>[]): Comparison<C> {
  const bases = parts.flatMap(({ groebner }) => (groebner ? [groebner] : []));
  const agree = bases.every(
    (basis) => basis.length === bases[0].length && basis.every((g, i) => module.equals(g, bases[0][i])),
  );
  return {
    rows: parts.flatMap(({ rows }) => rows),
    agree: agree && parts.every((part) => part.agree),
    groebner: bases[0],
  };
}

function measure<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  division: InvolutiveDivision,
  algorithm: Algorithm,
  options: CompareOptions,
): Comparison<C> {
  const limit = timeLimit(options.seconds ?? Infinity);
  const signal: Signal = {
    throwIfAborted(): void {
      options.signal?.throwIfAborted();
      limit.throwIfAborted();
    },
  };
  let detour = false;
  const onProgress = (progress: Progress): void => {
    detour ||= progress.phase === "detour";
    options.onProgress?.(progress);
  };
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  try {
    const basis = involutiveBasis(module, generators, {
      ...options,
      division,
      algorithm,
      signal,
      onProgress,
    });
    const row: ComparisonRow = {
      division: division.name,
      algorithm: basis.algorithm,
      seconds: elapsed(),
      status: "ok",
      size: basis.elements.length,
      degree: basis.leads.reduce((greatest, { term }) => Math.max(greatest, termDegree(term)), 0),
      certainty: basis.certainty,
      ...basis.statistics,
      ...(detour ? { detour } : {}),
    };
    return { rows: [row], agree: true, groebner: basis.groebner() };
  } catch (error) {
    // The caller's own signal ends the whole comparison.
    options.signal?.throwIfAborted();
    if (!(error instanceof DoesNotExistError || error instanceof LimitError)) throw error;
    const status =
      error instanceof LimitError ? (error.limit === "time" ? "time-limit" : "limit") : "infinite";
    const row: ComparisonRow = {
      division: division.name,
      algorithm,
      seconds: elapsed(),
      status,
      message: error.message,
    };
    return { rows: [row], agree: true, groebner: undefined };
  }
}
