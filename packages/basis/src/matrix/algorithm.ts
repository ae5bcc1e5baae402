import type { ModuleTerm } from "@inv/monomial";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import type { Outcome } from "../basis.js";
import type { BasisOptions } from "../options.js";

export function matrixObstacle<C>(_module: FreeModule<C>): boolean {
  return true;
}

export function matrixAlgorithm<C>(
  _module: FreeModule<C>,
  _generators: readonly Polynomial<C>[],
  _complete: (leads: readonly ModuleTerm[]) => readonly ModuleTerm[],
  _options: BasisOptions,
): Pick<Outcome<C>, "elements" | "certainty" | "statistics"> {
  throw new Error("unreachable");
}
