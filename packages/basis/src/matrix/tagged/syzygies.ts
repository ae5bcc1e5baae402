import { type Control, checkSize, degrevlex, type ModuleTerm, unitTerm } from "@inv/monomial";
import type { Field, Polynomial, Rational } from "@inv/polynomial";
import { type Degrees, gradedDegree, leadUnder } from "../../coordinates/grading.js";
import { multigrading } from "../../coordinates/multidegree.js";
import type { Engine, Stored } from "../f4/engine.js";
import { withEngine } from "../f4/f4.js";
import type { EngineRun, Job } from "../job.js";
import { type ModularBasis, reverseLexSpace, type Space, tabulate } from "../modular-basis.js";
import { runJob } from "../run-job.js";
import { areRelations, extendedSpace, spaceOfTags } from "./tags.js";

/** Homogeneous elements of a free module: the rows of one map of a resolution. */
export interface SyzygyLevel<C> {
  /** Their terms are in the engine's order, which is none of the usual ones. */
  readonly rows: readonly Polynomial<C>[];
  readonly degrees: readonly number[];
}

/** A level whose rows begin with their leads, and the space that they lie in. */
interface PlacedLevel<C> extends SyzygyLevel<C> {
  readonly space: Space;
  /** Whether the engine made the rows. They then come by increasing degree, and are reduced. */
  readonly isReduced: boolean;
}

/** What a Gröbner basis of the generators tells beforehand. */
export interface Foresight {
  /** That of the submodule which they span. */
  readonly rank: number;
  /** A degree that no minimal syzygy of a level passes. The pairs beyond it have the largest matrices. */
  bound(level: number): number;
}

/**
 * Minimal syzygies of homogeneous generators, then theirs, and so on, until there are none.
 *
 * Over QQ, rows that are relations are all the relations: in each degree they span at least as much as they do
 * modulo a prime, where there are no fewer. They are proved minimal only by a next level without constant entries.
 */
export function* iteratedSyzygies<C>(
  field: Field<C>,
  generators: readonly Polynomial<C>[],
  grading: Degrees,
  run: EngineRun,
  known?: Foresight,
): Generator<SyzygyLevel<C>> {
  const rows = generators.map((f) => withLeadFirst(f, grading));
  const degrees = rows.map(({ terms }) =>
    terms.length > 0 ? gradedDegree(terms[0], grading) : grading.shifts[0],
  );
  const space = {
    ...reverseLexSpace(grading),
    isIdeal: false,
    multigrading: multigrading(
      rows.map(({ terms }) => terms),
      grading.weights.length,
      grading.shifts.length,
    ),
  };
  let level: PlacedLevel<C> = { rows, degrees, space, isReduced: false };
  // Once a map has full rank, it has no kernel.
  for (let k = 0, rank = known?.rank ?? -1; rank !== level.rows.length; k++) {
    const columns = independentColumns(level, rank);
    if (known) rank = level.rows.length - rank;
    level = nextLevel(field, level, columns, () => known?.bound(k) ?? Infinity, run);
    if (level.rows.length === 0) return;
    yield level;
  }
}

function withLeadFirst<C>(f: Polynomial<C>, grading: Degrees): Polynomial<C> {
  if (f.terms.length === 0) return f;
  const at = leadUnder(f, grading);
  const swapped = <T>(list: readonly T[]): T[] => list.with(0, list[at]).with(at, list[0]);
  return { terms: swapped(f.terms), coefficients: swapped(f.coefficients) };
}

/**
 * Marks the columns of the map that are enough to tell its kernel. Those in which rows lead are independent. If they
 * are as many as the rank, the others are combinations of them. That spares about half of a long resolution.
 */
function independentColumns<C>({ rows, space }: PlacedLevel<C>, rank: number): Uint8Array {
  const columns = new Uint8Array(space.rank);
  for (const { terms } of rows) if (terms.length > 0) columns[terms[0].component] = 1;
  return columns.reduce((count, mark) => count + mark, 0) === rank ? columns : columns.fill(1);
}

