/** What the pictures of the tree and of the graph share. */
import { termLabel } from "@inv/barcode";
import { escapeXml, type Separation, type Term, variableTerm } from "@inv/monomial";
import type { FreeModule } from "@inv/polynomial";
import { termText } from "./term-set.js";

/** The width of a character in pixels, in the monospaced font of the pictures. */
export const CHARACTER = 9;

/** The height of the box of a term: one line for it, and one for its multiplicative variables. */
export const BOX_HEIGHT = 42;

/** A term with its multiplicative variables, ready to be drawn. */
export interface TermBox {
  readonly key: string;
  readonly label: string;
  readonly caption: string;
}

/** A power of one variable, as a picture shows it. */
export function powerLabel(variables: readonly string[], variable: number, power = 1): string {
  return termLabel(variableTerm(variables.length, variable, power), variables);
}

/** A term of a module, as a picture shows it. */
export function moduleTermLabel(module: FreeModule<unknown>, term: Term, component: number): string {
  if (module.componentNames) return termText(module, term, component);
  if (module === module.ring) return termLabel(term, module.variables);
  return termLabel([...term, 1], [...module.variables, `e${component + 1}`]);
}

/** The multiplicative variables, as a picture shows them. */
export function separationLabel(separation: Separation, variables: readonly string[]): string {
  const entry = (power: number, variable: number): string => {
    if (power === 1) return "·";
    return powerLabel(variables, variable) + (power === Infinity ? "" : `<${power}`);
  };
  return separation.map(entry).join(" ");
}

/** The width that a box needs, in pixels. */
export function boxWidth({ label, caption }: TermBox): number {
  return Math.ceil(CHARACTER * Math.max(label.length, 0.8 * caption.length)) + 16;
}

/** Text around a centre. */
export function svgText(x: number, y: number, text: string, size?: number): string {
  return `<text x="${x}" y="${y + 5}"${size ? ` font-size="${size}"` : ""}>${escapeXml(text)}</text>`;
}

/** A box around a centre, in a group that carries the `termKey` of its term. */
export function svgBox(x: number, y: number, box: TermBox, width = boxWidth(box)): string {
  const place = `x="${x - width / 2}" y="${y - BOX_HEIGHT / 2}" width="${width}" height="${BOX_HEIGHT}"`;
  const frame = `<rect ${place} rx="6" fill-opacity="0" stroke="currentColor"/>`;
  return `<g class="term" data-term="${box.key}">${frame}${svgText(x, y - 8, box.label)}${svgText(x, y + 8, box.caption, 12)}</g>`;
}

/** A whole image in `currentColor`, so that it follows the theme of a page. */
export function svgImage(title: string, width: number, height: number, parts: readonly string[]): string {
  if (parts.length === 0) return svgImage(title, 100, 40, [svgText(50, 20, "no terms")]);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const style = 'fill="currentColor" font-family="ui-monospace, DejaVu Sans Mono, monospace" font-size="15"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" aria-label="${escapeXml(title)}" ${style} text-anchor="middle">`,
    ...parts,
    "</svg>",
  ].join("\n");
}

/** Lines as one quoted DOT string, in which they stay text. */
export function dotString(...lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
}
