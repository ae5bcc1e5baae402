import { latexTerm, type ModuleTerm } from "@inv/monomial";
import { uncheckedField } from "./fields/checked.js";
import type { Field } from "./fields/field.js";
import type { Algebra } from "./free-module.js";
import type { Polynomial } from "./polynomial.js";
import { TextWriter } from "./text-writer.js";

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

const plainFormats = /* @__PURE__ */ new WeakSet<object>();

/** Whether the elements are written with letters, digits and signs alone, which no string literal must escape. */
export function hasPlainFormat<C>({ format }: Algebra<C>): boolean {
  return plainFormats.has(format);
}

/** Writes polynomials such as `x^2 - 1/2*y`, and rows such as `[x, 0]`, as text and as LaTeX. */
export function polynomialNotation<C>(
  field: Field<C>,
  variables: readonly string[],
): Pick<Algebra<C>, "format" | "latex"> {
  let writer: TextWriter<C> | undefined;
  const termLatex = ({ term }: ModuleTerm): string => latexTerm(term, variables);
  const text = (f: Polynomial<C>): string => {
    writer ??= new TextWriter(
      uncheckedField(field),
      variables,
      field.form === "word" ? Number(field.characteristic) : 0,
    );
    return writer.write(f);
  };
  const latex = (f: Polynomial<C>): string => formatSum(f, (c) => field.latex(c), termLatex, " ");
  const format: Algebra<C>["format"] = (f, module) =>
    module === module.ring ? text(f) : `[${module.entries(f).map(text).join(", ")}]`;
  if (field.form !== undefined && variables.every((name) => /^\w+$/.test(name))) plainFormats.add(format);
  return {
    format,
    latex: (f, module) =>
      module === module.ring ? latex(f) : `\\left[${module.entries(f).map(latex).join(",\\; ")}\\right]`,
  };
}
