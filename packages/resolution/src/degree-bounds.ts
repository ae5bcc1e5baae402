import type { GroebnerBasis } from "@inv/basis";
import type { Meter } from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import { topDegrees } from "./betti/generators.js";
import { smallCones } from "./small-cones.js";

/** Less work than this has little to gain from a bound. */
const LEAST_WORK = 200_000;

/**
 * Gives a degree that no minimal syzygy of a level passes. The minimal resolution is a summand of that of any
 * cones. These may be far too many, so they get half the work that has been done, and until that is
 * enough the bound is `Infinity`.
 */
export function degreeBounds<C>(
  { module, leads }: GroebnerBasis<C>,
  grading: Grading,
  meter: Meter,
): (level: number) => number {
  let tops: readonly number[] | undefined;
  let nextAttempt = LEAST_WORK;
  return (level) => {
    if (!tops && meter.work >= nextAttempt) {
      nextAttempt = 3 * meter.work;
      const control = { ...meter.counted, maxSize: Infinity };
      const cones = meter.within(meter.work / 2, () => smallCones(module, leads, control));
      tops = cones && topDegrees(cones, grading);
    }
    return tops ? (tops[level + 2] ?? -Infinity) : Infinity;
  };
}
