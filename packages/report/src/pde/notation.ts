import type { Certainty, GroebnerBasis } from "@inv/basis";
import { type ModuleTerm, termDegree } from "@inv/monomial";
import { type CompletedSystem, type PdeSystem, type RightSide, specialValues } from "@inv/pde";
import { plainFactors } from "@inv/pde/internal";
import {
  type Assumed,
  assumedFactors,
  type FreeModule,
  type Polynomial,
  type RationalFunction,
} from "@inv/polynomial";
import { functionParts, shortened } from "@inv/polynomial/internal";
import type { JsonObject } from "../layout/json.js";
import { latexText } from "../layout/table.js";

/** The method by which modules and fields write: as text, or for LaTeX's math mode. */
export type Style = "format" | "latex";

export type Operator = Polynomial<RationalFunction>;

/** One derivative of an unknown, such as `u_xy`. */
export function derivativeText<C>(
  module: FreeModule<C>,
  { term, component }: ModuleTerm,
  style: Style = "format",
): string {
  return module[style](module.monomial(module.field.one, term, component));
}

/** A function that stands alone, so that a sum needs no brackets. */
export function functionText(
  { field }: Pick<PdeSystem, "field">,
  a: RationalFunction,
  style: Style = "format",
): string {
  const text = field[style](a);
  const [, sign, sum] = /^(-?)(?:\\left)?\((.*?)(?:\\right)?\)$/.exec(text) ?? [];
  if (sum === undefined) return text;
  let depth = 0;
  let isOneSum = true;
  const opposite = sum.replace(/[({]|[)}]| [+-] /g, (token) => {
    if (token.length > 1) return depth > 0 ? token : token === " + " ? " - " : " + ";
    depth += "({".includes(token) ? 1 : -1;
    isOneSum &&= depth >= 0;
    return token;
  });
  if (!isOneSum) return text;
  return sign ? `-${opposite}` : sum;
}

/** The right-hand side of an equation, such as `f_x + 1`. */
export function rightSideText(
  system: PdeSystem,
  { linear, explicit }: RightSide,
  style: Style = "format",
): string {
  const { field, rightModule } = system;
  if (rightModule.isZero(linear)) return functionText(system, explicit, style);
  const named = rightModule[style](linear);
  if (field.isZero(explicit)) return named;
  const rest = functionText(system, explicit, style);
  return rest.startsWith("-") ? `${named} - ${rest.slice(1)}` : `${named} + ${rest}`;
}

/** `left = right`, in the unknowns and the right-hand sides of a system. */
export function equationText(
  system: PdeSystem,
  left: Operator,
  right: RightSide,
  style: Style = "format",
): string {
  return `${system.module[style](left)} = ${rightSideText(system, right, style)}`;
}

/** Every equation of a system. */
export function equationTexts(system: PdeSystem, style: Style = "format"): string[] {
  return system.equations.map((left, i) => equationText(system, left, system.rightSides[i], style));
}

/** What a result rests on: factors that are taken to be non-zero, and facts in words. */
export interface Provisos {
  readonly system: Pick<PdeSystem, "field">;
  readonly nonZero: readonly RationalFunction[];
  readonly remarks?: readonly string[];
  readonly certainty?: Certainty | undefined;
}

/** What a basis of differential operators rests on. One of polynomials has no such provisos. */
export function operatorProvisos<C>(
  basis: Assumed<C> & Pick<GroebnerBasis<C>, "module" | "certainty">,
): Provisos | undefined {
  const { module, certainty } = basis;
  if (module.algebra.commutative) return undefined;
  const field = module.field as unknown as PdeSystem["field"];
  return { system: { field }, nonZero: assumedFactors(basis) as RationalFunction[], certainty };
}

export function completionProvisos({ system, basis, nonZero, solvable }: CompletedSystem): Provisos {
  const remarks = {
    always: [],
    conditionally: [
      "Solutions exist only if the right-hand sides meet the conditions of `inv compatibility`.",
    ],
    never: ["There is no solution: the right-hand sides are not compatible."],
  }[solvable];
  return { system, nonZero, remarks, certainty: basis.certainty };
}

