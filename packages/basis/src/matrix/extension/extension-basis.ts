// A basis over K(a), or over K(a)/(m), from one over K in which the parameters are variables. Under an order that
// compares them last, that is a Gröbner basis over the larger field too (Gianni; Kalkbrener). Its minimal elements
// specialise wherever their leading coefficients do not vanish, so those are all that it assumes.
import { degrevlex, type ModuleTerm, orderWeights, termDegree, unitTerm } from "@inv/monomial";
import { type FreeModule, freeModule, type Polynomial, polynomialRing } from "@inv/polynomial";
import { type Presentation, presentationOf } from "@inv/polynomial/internal";
import { elementsWithLeads, reducedBasis } from "../../exact/groebner.js";
import { lead, type Run } from "../../exact/run.js";
import { minimalPositions } from "../../reduction/divisors.js";
import { type Completer, type MatrixOptions, type MatrixOutcome, matrixAlgorithm } from "../algorithm.js";
import { Flattening } from "./flattening.js";

/** A few tenths of a second. Past that, the route through homogenising is the safer. */
const SCHEDULE_BUDGET = 10_000_000;

/** The presentation of the field, if the engine can serve the module through it. */
export function presentationFor<C>({
  algebra,
  field,
  order,
  rank,
  variables,
}: FreeModule<C>): Presentation<C> | undefined {
  const presentation = presentationOf(field);
  const suits = algebra.commutative && order.position !== undefined && rank > 0 && variables.length > 0;
  return suits && presentation?.prime.form !== undefined ? presentation : undefined;
}

/** The elements `m - NF(m)` for the completed leading terms, or `undefined` if degrees pass 31 bits. */
export function extensionBasis<C>(
  run: Run<C>,
  flattening: Flattening<C>,
  generators: readonly Polynomial<C>[],
  complete: Completer,
  options: MatrixOptions,
): MatrixOutcome<C> | undefined {
  const outcome = flatBasis(flattening, generators, complete, options);
  if (!outcome) return undefined;
  // Of elements that differ only in the free parameters of their leads, the first has the smallest coefficient.
  const leads = outcome.elements.map(({ terms: [{ term, component }] }) => ({
    term: term.slice(0, flattening.firstFree),
    component,
  }));
  const isMonic = hasOnlyMonic(flattening, outcome.elements.map(lead));
  const positions = isMonic ? [...leads.keys()] : minimalPositions(leads);
  // A minimal polynomial vanishes. Any other lead with an algebraic parameter has a zero divisor before it.
  const monic = positions
    .map((position) => flattening.gather(outcome.elements[position]))
    .filter((f) => f.terms.length > 0)
    .map((f) => run.monic(f));
  if (isMonic) return { ...outcome, elements: monic };
  const reduced = reducedBasis(run, monic);
  return { ...outcome, elements: elementsWithLeads(run, reduced, complete(reduced.map(lead))) };
}

/** Whether each flat lead is either free of parameters, or a power of an algebraic one, as the relations have. */
function hasOnlyMonic<C>(
  { firstParameter, firstFree, presentation, module }: Flattening<C>,
  leads: readonly ModuleTerm[],
): boolean {
  const degrees = presentation.relations.map(({ terms }, i) =>
    terms.reduce((most, term) => Math.max(most, term[i]), 0),
  );
  return leads.every(({ term }) => {
    const degree = termDegree(term.slice(firstParameter));
    const isRelation = term
      .slice(firstParameter, firstFree)
      .some((exponent, i) => exponent === degree && exponent === degrees[i]);
    return degree === 0 || (isRelation && termDegree(term.slice(0, module.variables.length)) === 0);
  });
}

/** The flat basis. If it is monic over the field too, the engine completes it, and it is reduced as it stands. */
function flatBasis<C>(
  flattening: Flattening<C>,
  generators: readonly Polynomial<C>[],
  complete: Completer,
  options: MatrixOptions,
): MatrixOutcome<unknown> | undefined {
  const { flat, module, presentation, firstParameter, firstFree } = flattening;
  const one = unitTerm(presentation.generators.length);
  const completeFlat: Completer = (leads) => {
    if (!hasOnlyMonic(flattening, leads)) return leads;
    const isOwn = ({ term }: ModuleTerm): boolean => termDegree(term.slice(firstParameter)) === 0;
    return complete(leads.filter(isOwn).map((term) => flattening.ownTerm(term)))
      .map((term) => flattening.flatTerm(term, one))
      .concat(leads.filter((term) => !isOwn(term)))
      .sort(flat.order.compare);
  };
  const flattened = flattening.flatten(generators);
  const hasFree = presentation.relations.length < presentation.generators.length;
  const { variables, algebra, rank, order } = module;
  const own = orderWeights(algebra.termOrder, variables.length);
  if (own && (rank === 1 || order.position === "top")) {
    // Pairs may go by the degree in the variables alone, as over the field, while the parameters keep a low degree.
    // Algebraic ones always do, and free ones tend to if they stand only in the lower terms.
    const weights = flat.variables.map(
      (_, i) => own[i] ?? Number(i === variables.length && i < firstParameter),
    );
    const staysLow = ({ terms }: Polynomial<unknown>): boolean =>
      terms.every(
        ({ term }) =>
          termDegree(term, weights) < termDegree(terms[0].term, weights) ||
          termDegree(term.slice(firstFree)) === 0,
      );
    const schedule = flattened.every(staysLow)
      ? { weights, budget: hasFree ? SCHEDULE_BUDGET : Infinity }
      : undefined;
    return matrixAlgorithm(flat, flattened, completeFlat, { ...options, schedule });
  }
  if (hasFree) return matrixAlgorithm(flat, flattened, completeFlat, options);
  const graded = new Flattening(
    freeModule(polynomialRing(module.field, variables, degrevlex), rank),
    presentation,
  );
  const first = flatBasis(
    graded,
    generators.map((f) => graded.module.element(f)),
    (leads) => leads,
    options,
  );
  if (!first) return undefined;
  const easy = flattening.flatten(first.elements.map((f) => module.element(graded.gather(f))));
  const second = matrixAlgorithm(flat, easy, completeFlat, options);
  return second && first.certainty === "probable" ? { ...second, certainty: "probable" } : second;
}
