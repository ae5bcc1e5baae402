import { equalTerms, formatTerm, type Term } from "@inv/monomial";
import type { Outline } from "../worker/outline.js";

/** The text of a system whose generators are these terms. */
export function termListText(
  { variables, field = "QQ", order }: Pick<Outline, "variables" | "field" | "order">,
  terms: readonly Term[],
): string {
  const header = [
    `vars: ${variables.join(", ")}`,
    ...(field === "QQ" ? [] : [`field: ${field}`]),
    ...(order === "degrevlex" ? [] : [`order: ${order}`]),
  ];
  return `${header.join("\n")}\n\n${terms.map((term) => formatTerm(term, variables)).join(", ")}\n`;
}

/** The terms without `term` if it is among them, and otherwise with it. */
export function toggled(terms: readonly Term[], term: Term): Term[] {
  const others = terms.filter((other) => !equalTerms(other, term));
  return others.length < terms.length ? others : [...terms, term];
}
