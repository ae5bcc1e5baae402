import { Graph, layout, type Point } from "@dagrejs/dagre";
import { LimitError } from "@inv/monomial";
import { BOX_HEIGHT, boxWidth, CHARACTER, svgBox, svgImage, svgText, type TermBox } from "./picture.js";

/** An edge between two boxes, by their positions. */
export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: string;
}

/** The layout takes seconds at either limit, and nobody can read such a picture anyway. */
const MAX_ARROWS = 600;
const MAX_TOTAL_LENGTH = 8000;

/** How many rows of the picture the arrows cross in all. The layout puts a hidden node at each crossing. */
function totalLength(boxCount: number, arrows: readonly Arrow[]): number {
  const heights = new Int32Array(boxCount);
  // No path has more arrows than there are, so this many passes find the longest.
  for (let pass = 0; pass < arrows.length; pass++) {
    for (const { from, to } of arrows) heights[from] = Math.max(heights[from], heights[to] + 1);
  }
  return arrows.reduce((sum, { from, to }) => sum + heights[from] - heights[to], 0);
}

const rounded = (value: number | undefined): number => Math.round(value ?? 0);

/** In pixels: the height of a label, and its distance from its arrow. */
const LABEL_HEIGHT = 16;
const LABEL_GAP = 4;

/**
 * A smooth line through the points, with its own head: a marker's id could clash between inlined images.
 * It runs straight down at each bend, for the height of a label, and so keeps to the room that the layout gave it.
 */
function arrowPath(points: readonly Point[]): string {
  const at = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;
  const tip = points[points.length - 1];
  let last = points[0];
  const bends = points.slice(1).map((point) => {
    const reach = point === tip ? 6 : LABEL_HEIGHT / 2;
    const middle = (last.y + point.y - reach) / 2;
    const curve = `C${at(last.x, middle)} ${at(point.x, middle)} ${at(point.x, point.y - reach)}`;
    last = { x: point.x, y: point === tip ? tip.y : point.y + reach };
    return `${curve}V${rounded(last.y)}`;
  });
  const shaft = `<path d="M${at(points[0].x, points[0].y)}${bends.join("")}" fill="none" stroke="currentColor"/>`;
  return `${shaft}<path d="M${at(tip.x, tip.y)}l3.5 -8h-7Z"/>`;
}

/** Where the arrows meet one side of each box: evenly spread, in the order of the places that they lead to. */
function ports(ends: readonly { box: number; towards: number }[], boxes: readonly TermBox[]): number[] {
  return ends.map((end) => {
    const all = ends.filter(({ box }) => box === end.box).sort((a, b) => a.towards - b.towards);
    return boxWidth(boxes[end.box]) * ((all.indexOf(end) + 1) / (all.length + 1) - 0.5);
  });
}

/** A layered drawing of a graph without cycles. An arrow lists the keys of its two ends in `data-terms`. */
export function graphSvg(title: string, boxes: readonly TermBox[], arrows: readonly Arrow[]): string {
  if (arrows.length > MAX_ARROWS || totalLength(boxes.length, arrows) > MAX_TOTAL_LENGTH) {
    const limit = `${MAX_ARROWS} edges that cross ${MAX_TOTAL_LENGTH} rows in all`;
    throw new LimitError("size", `the graph passes the limit for a picture: ${limit}`, {
      hint: "write it with --format dot, and let Graphviz draw it",
    });
  }
  if (boxes.length === 0) return svgImage(title, 0, 0, []);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: "TB", nodesep: 20, ranksep: 64, edgesep: 6, marginx: 8, marginy: 8 });
  for (const [position, box] of boxes.entries())
    graph.setNode(`${position}`, { width: boxWidth(box), height: BOX_HEIGHT });
  const edges = arrows.map(({ from, to, label }, position) => {
    const edge = { v: `${from}`, w: `${to}`, name: `${position}` };
    // The arrow passes through the middle of this room, and the label takes its right half.
    graph.setEdge(edge, {
      width: 2 * (CHARACTER * label.length + LABEL_GAP),
      height: LABEL_HEIGHT,
      labelpos: "c",
    });
    return edge;
  });
  layout(graph);
  const routes = edges.map((edge, position) => {
    const { points, x = 0, y = 0 } = graph.edge(edge);
    const offset = (CHARACTER * arrows[position].label.length) / 2 + LABEL_GAP;
    return { bends: points.slice(1, -1), label: { x: x + offset, y } };
  });
  const starts = ports(
    arrows.map(({ from }, i) => ({ box: from, towards: routes[i].bends[0].x })),
    boxes,
  );
  const tips = ports(
    arrows.map(({ to }, i) => ({ box: to, towards: routes[i].bends.at(-1).x })),
    boxes,
  );
  const port = (box: number, offset: number, side: number): Point => {
    const { x, y } = graph.node(`${box}`);
    return { x: x + offset, y: y + (side * BOX_HEIGHT) / 2 };
  };
  const drawnArrows = arrows.map(({ from, to, label }, i) => {
    const path = arrowPath([port(from, starts[i], 1), ...routes[i].bends, port(to, tips[i], -1)]);
    const text = svgText(rounded(routes[i].label.x), rounded(routes[i].label.y), label, 13);
    return `<g class="edge" data-terms="${boxes[from].key} ${boxes[to].key}">${path}${text}</g>`;
  });
  const drawnBoxes = boxes.map((box, position) => {
    const { x, y } = graph.node(`${position}`);
    return svgBox(rounded(x), rounded(y), box);
  });
  const { width, height } = graph.graph();
  return svgImage(title, rounded(width), rounded(height), [...drawnArrows, ...drawnBoxes]);
}
