import { formatTerm } from "@inv/monomial";
import type { BarCode } from "../bar-code.js";
import { type DrawingOptions, layOut, marginWidth, type PlacedBar } from "./layout.js";

/** The Bar Code for a terminal. A bar that is cut between two panels ends and resumes with dots. */
export function barCodeText(
  code: BarCode,
  variables: readonly string[],
  options: DrawingOptions = {},
): string {
  const panels = layOut(code, variables, options, {
    defaultWidth: 100,
    measure: (term) => formatTerm(term, variables).length,
  });
  if (panels.length === 0) return "(no terms)";
  const margin = marginWidth(variables);
  const ending = ({ continues, mark }: PlacedBar): string => {
    if (mark === undefined) return continues ? "…" : "";
    return mark === "star" ? "*" : ` ${formatTerm(mark, variables)}`;
  };
  const drawings = panels.map(({ columns, rows }) => {
    let labels = "";
    for (const { term, left } of columns) labels = labels.padEnd(margin + left) + formatTerm(term, variables);
    const lines = rows.map(({ variable, bars }) => {
      let line = variables[variable].padEnd(margin - 1) + (bars[0].continued ? "…" : "");
      for (const bar of bars)
        line = line.padEnd(margin + bar.left) + "─".repeat(bar.right - bar.left) + ending(bar);
      return line;
    });
    return [labels, ...lines].join("\n");
  });
  return drawings.join("\n\n");
}
