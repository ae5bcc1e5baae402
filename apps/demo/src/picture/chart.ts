/** Bar charts. Each bar carries its value, so they need no scale. */
import {
  coneColour,
  type Label,
  type Palette,
  type Point,
  type Scene,
  type Shape,
} from "@inv/report/internal";

/** `name` and `text` are the page's own words and numbers, and never the user's. */
export interface Bar {
  readonly name: string;
  readonly value: number;
  readonly text: string;
}

function label(at: Point, text: string, fill: string, anchor?: Label["anchor"]): Label {
  return { kind: "label", at, text, latex: `\\mbox{${text}}`, size: 13, fill, anchor };
}

function shares(bars: readonly Bar[]): number[] {
  const greatest = bars.reduce((most, { value }) => Math.max(most, value), 0);
  return bars.map(({ value }) => (value === Infinity ? 1 : value / greatest || 0));
}

/** Upright bars, for a function of the degree. */
export function columnChart(
  title: string,
  axis: string,
  bars: readonly Bar[],
  { ink, grey }: Palette,
): Scene {
  const step = bars.reduce(
    (most, { text }) => Math.max(most, 8 * text.length + 8),
    bars.length > 13 ? 38 : 46,
  );
  const floor = 190;
  const width = step * bars.length;
  const columns = shares(bars).flatMap((share, i): Shape[] => {
    const x = step * (i + 0.5);
    const top = floor - 165 * share;
    const column: Shape = {
      kind: "box",
      from: [x - 0.35 * step, floor],
      to: [x + 0.35 * step, top],
      radius: Math.min(3, 80 * share),
      fill: coneColour(0),
    };
    return [column, label([x, top - 11], bars[i].text, ink), label([x, floor + 14], bars[i].name, grey)];
  });
  const base: Shape = {
    kind: "line",
    points: [
      [0, floor],
      [width, floor],
    ],
    stroke: grey,
  };
  return {
    title,
    width,
    height: floor + 46,
    shapes: [...columns, base, label([width / 2, floor + 35], axis, grey)],
  };
}

/** Level bars, for a few named things. */
export function rowChart(title: string, bars: readonly Bar[], { ink, grey }: Palette): Scene {
  const left = 80;
  const row = 38;
  const rows = shares(bars).flatMap((share, i): Shape[] => {
    const y = row * (i + 0.5);
    const right = left + 320 * share;
    const bar: Shape = {
      kind: "box",
      from: [left, y - 12],
      to: [right, y + 12],
      radius: Math.min(3, 160 * share),
      fill: coneColour(i),
    };
    return [
      bar,
      label([left - 10, y], bars[i].name, ink, "end"),
      label([right + 8, y], bars[i].text, ink, "start"),
    ];
  });
  const base: Shape = {
    kind: "line",
    points: [
      [left, 0],
      [left, row * bars.length],
    ],
    stroke: grey,
  };
  return { title, width: 470, height: row * bars.length, shapes: [...rows, base] };
}
