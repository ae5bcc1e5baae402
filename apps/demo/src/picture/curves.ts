/** Real plane curves, traced in floating point. They are a sketch, and nothing is concluded from them. */
import type { Term } from "@inv/monomial";
import type { Point } from "@inv/report/internal";
import { contours } from "d3-contour";

type Curve = readonly { readonly term: Term; readonly coefficient: number }[];
type Range = readonly [low: number, high: number];

export interface Plot {
  readonly variables: readonly string[];
  readonly window: readonly Range[];
  /** For each of the first generators, the branches of its curve. */
  readonly curves: readonly (readonly (readonly Point[])[])[];
  /** How many generators are not drawn. */
  readonly omitted: number;
  readonly points: readonly Point[];
}

/** Width over height. */
export const ASPECT = 1.4;

const MAX_CURVES = 6;
const SAMPLES = 240;
const COARSE_SAMPLES = 48;
const MAX_DOUBLINGS = 10;

function trace(curve: Curve, window: readonly Range[], samples: number): Point[][] {
  // d3 puts sample k at k + 1/2, and closes each contour along the border, half a step outside the samples.
  const at = (place: number, i: number): number =>
    window[i][0] + ((window[i][1] - window[i][0]) * (place - 0.5)) / (samples - 1);
  const values = Array.from({ length: samples ** 2 }, (_, k) => {
    const [x, y] = [at((k % samples) + 0.5, 0), at(Math.floor(k / samples) + 0.5, 1)];
    return curve.reduce((sum, { term, coefficient }) => sum + coefficient * x ** term[0] * y ** term[1], 0);
  });
  if (!values.every(Number.isFinite)) return [];
  const branches: Point[][] = [];
  for (const ring of contours().size([samples, samples]).contour(values, 0).coordinates.flat()) {
    branches.push([]);
    for (const [x, y] of ring) {
      if (Math.min(x, y) < 0.5 || Math.max(x, y) > samples - 0.5) branches.push([]);
      else branches[branches.length - 1].push([at(x, 0), at(y, 1)]);
    }
  }
  return branches.filter((branch) => branch.length > 1);
}

/** Room for the points, on one scale for both axes unless that would squeeze them together. */
function windowAround(points: readonly Point[]): Range[] {
  const ranges = [0, 1].map((i): Range => {
    const values = points.length > 0 ? points.map((point) => point[i]) : [0];
    return [Math.min(...values), Math.max(...values)];
  });
  const spans = ranges.map(([low, high], i) => (high - low) / (i === 0 ? ASPECT : 1));
  const widest = Math.max(...spans) || Math.max(4, ...ranges.flat().map(Math.abs));
  return ranges.map(([low, high], i) => {
    const half = 0.85 * (spans[i] > 0 && spans[i] < widest / 20 ? spans[i] : widest) * (i === 0 ? ASPECT : 1);
    return [(low + high) / 2 - half, (low + high) / 2 + half];
  });
}

export function plotOf(
  variables: readonly string[],
  generators: readonly Curve[],
  solutions: readonly Point[],
): Plot {
  const points = solutions.filter((point) => point.every((value) => Math.abs(value) < 1e300));
  const drawn = generators.slice(0, MAX_CURVES);
  const first = windowAround(points);
  const widened = (doublings: number): Range[] =>
    first.map(([low, high]) => {
      const more = ((high - low) * (2 ** doublings - 1)) / 2;
      return [low - more, high + more];
    });
  // With no point to show, the window grows until it meets every curve that it ever will.
  const steps = Array.from({ length: points.length > 0 ? 0 : MAX_DOUBLINGS }, (_, k) => k);
  const needs = drawn.map((curve) =>
    steps.findIndex((k) => trace(curve, widened(k), COARSE_SAMPLES).length > 0),
  );
  const most = Math.max(0, ...needs);
  const window = widened(most > 0 ? most + 1 : 0);
  const curves = drawn.map((curve) => trace(curve, window, SAMPLES));
  return { variables, window, curves, omitted: generators.length - drawn.length, points };
}
