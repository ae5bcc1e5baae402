import { overCommonDenominator } from "@inv/arithmetic";
import { Eliminator, MatrixTooLargeError } from "@inv/linalg";
import { WidePrime } from "@inv/linalg/internal";
import { LimitError, seededRandom } from "@inv/monomial";
import type { Field, Polynomial, Rational, Residue } from "@inv/polynomial";
import { Meter } from "../api/meter.js";
import type { BasisOptions, Statistics } from "../api/options.js";
import { PackingOverflow } from "./f4/kernel.js";
import type { EngineRun, Job } from "./job.js";
import { lift } from "./lifting/lift.js";
import { type PrimeSource, randomFor, randomPrimes } from "./lifting/primes.js";
import { termsOf } from "./modular-basis.js";
import { monic, Tape } from "./tape.js";

export interface Solved<C> {
  readonly elements: Polynomial<C>[];
  readonly statistics: Statistics;
}

export function engineRun(
  options: BasisOptions & { readonly seed: number },
  meter: Meter = new Meter(options),
): EngineRun {
  return { meter, seed: options.seed, certify: options.certify, pool: options.pool, certainty: "proved" };
}

/** A run whose results must be as certain as the basis that they are made from. */
export function runAfter(
  basis: Pick<EngineRun, "certainty" | "seed">,
  options: BasisOptions,
  meter?: Meter,
): EngineRun {
  const certify = options.certify || basis.certainty === "proved";
  return { ...engineRun({ ...options, seed: basis.seed, certify }, meter), certainty: basis.certainty };
}

/** The result of work on the engine, or `undefined` if its degrees pass 31 bits. */
export function unlessOverflow<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PackingOverflow) return undefined;
    if (!(error instanceof MatrixTooLargeError)) throw error;
    throw new LimitError("memory", `the memory limit was reached: ${error.message}`, {
      hint: 'try degrevlex, another order of the variables, or the option `algorithm: "gerdt"`, which builds no matrices',
    });
  }
}

/** Does a job over a field that states its form. Tests pass their own primes, to make them unlucky. */
export function runJob<C>(
  field: Field<C>,
  inputs: readonly Polynomial<C>[],
  job: Job,
  run: EngineRun,
  primes?: PrimeSource,
): Solved<C> {
  const vectors: readonly unknown[] = inputs.map(({ coefficients }) => coefficients);
  const solved: Solved<unknown> =
    field.form === "rational"
      ? overRationals(inputs as readonly Polynomial<Rational>[], job, run, primes)
      : moduloPrime(field as Field<unknown> as Field<Residue>, vectors as Residue[][], job, run);
  return solved as Solved<C>;
}

function overRationals(
  given: readonly Polynomial<Rational>[],
  job: Job,
  run: EngineRun,
  primes?: PrimeSource,
): Solved<Rational> {
  const inputs = given.map(({ coefficients }) => overCommonDenominator(coefficients).numerators);
  const random = randomFor(run.seed, inputs, given);
  const nextPrime = primes ?? randomPrimes(random, inputs);
  const proves = run.certify ? job.proves : undefined;
  if (!proves) run.certainty = "probable";
  for (let checks = proves ? 0 : 1; ; checks++) {
    // A proof is check enough, until one has failed.
    const { elements, statistics } = lift({ job, inputs, nextPrime, random, run }, checks);
    if (!proves || proves(elements)) return { elements, statistics };
  }
}

function moduloPrime(
  field: Field<Residue>,
  inputs: readonly Residue[][],
  job: Job,
  run: EngineRun,
): Solved<Residue> {
  return onTape(field, inputs, run, (tape) => {
    const basis = job.solve(tape);
    const elements = basis.elements.map((element) => ({
      terms: termsOf(basis, element),
      coefficients: tape.wide?.decode(tape.vectors[element.vector]) ?? toArray(tape.vectors[element.vector]),
    }));
    return { elements, statistics: tape.statistics };
  });
}

/** Work over a prime field, on a tape that starts with the inputs. */
export function onTape<T>(
  field: Field<Residue>,
  inputs: readonly (readonly Residue[])[],
  run: EngineRun,
  work: (tape: Tape) => T,
): T {
  const mode = { random: run.certify ? undefined : seededRandom(run.seed) };
  const on = (tape: Tape): T => {
    const result = work(tape);
    if (tape.randomised) run.certainty = "probable";
    return result;
  };
  if (field.form === "wide") {
    const wide = new WidePrime(field.characteristic);
    const vectors = inputs.map((input) => {
      const inverse = input.length > 0 ? field.invert(input[0]) : field.one;
      return wide.encode(input.map((value) => field.multiply(value, inverse) as bigint));
    });
    return on(new Tape(wide.eliminator, WidePrime.RANGE, vectors, run.meter, mode, wide));
  }
  const prime = Number(field.characteristic);
  const vectors = inputs.map((input) => monic(new Int32Array(input as readonly number[]), prime));
  return Eliminator.borrow((eliminator) =>
    on(new Tape(eliminator, prime, vectors, run.meter, { ...mode, pool: run.pool })),
  );
}

/** `Array.from` goes through an iterator, which is several times slower. */
function toArray(values: Int32Array): number[] {
  const array = new Array<number>(values.length);
  for (let k = 0; k < values.length; k++) array[k] = values[k];
  return array;
}
