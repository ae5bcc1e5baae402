import { readCoordinates, readDerivativeValues } from "@inv/formats";
import { latexName } from "@inv/monomial";
import {
  type Compatibility,
  compatibilityConditions,
  type SeriesBasis,
  type SeriesSolution,
  seriesBasis,
  seriesSolution,
  type TaylorSeries,
} from "@inv/pde";
import {
  equationTexts,
  type Report,
  seriesBasisReport,
  seriesEquations,
  seriesSolutionReport,
} from "@inv/report";
import type { Workspace } from "../state/workspace.js";
import { termLatex } from "./latex.js";
import { type Page, pageOf } from "./page.js";
import type { Session } from "./session.js";

const ROWS_A_PAGE = 12;

export type SeriesInput = Pick<Workspace, "point" | "values" | "seriesOrder">;

function expand(session: Session, { point, values, seriesOrder }: SeriesInput): SeriesBasis | SeriesSolution {
  return session.remember("series", [point, values, seriesOrder], () => {
    const completed = session.completedSystem();
    const at = point.trim()
      ? readCoordinates(point, completed.system.field.variables, "the point")
      : undefined;
    const options = { ...session.options, at, order: seriesOrder };
    if (!values.trim()) return seriesBasis(completed, options);
    return seriesSolution(completed, readDerivativeValues(values, "the initial values"), options);
  });
}

/** Solutions, each with the initial values that pick it, and one equation for each unknown. */
export interface SeriesPage extends Page<{ readonly label: string; readonly equations: readonly string[] }> {
  readonly centre: string;
  readonly nonZero: readonly string[];
}

export function series(session: Session, { page, ...input }: SeriesInput & { page: number }): SeriesPage {
  const { system } = session.completedSystem();
  const { field, module } = system;
  const result = expand(session, input);
  const entries: [string, TaylorSeries][] =
    "series" in result
      ? [["\\text{as given}", result.series]]
      : result.solutions.map((one) => [`${termLatex(module, one.derivative)} = 1`, one.series]);
  if ("particular" in result && !system.homogeneous)
    entries.unshift(["\\text{particular}", result.particular]);
  return {
    ...pageOf(entries, page, ROWS_A_PAGE, ([label, one]) => ({
      label,
      equations: seriesEquations(system, result, one, "latex"),
    })),
    centre: result.point
      .map((value, i) => `${latexName(field.variables[i])} = ${field.latex(value)}`)
      .join(",\\ "),
    nonZero: result.nonZero.map((factor) => field.latex(factor)),
  };
}

export function seriesReport(session: Session, input: SeriesInput): Report {
  const { system } = session.completedSystem();
  const result = expand(session, input);
  return "series" in result ? seriesSolutionReport(system, result) : seriesBasisReport(system, result);
}

export function conditionsOf(session: Session): Compatibility {
  return session.remember("conditions", null, () => compatibilityConditions(session.pde, session.options));
}

export interface Conditions extends Page<string> {
  readonly satisfiable: boolean;
  readonly nonZero: readonly string[];
}

export function compatibility(session: Session, { page }: { page: number }): Conditions {
  const { conditions, satisfiable, nonZero } = conditionsOf(session);
  return {
    ...pageOf(satisfiable ? equationTexts(conditions, "latex") : [], page, ROWS_A_PAGE, String),
    satisfiable,
    nonZero: nonZero.map((factor) => session.pde.field.latex(factor)),
  };
}
