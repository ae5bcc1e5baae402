import { type InvolutiveBasis, Reducer } from "@inv/basis";
import { type Cone, type Control, nonMultiplicativeVariables, variableTerm } from "@inv/monomial";
import { type FreeModule, freeModule, type Polynomial } from "@inv/polynomial";
import { type ConeBasis, coneBasis, unlawfulDivision } from "./cone-basis.js";
import { SyzygyOrder } from "./syzygy-order.js";

/** Generators of all relations between some elements. */
export interface Syzygies<C> {
  /** The elements that are related. */
  readonly of: readonly Polynomial<C>[];
  /** The free module with one basis vector for each of them. */
  readonly module: FreeModule<C>;
  /** Rows s with `sum of s[i] * of[i] = 0`. */
  readonly elements: readonly Polynomial<C>[];
}

/** Syzygies that are a Janet basis, or with powers a Janet-like one, under the order of `module`. */
export interface StandardSyzygies<C> extends Syzygies<C> {
  /** The cone of each syzygy. Its component is the element that was prolonged, its vertex the power. */
  readonly cones: readonly Cone[];
}

/**
 * One syzygy for each non-multiplicative power of each element: the prolongation, less its involutive
 * representation (Theorem 19 of Plesken and Robertz). No completion is needed. If a division nests one cone
 * in another, the inner element is redundant, and `of` leaves it out.
 */
export function standardSyzygies<C>(basis: InvolutiveBasis<C>, control: Control = {}): StandardSyzygies<C> {
  const disjoint = coneBasis(basis, control);
  const { module, elements, cones } = nextSyzygies(disjoint, control);
  return { of: disjoint.elements, module, elements, cones };
}

/** The free module with a basis vector for each element, in the order that the elements induce. */
export function syzygyModule<C>(basis: ConeBasis<C>): FreeModule<C> {
  return freeModule(basis.module, basis.elements.length, { order: new SyzygyOrder(basis) });
}

/** One step of the resolution. The result is again a basis with cones. */
export function nextSyzygies<C>(basis: ConeBasis<C>, control: Control): ConeBasis<C> {
  const variableCount = basis.module.variables.length;
  const module = syzygyModule(basis);
  const reducer = new Reducer(basis.module, basis.elements, basis.divisorOf, control);
  const elements: Polynomial<C>[] = [];
  const cones: Cone[] = [];
  const starts: number[] = [];
  const walls = basis.cones.map(({ separation }) => nonMultiplicativeVariables(separation));
  basis.cones.forEach(({ separation }, component) => {
    control.signal?.throwIfAborted();
    starts.push(elements.length);
    for (const variable of walls[component]) {
      const vertex = variableTerm(variableCount, variable, separation[variable]);
      const { normalForm, quotient } = reducer.divide(
        basis.module.multiplyByTerm(vertex, basis.elements[component]),
      );
      if (!basis.module.isZero(normalForm)) throw unlawfulDivision("a prolongation does not reduce to zero");
      const representation = module.fromTerms(quotient.terms, quotient.coefficients);
      elements.push(module.subtract(module.monomial(module.field.one, vertex, component), representation));
      // Janet's rule on powers of different variables: the greater ones are non-multiplicative.
      cones.push({
        vertex,
        component,
        separation: separation.map((power, i) => (i < variable ? power : Infinity)),
      });
    }
  });
  return {
    module,
    elements,
    cones,
    divisorOf({ term, component }): number {
      const { separation } = basis.cones[component];
      const wall = walls[component].findIndex((variable) => term[variable] >= separation[variable]);
      return wall < 0 ? -1 : starts[component] + wall;
    },
  };
}
