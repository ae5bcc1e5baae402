import { gradedDegree } from "@inv/basis/internal";
import type { Grading } from "@inv/hilbert";
import { type Cone, type Control, checkSize, nonMultiplicativeVariables } from "@inv/monomial";

/** `counts[index]` maps a degree to the number of basis vectors of F_index that have it. */
export type GeneratorCounts = Map<number, bigint>[];

/** A basis vector of the resolution: an element, with some of its non-multiplicative variables. */
export interface BasisVector {
  /** The position of the element. In F_0, it is the component. */
  readonly source: number;
  readonly variables: readonly number[];
}

/** What an element gives the resolution: a basis vector of F_(k+1) for every k of its walls. */
interface Family {
  readonly degree: number;
  /** The non-multiplicative variables, by increasing step. */
  readonly walls: readonly number[];
  /** The degree of each non-multiplicative power. */
  readonly steps: readonly number[];
}

function familyOf({ vertex, component, separation }: Cone, grading: Grading): Family {
  const step = (variable: number): number => separation[variable] * grading.weights[variable];
  const walls = nonMultiplicativeVariables(separation).sort((a, b) => step(a) - step(b));
  return { degree: gradedDegree({ term: vertex, component }, grading), walls, steps: walls.map(step) };
}

/** For each index from 1 on, the greatest degree of a basis vector in the resolution that belongs to some cones. */
export function topDegrees(cones: readonly Cone[], grading: Grading): number[] {
  const tops: number[] = [];
  for (const cone of cones) {
    let { degree, steps } = familyOf(cone, grading);
    for (let k = 0; k <= steps.length; k++) {
      tops[k + 1] = Math.max(tops[k + 1] ?? -Infinity, degree);
      degree += steps[steps.length - 1 - k];
    }
  }
  return tops;
}

/** The basis vectors of the resolution that belongs to some cones. They are counted without being listed. */
export class Generators {
  readonly counts: GeneratorCounts = [new Map()];
  private readonly shifts: readonly number[];
  private readonly families: readonly Family[];

  constructor(cones: readonly Cone[], grading: Grading, control: Control) {
    this.shifts = grading.shifts;
    this.families = cones.map((cone) => familyOf(cone, grading));
    for (const shift of grading.shifts) addCount(this.counts, 0, shift, 1n);
    const sums = new Map<string, GeneratorCounts>();
    for (const { degree, steps } of this.families) {
      const layers = sums.get(steps.join()) ?? subsetSums(steps, control);
      sums.set(steps.join(), layers);
      for (const [k, layer] of layers.entries()) {
        for (const [sum, count] of layer) addCount(this.counts, k + 1, degree + sum, count);
      }
    }
  }

  /** The basis vectors of one index and one degree. */
  list(index: number, degree: number): BasisVector[] {
    if (index === 0)
      return this.shifts.flatMap((shift, source) => (shift === degree ? [{ source, variables: [] }] : []));
    const found: BasisVector[] = [];
    this.families.forEach(({ degree: own, walls, steps }, source) => {
      const before = [0];
      for (const step of steps) before.push(before[before.length - 1] + step);
      const chosen: number[] = [];
      // The steps are sorted, so the first and the last few bound what a choice can still add up to.
      const choose = (from: number, count: number, sum: number): void => {
        if (from + count > steps.length || sum > before[steps.length] - before[steps.length - count]) return;
        if (count === 0 && sum === 0) found.push({ source, variables: chosen.slice() });
        for (let i = from; count > 0 && before[i + count] - before[i] <= sum; i++) {
          chosen.push(walls[i]);
          choose(i + 1, count - 1, sum - steps[i]);
          chosen.pop();
        }
      };
      choose(0, index - 1, degree - own);
    });
    return found;
  }
}

/** Adds to one of the counts. */
export function addCount(counts: GeneratorCounts, index: number, degree: number, count: bigint): void {
  counts[index] ??= new Map();
  counts[index].set(degree, (counts[index].get(degree) ?? 0n) + count);
}

/** For each size k, how many sets of k steps have each sum. */
function subsetSums(steps: readonly number[], control: Control): GeneratorCounts {
  const layers = [new Map([[0, 1n]])];
  for (const step of steps) {
    control.signal?.throwIfAborted();
    for (let k = layers.length - 1; k >= 0; k--) {
      for (const [sum, count] of layers[k]) addCount(layers, k + 1, sum + step, count);
      checkSize(layers[k + 1].size, "the Betti table", control);
    }
  }
  return layers;
}
