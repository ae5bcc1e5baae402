import { InputError, type ModuleTerm, multiplyByVariable, unitTerm } from "@inv/monomial";
import { describeValue } from "@inv/monomial/internal";
import { presentationOf } from "./extensions/presentation.js";
import type { Field } from "./fields/field.js";
import type { Scalar } from "./inputs.js";
import { describeRing, type Space } from "./membership.js";
import type { Polynomial } from "./polynomial.js";

/** Something for each variable: in a list, or by name. */
export type ByVariable<T> = readonly T[] | Readonly<Record<string, T>>;

/** What substitution needs of the module that it lands in. */
interface Target<C> extends Space<C> {
  readonly ring: Target<C>;
  readonly zero: Polynomial<C>;
  parse(text: string): Polynomial<C>;
  monomial(coefficient: Scalar<C>): Polynomial<C>;
  substitute(f: Polynomial<C>, images: readonly Polynomial<C>[]): Polynomial<C>;
  fromTerms(terms: readonly ModuleTerm[], coefficients: readonly C[]): Polynomial<C>;
  multiply(r: Polynomial<C>, f: Polynomial<C>): Polynomial<C>;
  power(f: Polynomial<C>, exponent: number): Polynomial<C>;
  sum(summands: readonly Polynomial<C>[]): Polynomial<C>;
}

/** The position of a variable that is given by its name or by its position. */
export function positionOf<C>(space: Space<C>, variable: string | number): number {
  const position = typeof variable === "number" ? variable : space.variables.indexOf(variable);
  if (space.variables[position] !== undefined) return position;
  throw new InputError(`${describeRing(space)} has no variable ${describeValue(variable)}`);
}

/** The given values in the order of the variables, with `undefined` for those that have none. */
export function inOrder<C, T>(space: Space<C>, given: ByVariable<T>): (T | undefined)[] {
  const count = space.variables.length;
  if (Array.isArray(given) && given.length === count) return [...given];
  if (typeof given !== "object" || given === null || Symbol.iterator in given) {
    throw new InputError(
      `${describeRing(space)} takes a list of ${count} values, or an object with one for each name`,
    );
  }
  const values = new Array<T | undefined>(count).fill(undefined);
  for (const [name, value] of Object.entries(given)) values[positionOf(space, name)] = value;
  return values;
}

/** The terms and coefficients of a partial derivative. Some of the coefficients may be zero. */
export function differentiate<C>(field: Field<C>, f: Polynomial<C>, variable: number): Polynomial<C> {
  const kept = f.terms.flatMap(({ term }, k) => (term[variable] > 0 ? [k] : []));
  return {
    terms: kept.map((k) => ({ ...f.terms[k], term: multiplyByVariable(f.terms[k].term, variable, -1) })),
    coefficients: kept.map((k) =>
      field.multiply(field.fromInteger(BigInt(f.terms[k].term[variable])), f.coefficients[k]),
    ),
  };
}

/** The map of a field into a ring. Between different fields it goes by text, in which parameters keep their names. */
function scalarMap<C, D>(from: Field<D>, ring: Target<C>): (value: D) => Polynomial<C> {
  const { field, variables } = ring;
  if (from.name === field.name) {
    const one = { term: unitTerm(variables.length), component: 0 };
    return (value) => ({ terms: [one], coefficients: [value as unknown as C] });
  }
  const isKnown = (name: string): boolean => field.parameters.has(name) || variables.includes(name);
  const fits = from.characteristic === 0n || from.characteristic === field.characteristic;
  const holds = (relation: string): boolean => ring.parse(relation).terms.length === 0;
  const relations = presentationOf(from)?.minimalPolynomials ?? [];
  if (!fits || ![...from.parameters.keys()].every(isKnown) || !relations.every(holds)) {
    throw new InputError(`there is no map from ${from.name} to ${describeRing(ring)}`);
  }
  return (value) => ring.parse(from.format(value));
}

/** The image of `f` when each variable goes to its image, or else to the variable or parameter of its name. */
export function mapPolynomial<C, D>(
  target: Target<C>,
  source: Space<D>,
  f: Polynomial<D>,
  images: readonly (Polynomial<C> | undefined)[],
): Polynomial<C> {
  const { ring, field, variables } = target;
  if (source.rank !== target.rank) {
    throw new InputError(`a module of rank ${source.rank} does not map to one of rank ${target.rank}`);
  }
  const scalarImage = scalarMap(source.field, ring);
  const positions = source.variables.map((name, i) => (images[i] ? -1 : variables.indexOf(name)));
  const powers = source.variables.map(() => new Map<number, Polynomial<C>>());
  const powerOfImage = (variable: number, exponent: number): Polynomial<C> => {
    const name = source.variables[variable];
    if (!images[variable] && !field.parameters.has(name)) {
      throw new InputError(`${describeRing(target)} has no ${name}`, { hint: `give ${name} an image` });
    }
    const power =
      powers[variable].get(exponent) ?? ring.power(images[variable] ?? ring.parse(name), exponent);
    powers[variable].set(exponent, power);
    return power;
  };
  return target.sum(
    f.terms.map(({ term, component }, k) => {
      const kept = new Array<number>(variables.length).fill(0);
      let factor = scalarImage(f.coefficients[k]);
      term.forEach((exponent, i) => {
        if (positions[i] >= 0) kept[positions[i]] = exponent;
        else if (exponent > 0) factor = ring.multiply(factor, powerOfImage(i, exponent));
      });
      return target.multiply(factor, target.fromTerms([{ term: kept, component }], [field.one]));
    }),
  );
}

/** The value of a polynomial at a point, which may leave out the variables that do not occur. */
export function valueAt<C>({ ring }: Target<C>, f: Polynomial<C>, point: ByVariable<Scalar<C>>): C {
  const images = inOrder(ring, point).map((value, i) => {
    if (value !== undefined) return ring.monomial(value);
    if (f.terms.every(({ term }) => term[i] === 0)) return ring.zero;
    throw new InputError(`the point gives ${ring.variables[i]} no value`);
  });
  return ring.substitute(f, images).coefficients[0] ?? ring.field.zero;
}
