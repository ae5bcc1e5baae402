import { type InvolutiveDivision, janet, janetLike } from "@inv/division";
import type { Control, ModuleTerm } from "@inv/monomial";
import { checkList } from "@inv/monomial/internal";
import type { ElementInput, FreeModule } from "@inv/polynomial";
import { gerdtAlgorithm } from "../exact/gerdt/algorithm.js";
import { elementsWithLeads } from "../exact/groebner.js";
import { janetAlgorithm } from "../exact/janet/algorithm.js";
import { exactGroebner } from "../exact/route.js";
import { lead, Run } from "../exact/run.js";
import { extensionBasis, presentationFor } from "../matrix/extension/extension-basis.js";
import { Flattening } from "../matrix/extension/flattening.js";
import { completeLeads } from "../reduction/divisors.js";
import {
  asGroebnerBasis,
  asInvolutiveBasis,
  type GroebnerBasis,
  type InvolutiveBasis,
  type Outcome,
} from "./basis.js";
import type { Meter } from "./meter.js";
import { costsBySize, meteredModule } from "./metered.js";
import { type BasisOptions, checkBasisOptions } from "./options.js";
import { isForEngine, seedOf } from "./plan.js";
import { matrixBasis } from "./small-proofs.js";
import { takingTurns } from "./turns.js";

/**
 * The minimal involutive basis of the submodule, or ideal, that the generators span. It is unique: monic,
 * with fully reduced tails. Throws a `DoesNotExistError` if the division admits no finite basis.
 */
export function involutiveBasis<C>(
  module: FreeModule<C>,
  generators: readonly ElementInput<C>[],
  options: BasisOptions = {},
): InvolutiveBasis<C> {
  const division = options?.division ?? janet;
  return asInvolutiveBasis(compute(module, generators, options, division), division);
}

/** The reduced Gröbner basis alone. It spares the completion, which may be far larger. */
export function groebnerBasis<C>(
  module: FreeModule<C>,
  generators: readonly ElementInput<C>[],
  options: BasisOptions = {},
): GroebnerBasis<C> {
  return asGroebnerBasis(compute(module, generators, options));
}

/** What the exact algorithms may spend before the engine starts on a field with parameters, and then beside it. */
const HEAD_START = 100_000;
const EXACT_SHARE = 1 / 8;

type Found<C> = Omit<Outcome<C>, "module" | "generators" | "seed">;

function compute<C>(
  module: FreeModule<C>,
  input: readonly ElementInput<C>[],
  options: BasisOptions,
  division?: InvolutiveDivision,
): Outcome<C> {
  checkBasisOptions(module, options);
  checkList(input, "the generators");
  const generators = Array.from(input, module.element);
  const seed = seedOf(options);
  const wanted = options.algorithm ?? "auto";
  options.signal?.throwIfAborted();

  const control = { ...options, variables: module.variables };
  const complete = (leads: readonly ModuleTerm[]): readonly ModuleTerm[] =>
    division ? completeLeads(division, leads, control).sort((a, b) => module.order.compare(a, b)) : leads;
  const exactly = (run: Run<C>): Found<C> => {
    const algorithm = wanted === "janet" ? "janet" : "gerdt";
    const exact = algorithm === "janet" ? janetAlgorithm : gerdtAlgorithm;
    const reduced = exactGroebner(run, generators, exact, division ?? options.division ?? janetLike);
    const elements = elementsWithLeads(run, reduced, complete(reduced.map(lead)));
    return {
      algorithm,
      elements,
      certainty: "proved",
      statistics: run.statistics,
      assumptions: run.assumptions,
    };
  };
  const onMatrices = (): Found<C> | undefined => {
    if (isForEngine(module, generators, wanted)) {
      const outcome = matrixBasis(module, generators, complete, { ...options, seed });
      return outcome && { ...outcome, algorithm: "matrix", assumptions: [] };
    }
    const presentation = presentationFor(module);
    if (!presentation || wanted === "janet" || wanted === "gerdt") return undefined;
    const flattened = (limits: Control): Found<C> | undefined => {
      const run = new Run(module, options);
      const settings = { ...options, ...limits, seed };
      const outcome = extensionBasis(
        run,
        new Flattening(module, presentation),
        generators,
        complete,
        settings,
      );
      return outcome && { ...outcome, algorithm: "matrix", assumptions: run.assumptions };
    };
    if (wanted === "matrix") return flattened(options);
    // Small input with many parameters is for the exact algorithms.
    const rival = (meter: Meter): Found<C> =>
      exactly(new Run(meteredModule(module, meter, costsBySize(module.field)), meter.control));
    const steady = (meter: Meter): Found<C> | undefined => flattened(meter.counted);
    return takingTurns({ steady, rival, headStart: HEAD_START, share: EXACT_SHARE }, options);
  };
  // `matrix` asks for speed, and the basis is the same: where it cannot run, the result names what did.
  return { module, generators, seed, ...(onMatrices() ?? exactly(new Run(module, options))) };
}
