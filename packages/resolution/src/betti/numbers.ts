import type { GroebnerBasis } from "@inv/basis";
import {
  isOnEngine,
  type Meter,
  multidegree,
  runAfter,
  takingTurns,
  unlessOverflow,
} from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import { type Control, checkSize, termDegree, unitTerm } from "@inv/monomial";
import type { Assumed } from "@inv/polynomial";
import { gradedBasis, keepTerms } from "../associated-graded.js";
import type { ConeBasis } from "../cone-basis.js";
import { withAssumptions } from "../divisors.js";
import { requireGrading } from "../grading.js";
import { minimalDegrees } from "../iterated.js";
import { smallConeBasis } from "../small-cones.js";
import { addCount, type BasisVector, type GeneratorCounts, Generators } from "./generators.js";
import { canceller } from "./strand.js";
import { BettiTable } from "./table.js";

/** Dense input whose basis reaches this degree is mostly beyond any route. */
const HIGH_DEGREE = 12;

/**
 * The graded Betti numbers of R^q/X, as certain as the basis. The route through cones suits dense input. After the
 * `matrix` algorithm it takes turns with iterated syzygies, which suit sparse input of high degree. Throws an
 * `InputError` if X is not graded.
 */
export function bettiNumbers<C>(
  basis: GroebnerBasis<C>,
  options: Partial<Grading> & Control = {},
): BettiTable & Assumed<C> {
  const grading = requireGrading(basis, options, "Betti numbers");
  return withAssumptions(basis, (recording) => {
    if (!isOnEngine(basis)) return throughCones(recording, grading, options);
    const graded = gradedBasis(basis, grading, options);
    const cones = (meter: Meter): BettiTable => throughCones(graded, grading, meter.counted);
    const iterated = (meter: Meter): BettiTable | undefined =>
      unlessOverflow(() =>
        tableOf(minimalDegrees(graded, grading, runAfter(graded, options, meter)), grading),
      );
    const routes = looksSparse(graded)
      ? { steady: iterated, rival: cones, share: 1 / 2 }
      : { steady: cones, rival: iterated, share: 1 / 8 };
    return takingTurns(routes, options) as BettiTable;
  });
}

/** Whether the basis is of high degree, the more so if it grew from a few generators. It only tells which route gets most of the work. */
export function looksSparse<C>({ generators, leads }: GroebnerBasis<C>): boolean {
  const degree = leads.reduce((most, { term }) => Math.max(most, termDegree(term)), 0);
  if (generators.every(({ terms }) => terms.length <= 1)) return degree >= HIGH_DEGREE / 2;
  return degree >= (leads.length > 2 * generators.length ? HIGH_DEGREE : 2 * HIGH_DEGREE);
}

function tableOf(degrees: readonly (readonly number[])[], grading: Grading): BettiTable {
  const counts: GeneratorCounts = [];
  for (const [index, own] of degrees.entries()) for (const degree of own) addCount(counts, index, degree, 1n);
  return tableOfCounts(counts, grading);
}

function tableOfCounts(counts: GeneratorCounts, grading: Grading): BettiTable {
  const entries = counts.flatMap((degrees, index) =>
    Array.from(degrees, ([degree, count]) => ({ index, degree, count })),
  );
  return new BettiTable(entries, grading);
}

/** From the ranks of the constant parts of a resolution. No map is computed, and the ranks are exact over every field. */
export function throughCones<C>(basis: GroebnerBasis<C>, grading: Grading, options: Control): BettiTable {
  const revlex = gradedBasis(basis, grading, options);
  const { module } = revlex;
  const reduced = revlex.groebner();
  // The variables that occur in no leading term are a regular sequence, so they may be set to zero.
  const leads = reduced.map(({ terms }) => terms[0].term);
  const regular = [...module.variables.keys()].filter((i) => leads.every((lead) => lead[i] === 0));
  const section = reduced.map((f) => keepTerms(f, ({ term }) => regular.every((i) => term[i] === 0)));
  return bettiNumbersOfCones(smallConeBasis(module, section, options), grading, options);
}

/** The Betti numbers from the resolution of the given cones. */
export function bettiNumbersOfCones<C>(basis: ConeBasis<C>, grading: Grading, control: Control): BettiTable {
  const generators = new Generators(basis.cones, grading, control);
  const { counts } = generators;
  // Only a degree that two neighbouring modules share can have a constant entry.
  const shared = new Map<number, number[]>();
  counts.forEach((degrees, index) => {
    for (const [degree, count] of degrees) {
      if (!counts[index - 1]?.has(degree) && !counts[index + 1]?.has(degree)) continue;
      checkSize(count, "the constant part of a map", control);
      shared.set(degree, [...(shared.get(degree) ?? []), index]);
    }
  });
  if (shared.size > 0) {
    const degreeOf = multidegreeOfVectors(basis);
    const cancel = canceller(basis, control);
    for (const [degree, indices] of shared) {
      control.onProgress?.({ phase: "constant parts", degree });
      const strands = new Map<number, BasisVector[][]>();
      for (const index of indices) {
        for (const vector of generators.list(index, degree)) {
          const key = degreeOf(index, vector);
          const strand = strands.get(key) ?? [];
          strands.set(key, strand);
          strand[index] ??= [];
          strand[index].push(vector);
        }
      }
      for (const strand of strands.values()) {
        cancel(strand).forEach((count, index) => {
          addCount(counts, index, degree, BigInt(-count));
        });
      }
    }
  }
  return tableOfCounts(counts, grading);
}

/** Constant entries join only basis vectors that agree in every grading of the input. */
function multidegreeOfVectors<C>({
  module,
  elements,
  cones,
}: ConeBasis<C>): (index: number, vector: BasisVector) => number {
  const n = module.variables.length;
  const degreeOf = multidegree(
    elements.map(({ terms }) => terms),
    n,
    module.rank,
  );
  return (index, { source, variables }) => {
    if (index === 0) return degreeOf({ term: unitTerm(n), component: source });
    const { vertex, component, separation } = cones[source];
    const term = vertex.slice();
    for (const variable of variables) term[variable] += separation[variable];
    return degreeOf({ term, component });
  };
}
