import {
  circle,
  coneColour,
  type Label,
  mix,
  type Palette,
  type Point,
  type Scene,
  type Shape,
  termNames,
} from "@inv/report/internal";
import { ticks } from "d3-array";
import { ASPECT, type Plot } from "./curves.js";

/** In pixels. */
const HEIGHT = 380;
const LEFT = 64;
const TOP = 28;

/** More points are not labelled, since their labels would cover each other. */
const MAX_LABELLED = 6;

function number(value: number, digits: number): string {
  return `${Number(value.toPrecision(digits))}`.replace(/^-/, "−");
}

/** The curves of the generators, and the real solutions where they meet. */
export function plotScene({ variables, window, curves, points }: Plot, { paper, ink, grey }: Palette): Scene {
  const [[left, right], [bottom, top]] = window;
  const width = Math.round(ASPECT * HEIGHT);
  const at = ([x, y]: Point): Point => [
    LEFT + (width * (x - left)) / (right - left),
    TOP + (HEIGHT * (top - y)) / (top - bottom),
  ];
  const label = ([x, y]: Point, text: string, fill: string, anchor?: Label["anchor"]): Label => {
    return { kind: "label", at: [x, y], text, latex: text.replaceAll("−", "-"), size: 12, fill, anchor };
  };
  const rule = (value: number, ends: Point[]): Shape => ({
    kind: "line",
    points: ends.map(at),
    stroke: mix(paper, grey, value === 0 ? 0.8 : 0.18),
  });
  const name = (place: Point, term: number[]): Label => ({
    ...label(place, "", ink),
    ...termNames(term, { variables }),
    size: 18,
    isMath: true,
  });
  const shapes: Shape[] = [
    ...ticks(left, right, 7).flatMap((x) => [
      rule(x, [
        [x, bottom],
        [x, top],
      ]),
      label([at([x, bottom])[0], TOP + HEIGHT + 13], number(x, 12), grey),
    ]),
    ...ticks(bottom, top, 5).flatMap((y) => [
      rule(y, [
        [left, y],
        [right, y],
      ]),
      label([LEFT - 7, at([left, y])[1]], number(y, 12), grey, "end"),
    ]),
    { kind: "box", from: at([left, bottom]), to: at([right, top]), radius: 0, stroke: mix(paper, grey, 0.4) },
    { ...name([LEFT + width + 8, TOP + HEIGHT], [1, 0]), anchor: "start" },
    name([LEFT, TOP - 16], [0, 1]),
    ...curves.flatMap((branches, i) =>
      branches.map(
        (branch): Shape => ({ kind: "line", points: branch.map(at), stroke: coneColour(i), width: 2.2 }),
      ),
    ),
    ...points.map((point) => circle(at(point), 5, { fill: ink, stroke: paper, width: 1.5 })),
    ...(points.length > MAX_LABELLED ? [] : points).map((point) => {
      const [x, y] = at(point);
      const side = x < LEFT + width / 2 ? -1 : 1;
      const text = `(${point.map((value) => number(value, 3)).join(", ")})`;
      return label(
        [x + 9 * side, y + (y < TOP + HEIGHT / 2 ? -12 : 12)],
        text,
        ink,
        side < 0 ? "end" : "start",
      );
    }),
  ];
  return {
    title: "The curves and the real solutions",
    width: LEFT + width + 44,
    height: TOP + HEIGHT + 26,
    shapes,
  };
}
