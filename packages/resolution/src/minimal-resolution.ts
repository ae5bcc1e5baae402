import type { GroebnerBasis, InvolutiveBasis } from "@inv/basis";
import {
  type EngineRun,
  isOnEngine,
  type Meter,
  runAfter,
  takingTurns,
  unlessOverflow,
} from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import type { Control } from "@inv/monomial";
import { type Assumed, type FreeModule, freeModule } from "@inv/polynomial";
import { gradedBasis } from "./associated-graded.js";
import { withAssumptions } from "./divisors.js";
import { checkedLength, type MinimalResolution, type ResolutionOptions } from "./free-resolution.js";
import { requireGrading } from "./grading.js";
import { minimalLevels } from "./iterated.js";
import { linearLevels } from "./linear-quotients.js";
import { prunedResolution } from "./pruned-resolution.js";
import { gradingAtHome, type WorkingBasis } from "./quickest-basis.js";
import { rotatedRows } from "./rotation.js";
import { sortedRows } from "./sorted-rows.js";

/**
 * The minimal free resolution of R^q/X, as certain as the basis. After the `matrix` algorithm, iterated syzygies on
 * the engine take turns with pruning the resolution of the cones. Throws an `InputError` if X is not graded.
 */
export function minimalResolution<C>(
  basis: GroebnerBasis<C> | InvolutiveBasis<C>,
  options: ResolutionOptions = {},
): MinimalResolution<C> & Assumed<C> {
  const resolution = byTurns(basis, options);
  const { maps, modules } = resolution;
  return Object.assign(resolution, { maps: maps.map((rows, k) => sortedRows(modules[k], rows)) });
}

/**
 * The same over the ring of `home`, which may differ in the order and by a rotation. The terms of a row are left in
 * no order, since printing puts them in one of its own.
 */
export function unsortedResolution<C>(
  working: WorkingBasis<C, ResolutionOptions>,
): MinimalResolution<C> & Assumed<C> {
  const { basis, options, turn, home } = working;
  const resolution = byTurns(basis, options);
  if (home === basis.module) return resolution;
  return Object.assign(resolution, {
    modules: modulesOf(resolution.ranks, home),
    maps: resolution.maps.map((rows) => rotatedRows(rows, -turn)),
    grading: gradingAtHome(resolution.grading, working),
  });
}

function byTurns<C>(
  basis: GroebnerBasis<C> | InvolutiveBasis<C>,
  options: ResolutionOptions,
): MinimalResolution<C> & Assumed<C> {
  const grading = requireGrading(basis, options, "minimal resolutions");
  const length = checkedLength(options);
  const pruned = (from: GroebnerBasis<C>, control: Control): MinimalResolution<C> =>
    prunedResolution(from, basis.module, grading, { ...control, length });
  return withAssumptions(basis, (recording) => {
    if (!isOnEngine(basis)) return pruned(recording, options);
    const graded = gradedBasis(basis, grading, options);
    const steady = (meter: Meter): MinimalResolution<C> | undefined =>
      unlessOverflow(() =>
        iteratedResolution(graded, basis.module, grading, length, runAfter(graded, options, meter)),
      );
    const rival = (meter: Meter): MinimalResolution<C> =>
      pruned("cones" in basis ? basis : graded, meter.counted);
    return takingTurns({ steady, rival, headStart: 30_000, share: 1 / 16 }, options) as MinimalResolution<C>;
  });
}

function iteratedResolution<C>(
  basis: GroebnerBasis<C>,
  home: FreeModule<C>,
  grading: Grading,
  length: number,
  run: EngineRun,
): MinimalResolution<C> {
  const linear = linearLevels(basis, grading, length, run.meter);
  const { components, levels } = linear
    ? { components: [...grading.shifts.keys()], levels: linear }
    : minimalLevels(basis, grading, length, run);
  const degrees = [
    components.map((component) => grading.shifts[component]),
    ...levels.map((level) => level.degrees),
  ];
  const ranks = degrees.map((own) => own.length);
  const modules = modulesOf(ranks, home);
  const maps = levels.map(({ rows }) => rows);
  return { modules, ranks, maps, degrees, grading: { ...grading, shifts: degrees[0] }, components };
}

function modulesOf<C>(ranks: readonly number[], home: FreeModule<C>): FreeModule<C>[] {
  return ranks.map((rank, k) => (k === 0 && rank === home.rank ? home : freeModule(home, rank)));
}
