import {
  degrevlex,
  InputError,
  type ModuleTerm,
  multiplyByVariable,
  type Term,
  type TermOrder,
} from "@inv/monomial";
import { FreeModule, type Polynomial, type Ring } from "@inv/polynomial";
import type { DifferentialField } from "./differential-field.js";
import { derivationNames, formatElement, latexElement, type Notation } from "./format.js";
import { checkDistinct } from "./module.js";
import { parseElement } from "./parse/equation.js";

/** How a ring of differential operators orders and writes derivatives. */
export interface DifferentialRingOptions {
  /** The default is degrevlex. */
  readonly termOrder?: TermOrder;
  /** The default is `subscript`. */
  readonly notation?: Notation;
  /** The name of the operator that differentiates by each variable. The default is `Dx` for x. */
  readonly derivations?: readonly string[];
}

/**
 * The ring K<∂1, ..., ∂n> of linear differential operators. Coefficients stand left of the derivations.
 * Its elements are written as `y*Dx^2 + Dz`; those of a module with `componentNames`, as `y*u_xx + v_z`.
 */
export function differentialRing<C>(
  field: DifferentialField<C>,
  {
    termOrder = degrevlex,
    notation = "subscript",
    derivations = derivationNames(field),
  }: DifferentialRingOptions = {},
): Ring<C> {
  if (field.characteristic !== 0n) {
    throw new InputError(`differential operators need characteristic 0, which ${field.name} does not have`);
  }
  if (field.variables.length === 0) {
    throw new InputError("a differential equation needs an independent variable", {
      hint: "declare the variables with a line such as `vars: x, y`",
    });
  }
  if (!["subscript", "index", "diff"].includes(notation)) {
    throw new InputError(`unknown notation "${notation}"`, { hint: "use subscript, index or diff" });
  }
  if (derivations.length !== field.variables.length) {
    throw new InputError(
      `there are ${derivations.length} derivations for ${field.variables.length} variables`,
      {
        hint: "name one for each variable, in the same order",
      },
    );
  }
  checkDistinct([...field.parameters.keys(), ...derivations]);
  return new FreeModule<C>({
    field,
    variables: field.variables,
    termOrder,
    commutative: false,
    // The module's own field, which may be one that counts its work.
    multiplyByTerm: (term, f, module) => differentiate(module.field as DifferentialField<C>, term, f, module),
    parse: (text, module) => parseElement(text, module, field, derivations),
    format: (f, module) => formatElement(f, module, notation, derivations),
    latex: latexElement,
  });
}

/** Leibniz's rule, ∂ c = c ∂ + ∂(c), one derivation at a time. */
function differentiate<C>(
  field: DifferentialField<C>,
  derivations: Term,
  f: Polynomial<C>,
  module: FreeModule<C>,
): Polynomial<C> {
  let result = f;
  derivations.forEach((exponent, variable) => {
    for (let left = exponent; left > 0; ) {
      const derived = deriveCoefficients(field, result, variable);
      // Constant coefficients commute with all the remaining derivations at once.
      const step = module.isZero(derived) ? left : 1;
      const terms = result.terms.map(({ term, component }) => ({
        term: multiplyByVariable(term, variable, step),
        component,
      }));
      result = module.add({ terms, coefficients: result.coefficients }, derived);
      left -= step;
    }
  });
  return result;
}

function deriveCoefficients<C>(
  field: DifferentialField<C>,
  f: Polynomial<C>,
  variable: number,
): Polynomial<C> {
  const terms: ModuleTerm[] = [];
  const coefficients: C[] = [];
  f.coefficients.forEach((coefficient, i) => {
    const derivative = field.derivative(coefficient, variable);
    if (field.isZero(derivative)) return;
    terms.push(f.terms[i]);
    coefficients.push(derivative);
  });
  return { terms, coefficients };
}
