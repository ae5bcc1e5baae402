import { escapeXml } from "@inv/monomial";
import { type Contest, type Heat, speedUp, titleOf } from "./contests.js";

const WIDTH = 760;
const LINE = 22;
const LABELS = 230;
const TICKS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];

function xOf(ratio: number): number {
  const low = TICKS[0];
  const high = TICKS[TICKS.length - 1];
  const share = Math.log(Math.min(high, Math.max(low, ratio)) / low) / Math.log(high / low);
  return Math.round(LABELS + share * (WIDTH - LABELS - 50));
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;
}

/** Bars from 1, on a logarithmic axis: to the right where we are faster, to the left where we are slower. */
export function chart(results: readonly { contest: Contest; heats: readonly Heat[] }[]): string {
  const parts: string[] = [];
  let y = 2 * LINE;
  for (const { contest, heats } of results.filter(({ heats }) => heats[0].peer)) {
    y += LINE + 8;
    parts.push(`<rect y="${y - 15}" width="${WIDTH}" height="${LINE - 2}" fill="#f1f3f5"/>`);
    parts.push(text(12, y, titleOf(contest), 'font-weight="bold"'));
    for (const heat of heats) {
      y += LINE;
      const ratio = speedUp(heat) ?? 1;
      const left = xOf(Math.min(1, ratio));
      const right = xOf(Math.max(1, ratio));
      parts.push(text(12, y, heat.system.name));
      parts.push(
        `<rect x="${left}" y="${y - 12}" width="${right - left}" height="15" fill="${ratio >= 1 ? "#2b6cb0" : "#c05621"}"/>`,
      );
      parts.push(text(right + 6, y, ratio.toPrecision(2)));
    }
  }
  const axis = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${2 * LINE + 6}V${y + 10}" stroke="${tick === 1 ? "#333" : "#ddd"}"/>`,
    text(xOf(tick), 2 * LINE, `${tick}`, 'text-anchor="middle"'),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + LINE}" font-family="sans-serif" font-size="13" fill="#222">`,
    "<title>The speed of inv against its peers</title>",
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(LABELS, LINE - 2, "How many times faster inv is than its peer (whole process)"),
    ...axis,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
