import { type BasisOptions, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import { areBinomials, primeImages } from "@inv/basis/internal";
import { hilbertSeries } from "@inv/hilbert";
import { divideTerms, equalTerms, seededRandom, type Term, variableTerm } from "@inv/monomial";
import type { FreeModule, Polynomial, Residue } from "@inv/polynomial";

/** After so many systems of linear forms have failed, the field is taken to be too small for one. */
const ATTEMPTS = 40;

/** Among more variables, the sums of two are too many to try. */
const MAX_PAIRED = 8;

/** The integer coefficient of each variable. */
type LinearForm = readonly number[];

/**
 * Linear parameters of a graded module of known dimension, which need not tell its depth. Single variables are
 * tried one by one, since they leave sparse input sparse, and so are sums of two for binomials. The other forms are
 * tried all together: that leaves few variables, where one alone would leave dense polynomials in many.
 *
 * The tests run modulo a prime, and may skip rows at random. Neither can lower a dimension, so the result is proved.
 */
export function linearParameters<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  dimension: number,
  options: BasisOptions,
): Polynomial<C>[] | undefined {
  const [image] = primeImages(module, generators, 1);
  const groebner = (elements: readonly Polynomial<Residue>[]): GroebnerBasis<Residue> =>
    groebnerBasis(image.module, elements, { ...options, seed: 1, certify: false });
  let relations = simplified(image.elements, groebner);
  const all = [...module.variables.keys()];
  const areParameters = (forms: readonly LinearForm[]): boolean => {
    const multiples = forms.flatMap((form) =>
      Array.from({ length: module.rank }, (_, component) => spelled(image.module, form, component)),
    );
    const section = groebner(relations.concat(multiples));
    if (hilbertSeries(section, options).dimension > dimension - forms.length) return false;
    if (forms.length < dimension) relations = simplified(section.elements, groebner);
    return true;
  };
  const forms: LinearForm[] = [];
  for (const variable of all.toReversed()) {
    const form = variableTerm(all.length, variable);
    if (forms.length < dimension && areParameters([...forms, form])) forms.push(form);
  }
  // A variable that is a relation is nilpotent, and of no use in a form.
  const isRelation = (variable: number): boolean =>
    module.rank === 1 &&
    relations.some(
      ({ terms }) => terms.length === 1 && equalTerms(terms[0].term, variableTerm(all.length, variable)),
    );
  let free = all.filter((variable) => forms.every((form) => form[variable] === 0) && !isRelation(variable));
  for (const first of areBinomials(relations) && free.length <= MAX_PAIRED ? free : []) {
    const sumWith = (second: number): LinearForm => all.map((i) => Number(i === first || i === second));
    const partner = free.find(
      (second) => second > first && forms.length < dimension && areParameters([...forms, sumWith(second)]),
    );
    if (partner === undefined) continue;
    forms.push(sumWith(partner));
    free = free.filter((variable) => variable !== first);
  }
  const random = seededRandom(1);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // Each form has a variable to itself, so that they are independent. Coefficients grow with the attempts.
    const own = free
      .map((variable) => ({ variable, key: random() }))
      .sort((a, b) => a.key - b.key)
      .slice(0, dimension - forms.length)
      .map(({ variable }) => variable);
    const others = free.filter((variable) => !own.includes(variable));
    const range = 2 + (attempt >> 1) ** 2;
    const rest = own.map((variable) =>
      all.map((i) => (i === variable ? 1 : others.includes(i) ? random() % range : 0)),
    );
    if (rest.length === 0 || areParameters([...forms, ...rest]))
      return [...forms, ...rest].map((form) => module.ring.monic(spelled(module.ring, form, 0)));
  }
  return undefined;
}

/**
 * Relations with the same support, but often of far lower degree: a power that divides all the terms of an element
 * may as well be the variable itself. A new basis may show more such elements.
 */
function simplified(
  relations: readonly Polynomial<Residue>[],
  groebner: (elements: readonly Polynomial<Residue>[]) => GroebnerBasis<Residue>,
): readonly Polynomial<Residue>[] {
  let hasChanged = false;
  const lowered = relations.map(({ terms, coefficients }) => {
    const common = terms.reduce(
      (least: Term, { term }) => least.map((e, i) => Math.min(e, term[i])),
      terms[0]?.term ?? [],
    );
    const excess = common.map((exponent) => Math.max(0, exponent - 1));
    hasChanged ||= excess.some((exponent) => exponent > 0);
    return {
      terms: terms.map(({ term, component }) => ({ term: divideTerms(term, excess), component })),
      coefficients,
    };
  });
  return hasChanged ? simplified(groebner(lowered).elements, groebner) : relations;
}

function spelled<C>(module: FreeModule<C>, form: LinearForm, component: number): Polynomial<C> {
  return module.fromTerms(
    form.map((_, variable) => ({ term: variableTerm(form.length, variable), component })),
    form.map((coefficient) => module.field.fromInteger(BigInt(coefficient))),
  );
}
