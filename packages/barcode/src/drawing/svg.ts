import { escapeXml, termKey } from "@inv/monomial";
import type { BarCode } from "../bar-code.js";
import { nameLabel, termLabel } from "./label.js";
import { type DrawingOptions, layOut, marginWidth, type PlacedBar } from "./layout.js";

/** In pixels: a character of the monospaced font, a row, and the border. */
const CHARACTER = 9;
const ROW = 22;
const BORDER = 8;

/**
 * The Bar Code as an SVG image in `currentColor`. Each column is a group whose `data-term` is the `termKey`
 * of its term, and each bar lists the keys of the terms over it in `data-terms`. `component` goes into the keys.
 */
export function barCodeSvg(
  code: BarCode,
  variables: readonly string[],
  options: DrawingOptions & { readonly component?: number } = {},
): string {
  const panels = layOut(code, variables, options, {
    defaultWidth: 100,
    measure: (term) => termLabel(term, variables).length,
  });
  const margin = marginWidth(variables) + 1;
  const x = (position: number): number => BORDER + (margin + position) * CHARACTER;
  const text = (left: number, y: number, content: string, attributes = ""): string =>
    `<text x="${left}" y="${y + 5}"${attributes}>${escapeXml(content)}</text>`;
  const dots = (from: number, y: number): string =>
    `<path d="M${from} ${y}h13" stroke="currentColor" stroke-width="3" stroke-dasharray="2 3"/>`;
  const drawBar = ({ left, right, terms, continued, continues, mark }: PlacedBar, y: number): string => {
    const keys = terms.map((term) => termKey(term, options.component)).join(" ");
    let parts = `<rect x="${x(left)}" y="${y - 1.5}" width="${x(right) - x(left)}" height="3"/>`;
    if (continued) parts += dots(x(left) - 15, y);
    if (continues) parts += dots(x(right) + 3, y);
    if (mark === "star") parts += text(x(right) + 2, y, "∗", ' class="star"');
    else if (mark)
      parts += text(
        x(right + 1),
        y,
        termLabel(mark, variables),
        ` class="star" data-term="${termKey(mark, options.component)}"`,
      );
    return `<g class="bar" data-terms="${keys}">${parts}</g>`;
  };
  const lines: string[] = [];
  let top = BORDER;
  for (const { columns, rows } of panels) {
    const height = ROW * (rows.length + 1);
    for (const { term, left, right } of columns) {
      const label = text(
        (x(left) + x(right)) / 2,
        top + ROW / 2,
        termLabel(term, variables),
        ' text-anchor="middle"',
      );
      // An unseen backdrop, for a page to tint and to catch the pointer with.
      const backdrop = `<rect x="${x(left) - 2}" y="${top}" width="${x(right) - x(left) + 4}" height="${height}" fill-opacity="0"/>`;
      lines.push(`<g class="term" data-term="${termKey(term, options.component)}">${backdrop}${label}</g>`);
    }
    rows.forEach(({ variable, bars }, row) => {
      const y = top + ROW * (row + 1.5);
      lines.push(text(BORDER, y, nameLabel(variables[variable]), ' class="variable"'));
      for (const bar of bars) lines.push(drawBar(bar, y));
    });
    top += height + ROW;
  }
  if (panels.length === 0) lines.push(text(BORDER, top + ROW / 2, "no terms"));
  const width =
    x(panels.reduce((most, panel) => Math.max(most, panel.width), panels.length ? 0 : 8)) + BORDER;
  const height = Math.max(top - ROW, BORDER + ROW) + BORDER;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="Bar Code" fill="currentColor" font-family="ui-monospace, DejaVu Sans Mono, monospace" font-size="15">`,
    ...lines,
    "</svg>",
  ].join("\n");
}
