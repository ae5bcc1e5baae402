import { latexName, type Term } from "@inv/monomial";
import type { Centre, PdeSystem, SeriesBasis, SeriesSolution, TaylorSeries } from "@inv/pde";
import { formatSum } from "@inv/polynomial";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { counted } from "../layout/notation.js";
import { formula } from "../layout/table.js";
import type { Report } from "../report.js";
import {
  derivativeText,
  functionText,
  provisoJson,
  provisoLatex,
  provisoText,
  type Style,
} from "./notation.js";

/** A series under its heading. A lone solution has none. */
interface Entry {
  readonly heading?: (style: Style) => string;
  readonly series: TaylorSeries;
}

/** One power series solution. */
export function seriesSolutionReport(system: PdeSystem, solution: SeriesSolution): Report {
  const { series } = solution;
  return seriesReport(system, solution, "Power series solution", [{ series }], () => ({
    series: seriesJson(system, solution, series),
  }));
}

/** A basis of the power series solutions, after the particular one if there are right-hand sides. */
export function seriesBasisReport(system: PdeSystem, basis: SeriesBasis): Report {
  const { particular, solutions } = basis;
  const entries = solutions.map(({ derivative, series }): Entry => {
    const kind = system.homogeneous ? "With" : "Plus any multiple of the homogeneous solution with";
    const value = (style: Style): string => `${derivativeText(system.module, derivative, style)} = 1`;
    return {
      series,
      heading: (style) => `${kind} ${style === "latex" ? `$${value(style)}$` : value(style)}:`,
    };
  });
  if (!system.homogeneous) entries.unshift({ heading: () => "A particular solution:", series: particular });
  const title = `${counted(solutions.length, "independent solution")}`;
  return seriesReport(system, basis, title, entries, () => ({
    particular: seriesJson(system, basis, particular),
    solutions: lazyMap(solutions, ({ derivative, series }) => ({
      derivative: derivativeText(system.module, derivative),
      series: seriesJson(system, basis, series),
    })),
  }));
}

function seriesReport(
  system: PdeSystem,
  centre: Centre,
  name: string,
  entries: readonly Entry[],
  fields: () => JsonObject,
): Report {
  const { point, order, nonZero, certainty } = centre;
  const { variables, componentNames: unknowns = [] } = system.module;
  const coordinates = point.map((value) => functionText(system, value));
  const title = `${name} to order ${order} at ${variables.map((x, i) => `${x} = ${coordinates[i]}`).join(", ")}`;
  const remarks = entries.some(({ heading }) => heading)
    ? [
        "The other parametric derivatives are 0 at the point. Solutions that vanish to this order are left out.",
      ]
    : [];
  const provisos = { system, nonZero, remarks, certainty };
  const equations = (series: TaylorSeries, style: Style): string[] =>
    seriesEquations(system, centre, series, style);
  return {
    *text(): Generator<string> {
      yield title;
      for (const { heading, series } of entries) {
        yield* heading ? ["", heading("format")] : [""];
        yield* equations(series, "format").map((equation) => (heading ? `  ${equation}` : equation));
      }
      yield* provisoText(provisos);
    },
    json: (): JsonObject => ({
      variables,
      unknowns,
      point: coordinates,
      order,
      ...fields(),
      ...provisoJson(provisos),
    }),
    *latex(): Generator<string> {
      const place = variables.map((x, i) => `$${latexName(x)} = ${functionText(system, point[i], "latex")}$`);
      yield `\\noindent ${name} to order ${order} at ${place.join(", ")}.\\par`;
      for (const { heading, series } of entries) {
        if (heading) yield `\\medskip\\noindent ${heading("latex")}\\par`;
        yield* equations(series, "latex").map((equation) => formula(equation));
      }
      yield* provisoLatex(provisos);
    },
  };
}

/** One equation for each unknown, such as `u = 1 + x + O(2)`. */
export function seriesEquations(
  system: PdeSystem,
  centre: Centre,
  series: TaylorSeries,
  style: Style = "format",
): string[] {
  const { componentNames: unknowns = [] } = system.module;
  return polynomialTexts(system, centre, series, style).map((text, i) => {
    const unknown = style === "latex" ? latexName(unknowns[i]) : unknowns[i];
    return `${unknown} = ${text === "0" ? "" : `${text} + `}O(${centre.order + 1})`;
  });
}

/** The Taylor polynomial of each unknown, in powers of `x - a`. */
function polynomialTexts(
  { field }: PdeSystem,
  { point }: Centre,
  series: TaylorSeries,
  style: Style,
): string[] {
  const isLatex = style === "latex";
  const times = isLatex ? " " : "*";
  const bases = field.variables.map((variable, i) => {
    const name = isLatex ? latexName(variable) : variable;
    if (field.isZero(point[i])) return name;
    const value = field[style](point[i]);
    const difference = value.startsWith("-") ? `${name} + ${value.slice(1)}` : `${name} - ${value}`;
    return isLatex ? `\\left(${difference}\\right)` : `(${difference})`;
  });
  const power = (exponent: number, i: number): string[] => {
    if (exponent <= 1) return exponent === 1 ? [bases[i]] : [];
    return [isLatex ? `${bases[i]}^{${exponent}}` : `${bases[i]}^${exponent}`];
  };
  const product = (term: Term): string => term.flatMap(power).join(times) || "1";
  return series.map((summands) => {
    const terms = summands.map(({ term }) => ({ term, component: 0 }));
    const coefficients = summands.map(({ coefficient }) => coefficient);
    return formatSum({ terms, coefficients }, field[style], ({ term }) => product(term), times);
  });
}

function seriesJson(system: PdeSystem, centre: Centre, series: TaylorSeries): string[] {
  return polynomialTexts(system, centre, series, "format");
}
