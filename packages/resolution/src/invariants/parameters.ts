import type { GroebnerBasis } from "@inv/basis";
import { type BasisOptions, type Certainty, groebnerBasis } from "@inv/basis";
import { areBinomials, isOnEngine, Meter, takingTurns } from "@inv/basis/internal";
import { type HilbertSeries, hilbertSeries, IntegerPolynomial } from "@inv/hilbert";
import { type Control, seededRandom, termDegree } from "@inv/monomial";
import type { Polynomial } from "@inv/polynomial";
import { type AssociatedGraded, gradedModule } from "../associated-graded.js";
import { bettiNumbers, looksSparse } from "../betti/numbers.js";
import type { BettiTable } from "../betti/table.js";
import { FormSearch, formDegree, formsNear } from "./forms.js";
import { linearParameters } from "./normalisation.js";

/** A homogeneous system of parameters of a graded module, and what it shows. */
export interface ParameterSystem<C> {
  /** In a degrevlex ring with the same variables. */
  readonly forms: readonly Polynomial<C>[];
  /** `Infinity` for the zero module. */
  readonly depth: number;
  /** `-Infinity` for the zero module. */
  readonly regularity: number;
  readonly certainty: Certainty;
}

/** From about this degree on, a term that is reduced by a linear form expands beyond all use. */
const HIGH_DEGREE = 64;

/** From this one on it expands enough to make a search for short forms worth while. */
const MODERATE_DEGREE = 12;

const FIRST_BUDGET = 300_000;

/**
 * Parameters for a module whose weights are 1, and whose Hilbert series is given. `basis` is one of its relations.
 * Cuts by linear forms make sparse input of high degree dense, so they take turns with Betti numbers.
 */
export function parameterSystem<C>(
  basis: GroebnerBasis<C>,
  graded: AssociatedGraded<C>,
  series: HilbertSeries,
  options: BasisOptions,
): ParameterSystem<C> {
  if (series.dimension <= 0) return filterRegularSequence(graded, series, options);
  const top = graded.leads.reduce((most, { term }) => Math.max(most, termDegree(term)), 0);
  const isHigh = top >= HIGH_DEGREE;
  const isMonomial = graded.elements.every(({ terms }) => terms.length === 1);
  if (isHigh && isMonomial) return ofTerms(graded, options);
  if (!isOnEngine(basis)) return filterRegularSequence(graded, series, options);
  const isSparse = isHigh || isMonomial || looksSparse(basis);
  const parameters = (control: Control): Polynomial<C>[] | undefined =>
    linearParameters(gradedModule(basis.module, graded.grading), basis.generators, series.dimension, {
      ...options,
      ...control,
    });
  // Those of binomials are cheap. If they are binomials too, so are the cuts.
  const known =
    top >= MODERATE_DEGREE && !isMonomial && areBinomials(graded.elements) ? parameters(options) : undefined;
  const staysSparse = known !== undefined && areBinomials(known);
  const cutting = (meter: Meter): ParameterSystem<C> =>
    filterRegularSequence(graded, series, { ...options, ...meter.counted }, known);
  const apart = (meter: Meter): ParameterSystem<C> | undefined => {
    const table = bettiNumbers(basis, { ...options, ...meter.counted, ...graded.grading });
    const forms = known ?? parameters(meter.counted);
    return forms && { forms, ...shownBy(table), certainty: basis.certainty };
  };
  const routes =
    isSparse && !staysSparse
      ? { steady: apart, rival: cutting, headStart: 30_000 }
      : { steady: cutting, rival: apart };
  return takingTurns({ ...routes, share: staysSparse ? 1 / 8 : 1 / 2 }, options) as ParameterSystem<C>;
}

function shownBy({ grading, projectiveDimension, regularity }: BettiTable): {
  depth: number;
  regularity: number;
} {
  return { depth: grading.weights.length - projectiveDimension, regularity };
}

