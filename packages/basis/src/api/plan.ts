import type { FreeModule, Polynomial } from "@inv/polynomial";
import { suitsMatrices } from "../matrix/algorithm.js";
import { presentationFor } from "../matrix/extension/extension-basis.js";
import { type Algorithm, type BasisOptions, checkBasisOptions } from "./options.js";

/** In bits. Such input needs a thousand primes, and is mostly small otherwise. */
const HUGE_COEFFICIENT = 30_000;

/** The caller's seed, or a fresh one. */
export function seedOf({ seed }: BasisOptions): number {
  return seed ?? Math.floor(Math.random() * 2 ** 53);
}

/** Whether a computation is for the engine as it stands. */
export function isForEngine<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  wanted: Algorithm,
): boolean {
  if (!suitsMatrices(module)) return false;
  const isHuge = (c: C): boolean => (module.field.size?.(c) ?? 0) > HUGE_COEFFICIENT;
  return wanted === "matrix" || (wanted === "auto" && !generators.some((f) => f.coefficients.some(isHuge)));
}

/** Both, from options that nobody has checked yet. */
export function planOf<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  options: BasisOptions,
): { seed: number; onEngine: boolean } {
  checkBasisOptions(module, { algorithm: options.algorithm, seed: options.seed });
  return { seed: seedOf(options), onEngine: isForEngine(module, generators, options.algorithm ?? "auto") };
}

/** Whether the algorithm `matrix` can find bases in the module, be it through the presentation of its field. */
export function hasMatrixAlgorithm<C>(module: FreeModule<C>): boolean {
  return suitsMatrices(module) || presentationFor(module) !== undefined;
}

/** Whether the engine is to serve what is asked of a basis. With parameters, it finds only the basis itself. */
export function isOnEngine<C>({
  algorithm,
  module,
}: {
  algorithm: Algorithm;
  module: FreeModule<C>;
}): boolean {
  return algorithm === "matrix" && suitsMatrices(module);
}
