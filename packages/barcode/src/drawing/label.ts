import type { Term } from "@inv/monomial";

function script(digits: string, forms: string): string {
  return Array.from(digits, (digit) => forms[Number(digit)]).join("");
}

/** A name as a picture shows it: `x12` becomes `x₁₂`. */
export function nameLabel(name: string): string {
  return name.replace(/(?<=^\p{L})\d+$/u, (digits) => script(digits, "₀₁₂₃₄₅₆₇₈₉"));
}

/** A term as a picture shows it, in plain Unicode: `x₁²x₂`. Names of several letters get dots between them. */
export function termLabel(term: Term, variables: readonly string[]): string {
  const occurring = variables.filter((_, variable) => term[variable] > 0);
  const factors = term.flatMap((exponent, variable) =>
    exponent === 0
      ? []
      : nameLabel(variables[variable]) + (exponent > 1 ? script(`${exponent}`, "⁰¹²³⁴⁵⁶⁷⁸⁹") : ""),
  );
  return factors.join(occurring.every((name) => /^\p{L}\d*$/u.test(name)) ? "" : "·") || "1";
}