/** Parameters depend only on the radical, and Betti numbers do not mind the size of exponents. It serves every field. */
function ofTerms<C>(graded: AssociatedGraded<C>, options: BasisOptions): ParameterSystem<C> {
  const { module, elements, grading } = graded;
  const leads = graded.leads.map(({ term, component }) => ({ term: term.map(Math.sign), component }));
  const radical = {
    module,
    leads,
    grading,
    elements: leads.map((lead) => module.fromTerms([lead], [module.field.one])),
  };
  const table = bettiNumbers(groebnerBasis(module, elements, options), { ...options, ...grading });
  return {
    ...filterRegularSequence(radical, hilbertSeries(radical, { ...options, ...grading }), options),
    ...shownBy(table),
  };
}

/**
 * Cuts a module M by one form after another until its length is finite. Each form f must
 * annihilate only a submodule 0 : f of finite length. The last variables of δ-regular coordinates are such a
 * sequence, but this needs no change of coordinates, and no large field.
 *
 * The search is random and the test is exact. With e = deg f, the series of M/fM exceeds (1 - t^e) times that
 * of M by t^e times that of 0 : f. The depth counts the forms before the first with 0 : f not zero. The
 * regularity of M is the top degree of 0 : f, or the regularity of M/fM less e - 1, whichever is greater.
 */
function filterRegularSequence<C>(
  graded: AssociatedGraded<C>,
  series: HilbertSeries,
  options: BasisOptions,
  parameters: readonly Polynomial<C>[] = [],
): ParameterSystem<C> {
  const module = gradedModule(graded.module, graded.grading);
  const { ring } = module;
  const n = module.variables.length;
  const units = graded.grading.shifts.map((_, c) => module.monomial(module.field.one, undefined, c));
  // A fixed seed, so that one input always gets the same forms.
  const search = new FormSearch(ring, seededRandom(1));
  const forms: Polynomial<C>[] = [];
  let { elements } = graded;
  let { numerator } = series;
  let variables = [...module.variables.keys()];
  let certainty: Certainty = "proved";
  let depth = numerator.isZero() ? Infinity : series.dimension;
  let regularity = -Infinity;
  let excess = 0;
  while (forms.length < series.dimension) {
    options.onProgress?.({ phase: "Noether normalisation", size: forms.length });
    const cut = (form: Polynomial<C>, control: Control): GroebnerBasis<C> =>
      groebnerBasis(module, elements.concat(units.map((unit) => module.multiply(form, unit))), {
        ...options,
        ...control,
      });
    const near = formsNear(ring, parameters, forms.length);
    for (const [form, section] of sections(near, search.candidates(variables), cut, options)) {
      const degree = formDegree(form);
      const next = hilbertSeries(section, { ...options, ...graded.grading }).numerator;
      const annihilated = next.minus(numerator.times(IntegerPolynomial.oneMinus(degree), options));
      if (annihilated.rootAtOne().order < n) continue;
      if (!annihilated.isZero()) depth = Math.min(depth, forms.length);
      if (section.certainty === "probable") certainty = "probable";
      regularity = Math.max(regularity, annihilated.degree - n - degree - excess);
      excess += degree - 1;
      // Modulo a linear form, its leading variable is a combination of the others.
      if (degree === 1) variables = variables.filter((variable) => form.terms[0].term[variable] === 0);
      forms.push(form);
      elements = section.elements;
      numerator = next;
      break;
    }
  }
  return { forms, depth, regularity: Math.max(regularity, numerator.degree - n - excess), certainty };
}

/** The cuts by some forms, the cheapest first, since one summand may make a basis dense. Then those by the others. */
function* sections<C>(
  first: readonly Polynomial<C>[],
  others: Iterable<Polynomial<C>>,
  cut: (form: Polynomial<C>, control: Control) => GroebnerBasis<C>,
  control: Control,
): Generator<[Polynomial<C>, GroebnerBasis<C>]> {
  const open = new Set(first);
  for (let budget = FIRST_BUDGET; open.size > 0; budget *= 3) {
    for (const form of open) {
      const meter = new Meter(control);
      const section = meter.within(open.size > 1 ? budget : Infinity, () => cut(form, meter.counted));
      if (!section) continue;
      open.delete(form);
      yield [form, section];
    }
  }
  for (const form of others) if (form.terms.length > 0) yield [form, cut(form, {})];
}
