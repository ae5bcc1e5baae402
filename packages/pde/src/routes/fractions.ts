import { type Costs, type Meter, meteredModule } from "@inv/basis/internal";
import type { RationalFunction } from "@inv/polynomial";
import { functionParts } from "@inv/polynomial/internal";
import { Buchberger } from "./buchberger.js";
import { nonZeroRows, type PassiveRows, type Problem, type Route, type Row } from "./problem.js";
import { rowTactic } from "./rows.js";

/** A remainder tends to be this many times as long as the two equations that it comes from. */
const GROWTH = 6;

/** The work of an operation on the shortest functions, and of each term of its result. */
const LEAST_WORK = 32;
const TERM_WORK = 6;

function numeratorLength(a: RationalFunction): number {
  return functionParts(a).numerator.terms.length;
}

function denominatorLength(a: RationalFunction): number {
  let length = 0;
  for (const { factor, exponent } of functionParts(a).denominator)
    length += exponent * factor.polynomial.terms.length;
  return length;
}

/** The number of terms that it takes to write the coefficients down. */
export function rowLength({ coefficients }: Row): number {
  return coefficients.reduce((sum, c) => sum + numeratorLength(c) + denominatorLength(c), 0);
}

function crosswise(a: RationalFunction, b: RationalFunction): number {
  return numeratorLength(a) * denominatorLength(b) + numeratorLength(b) * denominatorLength(a);
}

function workOf(products: number): number {
  return LEAST_WORK + products / 3;
}

/** One operation can take minutes, so the products of terms are paid before it starts. */
export const FRACTION_COSTS: Costs<RationalFunction> = {
  before: {
    add: (a, b) => workOf(crosswise(a, b) + 4 * (numeratorLength(a) + numeratorLength(b))),
    multiply: (a, b) => workOf(numeratorLength(a) * numeratorLength(b) + crosswise(a, b) / 4),
    // Each factor of the denominator multiplies the numerator.
    derivative: (a) => workOf(crosswise(a, a) * functionParts(a).denominator.length + numeratorLength(a)),
    invert: (a) => workOf(numeratorLength(a) ** 2 / 4 + denominatorLength(a) ** 2),
  },
  after: (result) => TERM_WORK * numeratorLength(result),
};

/**
 * Completion over the rational functions, the shortest equation first, whatever its order. Short consequences, such
 * as that an unknown is zero, then simplify the long equations before these are differentiated.
 */
export function fractionRoute(problem: Problem, meter: Meter): Route<PassiveRows> {
  const module = meteredModule(problem.module, meter, FRACTION_COSTS);
  const assumptions: RationalFunction[] = [];
  const tactic = rowTactic(
    module,
    {
      cost: rowLength,
      reducerCost: rowLength,
      pairCost: (f, g) => GROWTH * (rowLength(f) + rowLength(g)),
      compare: (f, g) => module.order.compare(f.terms[0], g.terms[0]),
      onPivot: (pivot) => assumptions.push(pivot),
    },
    meter.control,
  );
  const completion = new Buchberger(tactic, nonZeroRows(problem), meter, problem.rank);
  return () => ({
    elements: completion.complete(problem.goal),
    relations: completion.relations,
    assumptions,
  });
}
