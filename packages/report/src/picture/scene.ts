/** A picture as a list of shapes, back to front, from which both SVG and TikZ are written. In pixels, y down. */
import { escapeXml, type Term } from "@inv/monomial";

export type Point = readonly [x: number, y: number];

interface Style {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
  /** The `termKey` of the vertex whose cone this shape shows. */
  readonly term?: string;
  /** The term that a click on it means. Shapes with neither let the pointer through. */
  readonly cell?: Term;
  /** Whether it is the one shape that carries its `term` in a file too. */
  readonly isVertex?: boolean;
}

export interface Label {
  readonly kind: "label";
  readonly at: Point;
  readonly text: string;
  /** Set below the line, after the text. */
  readonly index?: string;
  /** For TikZ, in math mode. */
  readonly latex: string;
  readonly size: number;
  readonly fill: string;
  readonly anchor?: "start" | "end";
  readonly isMath?: boolean;
}

export type Shape =
  | (Style & { readonly kind: "line" | "polygon"; readonly points: readonly Point[] })
  | (Style & { readonly kind: "box"; readonly from: Point; readonly to: Point; readonly radius: number })
  | Label;

export interface Scene {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

const short = (value: number): number => Math.round(value * 10) / 10;

/** A straight line with an open head. */
export function arrow(from: Point, to: Point, stroke: string, width = 1.5): Shape[] {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Point => [
    to[0] - 7 * Math.cos(angle + turn),
    to[1] - 7 * Math.sin(angle + turn),
  ];
  return [
    [from, to],
    [barb(0.55), to, barb(-0.55)],
  ].map((points) => ({ kind: "line", points, stroke, width }));
}

export function circle([x, y]: Point, radius: number, style: Style): Shape {
  return { kind: "box", from: [x - radius, y - radius], to: [x + radius, y + radius], radius, ...style };
}

function tag(name: string, attributes: Record<string, string | number | undefined>, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === "number" ? Math.round(value * 100) / 100 : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** Unicode's raised and lowered digits come from several fonts, so a formula shifts plain ones. */
function formulaSvg({ text, index = "", size }: Label): string {
  const runs = [text, index].flatMap((part, depth) =>
    Array.from(part.match(/[⁰¹²³⁴-⁹]+|[₀-₉]+|[^⁰¹²³⁴-⁹₀-₉]+/g) ?? [], (run) => {
      const scale = 0.7 ** depth;
      const shift = /[₀-₉]/.test(run) ? 0.2 : /[⁰¹²³⁴-⁹]/.test(run) ? -0.4 : 0;
      return { run, shift, scale: shift ? 0.7 * scale : scale, drop: 0.2 * depth + shift * scale };
    }),
  );
  // Firefox knows no `baseline-shift`, so each run moves from where the last one stood.
  const spans = runs.map(({ run, shift, scale, drop }, i) => {
    const dy = size * (drop - (runs[i - 1]?.drop ?? 0));
    if (i === 0 && !shift) return escapeXml(run);
    const attributes = { dy, "font-size": size * scale, "font-style": shift ? "normal" : undefined };
    return tag("tspan", attributes, escapeXml(shift ? run.normalize("NFKC") : run));
  });
  return spans.join("");
}

function shapeSvg(shape: Shape, isLive: boolean): string {
  if (shape.kind === "label") {
    const { at, text, size, fill, anchor, isMath } = shape;
    const font = isMath && {
      "font-family": "KaTeX_Main, Times New Roman, Liberation Serif, serif",
      "font-style": text === "1" ? undefined : "italic",
    };
    const attributes = {
      x: at[0],
      y: at[1] + 0.32 * size,
      "font-size": size,
      fill,
      "text-anchor": anchor ?? "middle",
      ...font,
    };
    return tag("text", attributes, isMath ? formulaSvg(shape) : escapeXml(text));
  }
  const style = {
    fill: shape.fill ?? "none",
    "fill-opacity": shape.opacity,
    stroke: shape.stroke,
    "stroke-width": shape.width,
    "stroke-dasharray": shape.dashed ? "4 4" : undefined,
    "data-term": isLive || shape.isVertex ? shape.term : undefined,
    "data-cell": isLive ? shape.cell?.join() : undefined,
  };
  if (shape.kind === "box") {
    const { from, to, radius } = shape;
    const [x, y] = [0, 1].map((i) => Math.min(from[i], to[i]));
    const [width, height] = [0, 1].map((i) => Math.abs(to[i] - from[i]));
    return tag("rect", { x, y, width, height, rx: radius, ...style });
  }
  const points = shape.points.map((point) => point.map(short).join()).join(" ");
  return tag(shape.kind === "line" ? "polyline" : "polygon", { points, ...style });
}

/** A `live` image is for the page, whose pointer needs targets. A file has a white ground instead. */
export function sceneSvg({ title, width, height, shapes }: Scene, use: "live" | "file" = "file"): string {
  const ground: Shape = { kind: "box", from: [0, 0], to: [width, height], radius: 8, fill: "#ffffff" };
  const drawn =
    use === "live"
      ? shapes
      : [ground, ...shapes.filter((shape) => shape.kind === "label" || shape.opacity !== 0)];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    role: "img",
    "aria-label": title,
    "font-family": "system-ui, sans-serif",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  return `${tag("svg", attributes, `\n${drawn.map((shape) => shapeSvg(shape, use === "live")).join("\n")}\n`)}\n`;
}

/** The text width of an article, in points. */
const TEXT_WIDTH = 340;

function tikzColour(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function shapeTikz(shape: Shape, scale: number): string[] {
  const at = ([x, y]: Point): string => `(${short(x)},${short(y)})`;
  if (shape.kind === "label") {
    const anchor = { start: "west", middle: "center", end: "east" }[shape.anchor ?? "middle"];
    const size = ((shape.size * scale) / 10).toFixed(2);
    return [
      `\\node[text=${tikzColour(shape.fill)},anchor=${anchor},inner sep=0,scale=${size}] at ${at(shape.at)} {$${shape.latex}$};`,
    ];
  }
  if (shape.opacity === 0) return [];
  const options = [
    shape.fill && `fill=${tikzColour(shape.fill)},fill opacity=${shape.opacity ?? 1}`,
    shape.stroke &&
      `draw=${tikzColour(shape.stroke)},line width=${((shape.width ?? 1) * scale).toFixed(2)}pt`,
    shape.dashed && "dashed",
    shape.kind === "box" && `rounded corners=${(shape.radius * scale).toFixed(2)}pt`,
  ];
  const path =
    shape.kind === "box"
      ? `${at(shape.from)} rectangle ${at(shape.to)}`
      : shape.points.map(at).join(" -- ") + (shape.kind === "polygon" ? " -- cycle" : "");
  return [`\\path[${options.filter(Boolean).join()}] ${path};`];
}

/** For a document that loads `tikz`. */
export function sceneTikz({ width, shapes }: Scene): string {
  const scale = Math.min(0.6, Number((TEXT_WIDTH / width).toFixed(3)));
  const opening = `\\begin{tikzpicture}[x=${scale}pt,y=-${scale}pt,line cap=round,line join=round]`;
  return [opening, ...shapes.flatMap((shape) => shapeTikz(shape, scale)), "\\end{tikzpicture}\n"].join("\n");
}
