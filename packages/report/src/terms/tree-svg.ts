import type { JanetTree } from "@inv/division";
import {
  BOX_HEIGHT,
  boxWidth,
  CHARACTER,
  powerLabel,
  svgBox,
  svgImage,
  svgText,
  type TermBox,
} from "./picture.js";

/** In pixels: the titles of the columns, a row without a leaf, one with a leaf, and the gap between panels. */
const HEAD = 34;
const BARE_ROW = 26;
const LEAF_ROW = BOX_HEIGHT + 4;
const GUTTER = 28;

/** A tree that is taller than this is cut into panels, which stand side by side. */
const PAGE_HEIGHT = 1000;

/** Cuts the rows into panels of about one height, so many that the picture is about 3 wide to 2 high. */
function panelsOf(heights: readonly number[], width: number): number[][] {
  const total = heights.reduce((sum, height) => sum + height, 0);
  const count = total <= PAGE_HEIGHT ? 1 : Math.max(1, Math.round(Math.sqrt((1.5 * total) / width)));
  const panels: number[][] = [[]];
  let top = 0;
  for (const [row, height] of heights.entries()) {
    // Only a row with a leaf ends a panel.
    if (top >= (panels.length * total) / count && heights[row - 1] === LEAF_ROW) panels.push([]);
    panels[panels.length - 1].push(row);
    top += height;
  }
  return panels;
}

/** `rows` list the nodes of the grid from the left. A line that leaves one panel comes in at the top of the next. */
export function treeSvg(
  { nodes, variableCount }: JanetTree,
  rows: readonly (readonly number[])[],
  variables: readonly string[],
  boxes: readonly TermBox[],
): string {
  if (nodes.length === 0) return svgImage("Janet tree", 0, 0, []);
  const labels = nodes.map(({ variable, exponent, position }) =>
    position >= 0 ? "" : powerLabel(variables, variable, exponent),
  );
  const longest = [...labels, ...variables].reduce((most, label) => Math.max(most, label.length), 0);
  const columnWidth = CHARACTER * longest + (variableCount > 5 ? 20 : 44);
  const leafWidth = boxes.reduce((most, box) => Math.max(most, boxWidth(box)), 0);
  const panelWidth = columnWidth * (variableCount + 0.5) + leafWidth + GUTTER;
  const heights = rows.map((row) => (nodes[row[row.length - 1]].position >= 0 ? LEAF_ROW : BARE_ROW));
  const panels = panelsOf(heights, panelWidth);
  const places: { panel: number; y: number }[] = [];
  const bottoms = panels.map((own, panel) =>
    own.reduce((top, row) => {
      for (const node of rows[row]) places[node] = { panel, y: top + heights[row] / 2 };
      return top + heights[row];
    }, HEAD),
  );
  const x = (panel: number, variable: number): number => panelWidth * panel + columnWidth * (variable + 0.5);
  const clearance = (node: number): number => (CHARACTER * labels[node].length) / 2 + (labels[node] ? 4 : 0);
  const line = (path: string, dashes = ""): string => `<path d="${path}" stroke="currentColor"${dashes}/>`;
  const parts = nodes.flatMap(({ variable, position, nextDegree, nextVariable }, node) => {
    const { panel, y } = places[node];
    const left = x(panel, variable);
    if (position >= 0) return svgBox(left + leafWidth / 2, y, boxes[position], leafWidth);
    const drawn = [svgText(left, y, labels[node])];
    const end = places[nextDegree];
    for (let k = panel; end && k <= end.panel; k++) {
      const from = k === panel ? y + 9 : HEAD - 4;
      drawn.push(line(`M${x(k, variable)} ${from}V${k === end.panel ? end.y - 9 : bottoms[k]}`));
    }
    if (nextVariable < 0) return drawn;
    const right = x(panel, variable + 1) - clearance(nextVariable);
    return [...drawn, line(`M${left + clearance(node)} ${y}H${right}`, ' stroke-dasharray="3 3"')];
  });
  const titles = panels.flatMap((_, panel) =>
    variables.map(
      (_, i) => `<g font-weight="bold">${svgText(x(panel, i), 14, powerLabel(variables, i))}</g>`,
    ),
  );
  const width = panelWidth * panels.length - GUTTER + 8;
  return svgImage("Janet tree", width, Math.max(...bottoms) + 4, [...titles, ...parts]);
}