function taggedPart<C>(row: Polynomial<C>, columns: Uint8Array, tag: ModuleTerm, one: C): Polynomial<C> {
  const terms: ModuleTerm[] = [];
  const coefficients: C[] = [];
  for (let k = 0; k < row.terms.length; k++) {
    if (columns[row.terms[k].component] === 0) continue;
    terms.push(row.terms[k]);
    coefficients.push(row.coefficients[k]);
  }
  terms.push(tag);
  coefficients.push(one);
  return { terms, coefficients };
}

function nextLevel<C>(
  field: Field<C>,
  level: PlacedLevel<C>,
  columns: Uint8Array,
  bound: () => number,
  run: EngineRun,
): PlacedLevel<C> {
  const { rows, degrees } = level;
  const { rank, variableCount, weights } = level.space;
  const origin: ModuleTerm = { term: unitTerm(variableCount), component: 0 };
  const leads = rows.map(({ terms }) => terms[0] ?? origin);
  // The greater tag leads a syzygy. This ranking tends to make its factor a single variable.
  const places = leads.map(({ component }) => level.space.frame?.[component].component ?? component);
  const ranking = [...rows.keys()].sort(
    (i, j) =>
      places[i] - places[j] || degrees[j] - degrees[i] || degrevlex.compare(leads[i].term, leads[j].term),
  );
  const space = extendedSpace(level.space, leads, 0, ranking);
  const inputs = rows.map((row, tag) =>
    taggedPart(row, columns, { term: origin.term, component: rank + tag }, field.one),
  );
  const table = tabulate(inputs);
  const job: Job = {
    solve: (tape) =>
      withEngine(space, tape, (engine) =>
        minimalSyzygies(engine, table, level, space.rank, bound, run.meter.control),
      ),
    proves: (found) => areRelations(found, rows as readonly Polynomial<Rational>[], run.meter),
  };
  const found = runJob(field, inputs, job, run).elements;
  const grading = { weights, shifts: degrees };
  return {
    rows: found,
    degrees: found.map(({ terms }) => gradedDegree(terms[0], grading)),
    space: spaceOfTags(space, rank),
    isReduced: true,
  };
}

/**
 * A row that leads in a tag is a syzygy. In each degree, the pairs of the known syzygies go first. Whatever the
 * module's own pairs then yield follows from none of them. The work ends with the module's last pair, or at the bound.
 */
function minimalSyzygies<C>(
  engine: Engine,
  tagged: ModularBasis,
  { space, degrees, isReduced }: PlacedLevel<C>,
  end: number,
  bound: () => number,
  control: Control,
): ModularBasis {
  const { call } = engine;
  const firstTag = space.rank;
  const generators = engine.import(tagged, isReduced ? () => {} : call.addGenerator);
  const found: Stored[] = [];
  // Up to here the bound would spare little, and it could hide a constant entry that shows the rows not to be minimal.
  const near = degrees.reduce((most, degree) => Math.max(most, degree), -Infinity) + 1;
  let admitted = 0;
  for (let next = isReduced ? 0 : generators.length; ; ) {
    const degree = engine.lowestDegree(firstTag);
    if (degrees[next] < degree) {
      // A reduced row needs no matrix to join the basis.
      for (const own = degrees[next]; degrees[next] === own; next++) engine.admit(generators[next]);
      continue;
    }
    if (degree === Infinity || (degree > near && degree > bound())) return engine.export(found, firstTag);
    // Those of the last degree need no pairs.
    while (admitted < found.length) engine.admit(found[admitted++]);
    const ofTags = call.lowestPair(firstTag, end);
    if (ofTags <= degree) {
      engine.round({ degree: ofTags, components: [firstTag, end] });
      continue;
    }
    const elements = engine.reduce({ degree, components: [0, firstTag], generators: true });
    const isSyzygy = ({ address }: Stored): boolean => call.leadingComponent(address) >= firstTag;
    for (const element of elements) if (!isSyzygy(element)) engine.admit(element);
    for (const element of elements.reverse()) if (isSyzygy(element)) found.push(element);
    checkSize(call.basisSize() + found.length - admitted, "the basis", control);
  }
}
