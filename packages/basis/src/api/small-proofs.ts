import { LimitError } from "@inv/monomial";
import type { FreeModule, Polynomial, Rational } from "@inv/polynomial";
import {
  type Completer,
  engineBasis,
  type MatrixOptions,
  type MatrixOutcome,
  matrixAlgorithm,
} from "../matrix/algorithm.js";
import { certifies } from "../matrix/lifting/certify.js";
import { unlessOverflow } from "../matrix/run-job.js";
import { hasOnlySigns } from "../matrix/signs.js";
import { Meter } from "./meter.js";
import type { BasisOptions } from "./options.js";

/** The work of an example from a textbook, and what its proof may take. Both are little beside the start of a process. */
const SMALL_WORK = 40_000;
const PROOF_BUDGET = 500_000;

/**
 * Unless the options say whether to certify, a small computation over QQ is proved, under a budget. Where there is no
 * other way to prove its result, it is done again with proofs.
 */
export function provedIfSmall<C, O extends BasisOptions, T>(
  module: FreeModule<C>,
  options: O,
  compute: (options: O) => T,
  prove: (options: O, result: T) => T = (again) => compute(again),
): T {
  const isExact = options.algorithm === "janet" || options.algorithm === "gerdt";
  if (options.certify !== undefined || module.field.form !== "rational" || isExact) return compute(options);
  const meter = new Meter(options);
  const result = compute({ ...options, ...meter.counted, certify: false });
  if (meter.work > SMALL_WORK) return result;
  // Progress would go back.
  const again = { ...options, ...meter.counted, onProgress: undefined, certify: true };
  try {
    return meter.within(PROOF_BUDGET, () => prove(again, result)) ?? result;
  } catch (error) {
    // A proof that nobody asked for must not cost the result.
    if (error instanceof LimitError && error.limit !== "time") return result;
    throw error;
  }
}

/** The algorithm `matrix`, with a proof if the run is small. */
export function matrixBasis<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  complete: Completer,
  options: MatrixOptions,
): MatrixOutcome<C> | undefined {
  const compute = (settings: MatrixOptions): MatrixOutcome<C> | undefined =>
    matrixAlgorithm(module, generators, complete, settings);
  return provedIfSmall(module, options, compute, (settings, outcome) => {
    if (outcome?.certainty !== "probable") return outcome;
    const given = generators.filter((f) => !module.isZero(f));
    // One prime proves these, with no exact arithmetic.
    if (hasOnlySigns(module.field, given)) return compute(settings);
    const holds = unlessOverflow(() =>
      certifies(
        module as FreeModule<unknown> as FreeModule<Rational>,
        given as readonly Polynomial<Rational>[],
        outcome.elements as readonly Polynomial<Rational>[],
        (other, own) => engineBasis(other, own, (leads) => leads, settings).elements,
        settings,
      ),
    );
    return holds ? { ...outcome, certainty: "proved" } : compute(settings);
  });
}
