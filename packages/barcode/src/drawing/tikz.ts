import { latexName, latexTerm, type Term } from "@inv/monomial";
import type { BarCode } from "../bar-code.js";
import { type DrawingOptions, layOut, marginWidth, type PlacedBar } from "./layout.js";

/** A generous width of a term in units of 0.5 em. An exponent stands over the index of its variable. */
function typesetWidth(term: Term, variables: readonly string[]): number {
  const widths = term.map((exponent, variable) => {
    if (exponent === 0) return 0;
    const stem = variables[variable].replace(/(?<=\D)\d+$/, "");
    const scripts = Math.max(
      variables[variable].length - stem.length,
      exponent > 1 ? `${exponent}`.length : 0,
    );
    return 1.2 * stem.length + 0.9 * scripts;
  });
  return Math.ceil(widths.reduce((sum, width) => sum + width, 0));
}

/**
 * The Bar Code for a LaTeX document that loads `tikz`. Each panel is a picture of its own that fits the text
 * width of an article, so a long diagram can break across pages.
 */
export function barCodeTikz(
  code: BarCode,
  variables: readonly string[],
  options: DrawingOptions = {},
): string {
  const panels = layOut(code, variables, options, {
    defaultWidth: 64,
    measure: (term) => typesetWidth(term, variables),
  });
  const drawBar = ({ left, right, continued, continues, mark }: PlacedBar, y: number): string => {
    let commands = `  \\draw (${left},${y}) -- (${right},${y});`;
    if (continued) commands += ` \\draw[dotted] (${left},${y}) -- ++(-1.5,0);`;
    if (continues) commands += ` \\draw[dotted] (${right},${y}) -- ++(1.5,0);`;
    if (mark) {
      commands += ` \\node[right] at (${right},${y}) {$${mark === "star" ? "\\ast" : `\\,${latexTerm(mark, variables)}`}$};`;
    }
    return commands;
  };
  const picture = (lines: readonly string[]): string =>
    [
      "\\noindent\\begin{tikzpicture}[x=0.5em, y=-1.4em, thick, inner sep=0.1em]",
      ...lines,
      "\\end{tikzpicture}",
    ].join("\n");
  const pictures = panels.map(({ columns, rows }) =>
    picture([
      ...columns.map(
        ({ term, left, right }) =>
          `  \\node[anchor=base] at (${(left + right) / 2},0.3) {$${latexTerm(term, variables)}$};`,
      ),
      ...rows.flatMap(({ variable, bars }, row) => [
        `  \\node[right] at (${-marginWidth(variables) - 2},${row + 1}) {$${latexName(variables[variable])}$};`,
        ...bars.map((bar) => drawBar(bar, row + 1)),
      ]),
    ]),
  );
  const body = pictures.join("\n\\par\\bigskip\n") || picture(["  \\node {$\\emptyset$};"]);
  return `% A Bar Code. It needs \\usepackage{tikz}.\n${body}`;
}
