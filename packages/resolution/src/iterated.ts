// The minimal resolution on the engine: minimal generators, their minimal syzygies, and so on. Its cost follows the
// size of the result, where that of the cones follows the leading terms.
import type { GroebnerBasis } from "@inv/basis";
import {
  decideModuloPrimes,
  type EngineRun,
  type Foresight,
  gradedDegree,
  iteratedSyzygies,
  minimalGeneratorPositions,
  type SyzygyLevel,
} from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import { checkSize, type ModuleTerm, termDegree } from "@inv/monomial";
import { type Field, type FreeModule, freeModule, type Polynomial } from "@inv/polynomial";
import { degreeBounds } from "./degree-bounds.js";

/** The basis vectors of R^q that F_0 keeps, and one level for each map. */
export interface Levels<C> {
  readonly components: readonly number[];
  readonly levels: readonly SyzygyLevel<C>[];
}

function isConstant({ term }: ModuleTerm): boolean {
  return termDegree(term) === 0;
}

/** Whether some relation lets one of the elements that it relates be left out. */
export function hasConstantEntry<C>(level: SyzygyLevel<C>): boolean {
  return level.rows.some(({ terms }) => terms.some(isConstant));
}

/** The first levels of syzygies. */
function firstLevels<C>(
  field: Field<C>,
  generators: readonly Polynomial<C>[],
  grading: Grading,
  { count, ...known }: Foresight & { count: number },
  run: EngineRun,
): SyzygyLevel<C>[] {
  const levels: SyzygyLevel<C>[] = [];
  const source = iteratedSyzygies(field, generators, grading, run, known);
  for (let size = generators.length; levels.length < count; ) {
    run.meter.report({ phase: "syzygies", degree: levels.length + 1, size });
    const { value, done } = source.next();
    if (done) break;
    levels.push(value);
    size += value.degrees.length;
    checkSize(size, "the resolution", run.meter.control);
  }
  return levels;
}

/** The first `length` maps, from a `gradedBasis`. */
export function minimalLevels<C>(
  basis: GroebnerBasis<C>,
  grading: Grading,
  length: number,
  run: EngineRun,
): Levels<C> {
  const bound = degreeBounds(basis, grading, run.meter);
  for (let attempt = run; ; attempt = { ...attempt, seed: attempt.seed + 1 }) {
    const { components, generators, shifts, rank } = presentation(basis, grading, attempt);
    const own = { weights: grading.weights, shifts };
    // One more map proves that the last is minimal.
    const count = length - (run.certify && basis.module.field.form === "rational" ? 0 : 1);
    const levels = firstLevels(basis.module.field, generators, own, { count, rank, bound }, attempt);
    run.certainty = attempt.certainty;
    if (run.certify && basis.module.field.form === "rational" && levels.some(hasConstantEntry)) continue;
    return { components, levels: [...asLevel(generators, own), ...levels].slice(0, length) };
  }
}

/** The degrees of the basis vectors of each module. Unless they must be proved, QQ needs no lifting for them. */
export function minimalDegrees<C>(
  basis: GroebnerBasis<C>,
  grading: Grading,
  run: EngineRun,
): (readonly number[])[] {
  const degreesOf = (levels: readonly SyzygyLevel<unknown>[]): (readonly number[])[] =>
    levels.map(({ degrees }) => degrees);
  if (run.certify) {
    const { components, levels } = minimalLevels(basis, grading, Infinity, run);
    return [components.map((component) => grading.shifts[component]), ...degreesOf(levels)];
  }
  const { module, generators, shifts, rank } = presentation(basis, grading, run);
  const own = { weights: grading.weights, shifts };
  const bound = degreeBounds(basis, grading, run.meter);
  const later = decideModuloPrimes(module, generators, run, (image) =>
    degreesOf(firstLevels(image.module.field, image.elements, own, { count: Infinity, rank, bound }, run)),
  );
  return [shifts, ...degreesOf(asLevel(generators, own)), ...later];
}

function asLevel<C>(generators: Polynomial<C>[], grading: Grading): SyzygyLevel<C>[] {
  if (generators.length === 0) return [];
  return [{ degrees: generators.map(({ terms }) => gradedDegree(terms[0], grading)), rows: generators }];
}

interface Presentation<C> {
  /** The free module on the components that stay. */
  readonly module: FreeModule<C>;
  readonly components: number[];
  readonly shifts: number[];
  readonly generators: Polynomial<C>[];
  /** That of the submodule which the generators span. */
  readonly rank: number;
}

/**
 * Minimal generators, chosen from the reduced basis. Under reverse lex a constant entry leads its row, and no other
 * row has its component, so both can go. Those that generate modulo a prime do so over QQ, by counting dimensions.
 */
function presentation<C>(basis: GroebnerBasis<C>, grading: Grading, run: EngineRun): Presentation<C> {
  const units = new Set(basis.leads.filter(isConstant).map(({ component }) => component));
  const components = [...grading.shifts.keys()].filter((component) => !units.has(component));
  const shifts = components.map((component) => grading.shifts[component]);
  const top = basis.generators.reduce(
    (most, { terms }) => terms.reduce((own, term) => Math.max(own, gradedDegree(term, grading)), most),
    -Infinity,
  );
  const candidates = basis
    .groebner()
    .filter(({ terms: [lead] }) => !isConstant(lead) && gradedDegree(lead, grading) <= top);
  const positions = decideModuloPrimes(basis.module, candidates, run, ({ module, elements }) =>
    minimalGeneratorPositions(module, elements, run),
  );
  const generators = positions.map((position) => ({
    ...candidates[position],
    terms: candidates[position].terms.map(({ term, component }) => ({
      term,
      component: components.indexOf(component),
    })),
  }));
  const rank = new Set(basis.leads.map(({ component }) => component)).size - units.size;
  return {
    module: freeModule(basis.module, components.length, { shifts }),
    components,
    shifts,
    generators,
    rank,
  };
}
