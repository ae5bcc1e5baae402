import { type InvolutiveDivision, janet, janetLike } from "@inv/division";
import { InputError, type ModuleTerm } from "@inv/monomial";
import type { ElementInput, FreeModule } from "@inv/polynomial";
import {
  asGroebnerBasis,
  asInvolutiveBasis,
  type GroebnerBasis,
  type InvolutiveBasis,
  type Outcome,
} from "./basis.js";
import { gerdtAlgorithm } from "./gerdt/algorithm.js";
import { elementsWithLeads } from "./groebner.js";
import { janetAlgorithm } from "./janet/algorithm.js";
import { matrixAlgorithm, matrixObstacle } from "./matrix/algorithm.js";
import type { Algorithm, BasisOptions } from "./options.js";
import { completeLeads } from "./reduction/divisors.js";
import { lead, Run } from "./run.js";

/**
 * The minimal involutive basis of the submodule, or ideal, that the generators span. It is unique: monic,
 * with fully reduced tails. Throws a `DoesNotExistError` if the division admits no finite basis.
 */
export function involutiveBasis<C>(
  module: FreeModule<C>,
  generators: readonly ElementInput<C>[],
  options: BasisOptions = {},
): InvolutiveBasis<C> {
  const division = options.division ?? janet;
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

function compute<C>(
  module: FreeModule<C>,
  input: readonly ElementInput<C>[],
  options: BasisOptions,
  division?: InvolutiveDivision,
): Outcome<C> {
  const generators = input.map((generator) => module.element(generator));
  const algorithm = chooseAlgorithm(module, options.algorithm ?? "auto");
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
  if (!Number.isSafeInteger(seed)) throw new InputError(`the seed ${seed} is not an integer below 2^53`);
  options.signal?.throwIfAborted();

  const control = { ...options, variables: module.variables };
  const complete = (leads: readonly ModuleTerm[]): readonly ModuleTerm[] =>
    division ? completeLeads(division, leads, control).sort((a, b) => module.order.compare(a, b)) : leads;
  const common = { module, generators, algorithm, seed };
  if (algorithm === "matrix") {
    return {
      ...common,
      assumptions: [],
      ...matrixAlgorithm(module, generators, complete, { ...options, seed }),
    };
  }
  const run = new Run(module, options);
  const exact = algorithm === "janet" ? janetAlgorithm : gerdtAlgorithm;
  const reduced = exact(run, generators, division ?? options.division ?? janetLike);
  const elements = elementsWithLeads(run, reduced, complete(reduced.map(lead)));
  return {
    ...common,
    elements,
    certainty: "proved",
    statistics: run.statistics,
    assumptions: run.assumptions,
  };
}

function chooseAlgorithm<C>(module: FreeModule<C>, wanted: Algorithm): Exclude<Algorithm, "auto"> {
  if (wanted === "janet" || wanted === "gerdt") return wanted;
  if (wanted !== "auto" && wanted !== "matrix") {
    throw new InputError(`unknown algorithm "${wanted}"`, { hint: "use auto, janet, gerdt or matrix" });
  }
  // `matrix` asks for speed, and the basis is the same: where it cannot run, the result names what did.
  return matrixObstacle(module) ? "gerdt" : "matrix";
}