export function factorTexts({ system, nonZero }: Provisos, style: Style = "format"): string[] {
  return plainFactors(system.field, nonZero).map((factor) => functionText(system, factor, style));
}

function probableLines({ certainty, nonZero }: Provisos): string[] {
  if (certainty !== "probable") return [];
  const beyond = nonZero.length > 0 ? " beyond its denominators" : "";
  return [
    "The result is probable: it was found at a random point; --certify proves it.",
    `It lists no exceptional points or values of parameters${beyond}.`,
  ];
}

/** `a = 1` where the polynomial is a parameter plus a number, and otherwise `a*b - 1 = 0`. */
function conditionText(system: Provisos["system"], condition: RationalFunction, style: Style): string {
  const { field } = system;
  const { terms, coefficients } = functionParts(condition).numerator;
  if (terms.reduce((sum, term) => sum + termDegree(term), 0) === 1) {
    const parameter = [...field.parameters.values()][terms[0].indexOf(1)];
    const value = field.subtract(
      parameter,
      field.multiply(condition, field.invert(field.fromInteger(coefficients[0]))),
    );
    return `${field[style](parameter)} = ${field[style](value)}`;
  }
  const text = functionText(system, condition, style);
  return `${style === "latex" ? text : shortened(text)} = 0`;
}

/** The special values that hide in factors with variables. The others speak for themselves. */
function hiddenCases({ system, nonZero }: Provisos, style: Style): string[] {
  const { field } = system;
  const isMixed = (a: RationalFunction): boolean =>
    field.variables.some((_, i) => !field.isZero(field.derivative(a, i)));
  const isParametric = field.parameters.size > field.variables.length;
  return specialValues(field, isParametric ? nonZero.filter(isMixed) : []).map((conditions) =>
    conditions
      .map((condition) => conditionText(system, condition, style))
      .map((text) => (style === "latex" ? `$${text}$` : text))
      .join(" and "),
  );
}

function casesLine(provisos: Provisos, style: Style): string[] {
  const cases = hiddenCases(provisos, style).join("; or if ");
  return cases ? [`The answer may differ if ${cases}: a factor is then zero at every point.`] : [];
}

/** The closing lines of a text, with the blank line before them. There may be none. */
export function provisoText(provisos: Provisos): string[] {
  const factors = factorTexts(provisos).map(shortened).join(", ");
  const lines = [
    ...(provisos.remarks ?? []),
    ...(factors ? [`Assumed to be non-zero: ${factors}`] : []),
    ...(factors.includes("...") ? ["--json gives these factors in full."] : []),
    ...casesLine(provisos, "format"),
    ...probableLines(provisos),
  ];
  return lines.length > 0 ? ["", ...lines] : [];
}

export function provisoLatex(provisos: Provisos): string[] {
  const factors = factorTexts(provisos, "latex").map((factor) => `$${factor}$`);
  return [
    ...(provisos.remarks ?? []).map((remark) => sentence(remark.replaceAll("`", ""))),
    ...(factors.length > 0 ? [`\\noindent Assumed to be non-zero: ${factors.join(", ")}.\\par`] : []),
    ...casesLine(provisos, "latex").map((line) => `\\noindent ${line}\\par`),
    ...(provisos.certainty === "probable"
      ? [sentence("This was found at a random point, and lists no exceptional points.")]
      : []),
  ];
}

/** The JSON fields that say the same. */
export function provisoJson(provisos: Provisos): JsonObject {
  const { system, nonZero, certainty = "proved" } = provisos;
  return {
    assumptions: factorTexts(provisos),
    specialValues: specialValues(system.field, nonZero).map((conditions) =>
      factorTexts({ system, nonZero: conditions }),
    ),
    certainty,
  };
}

/** A paragraph of LaTeX. */
export function sentence(text: string): string {
  return `\\noindent ${latexText(text)}\\par`;
}
