import { formatTerm, latexTerm, type ModuleTerm } from "@inv/monomial";
import type { FreeModule } from "./free-module.js";
import type { Polynomial } from "./polynomial.js";

/**
 * Writes a sum of coefficients times factors, with the usual care for signs and ones.
 * `factor` gives "1" for a constant term, and `times` stands between a coefficient and its factor.
 */
export function formatSum<C>(
  f: Polynomial<C>,
  coefficient: (value: C) => string,
  factor: (term: ModuleTerm) => string,
  times: string,
): string {
  let text = "";
  for (let i = 0; i < f.terms.length; i++) {
    const signed = coefficient(f.coefficients[i]);
    const negative = signed[0] === "-";
    const size = negative ? signed.slice(1) : signed;
    const term = factor(f.terms[i]);
    if (i > 0) text += negative ? " - " : " + ";
    else if (negative) text = "-";
    text += term === "1" ? size : size === "1" ? term : size + times + term;
  }
  return text || "0";
}

/** A polynomial such as `x^2 - 1/2*y`, or a row such as `[x, 0]`. */
export function formatPolynomial<C>(f: Polynomial<C>, module: FreeModule<C>): string {
  const { field, variables, ring } = module;
  if (module !== ring)
    return `[${module
      .entries(f)
      .map((entry) => ring.format(entry))
      .join(", ")}]`;
  return formatSum(
    f,
    (c) => field.format(c),
    ({ term }) => formatTerm(term, variables),
    "*",
  );
}

/** The same for LaTeX's math mode. */
export function latexPolynomial<C>(f: Polynomial<C>, module: FreeModule<C>): string {
  const { field, variables, ring } = module;
  if (module !== ring)
    return `\\left[${module
      .entries(f)
      .map((entry) => ring.latex(entry))
      .join(",\\; ")}\\right]`;
  return formatSum(
    f,
    (c) => field.latex(c),
    ({ term }) => latexTerm(term, variables),
    " ",
  );
}
