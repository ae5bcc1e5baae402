/** The command line's reports, from which every export is written, and the views that are plain prose. */
import type { ComparisonRow } from "@inv/basis";
import { readEquations, readMetric } from "@inv/formats";
import { readElements } from "@inv/formats/internal";
import { eliminate, quotient, saturate } from "@inv/ideal";
import { completeSystem, connection, parametrise, polynomialSolutions } from "@inv/pde";
import * as report from "@inv/report";
import { determiningSystem, killingSystem, killingTensors, lieSymmetries } from "@inv/symmetry";
import type { Workspace } from "../state/workspace.js";
import { conesReport } from "./cones.js";
import { diagramReport } from "./diagrams.js";
import { hilbertReport } from "./hilbert.js";
import { isLineElement } from "./outline.js";
import { type Page, pageOf } from "./page.js";
import { type Paragraph, paragraphsOf } from "./paragraphs.js";
import { pointsReport } from "./points.js";
import { resolutionReport } from "./resolution.js";
import type { Session } from "./session.js";
import { conditionsOf, seriesReport } from "./solutions.js";
import { asTermSet, givenTerms } from "./terms.js";

type Report = report.Report;

const PARAGRAPHS_A_PAGE = 40;

function elimination(
  { system: { module, generators }, options }: Session,
  input: Pick<Workspace, "operation" | "by"> & { names: readonly string[] },
): Report {
  if (input.operation === "eliminate")
    return report.groebnerReport(eliminate(module, generators, input.names, options));
  const by = readElements(module.ring, input.by, "the polynomials");
  return report.groebnerReport({ saturate, quotient }[input.operation](module, generators, by, options));
}

function symmetries(
  { problem: { text }, options }: Session,
  { tensor, conformal, determining }: Pick<Workspace, "tensor" | "conformal" | "determining">,
): Report {
  if (!isLineElement(text)) {
    const { declaration, parsed } = readEquations(text);
    if (determining) return report.determiningReport(determiningSystem(declaration, parsed));
    return report.symmetriesReport(lieSymmetries(declaration, parsed, options));
  }
  const { declaration, parsed } = readMetric(text);
  const kind = { order: tensor, conformal };
  if (determining) return report.determiningReport(killingSystem(declaration, parsed, kind));
  const name = `${conformal ? "conformal " : ""}Killing ${tensor > 1 ? `tensors of order ${tensor}` : "vectors"}`;
  return report.symmetriesReport(killingTensors(declaration, parsed, { ...options, ...kind }), name);
}

type Rows = { rows: readonly ComparisonRow[]; agree: boolean };

const reports = {
  basis: (session: Session): Report =>
    session.system.pde
      ? report.pdeBasisReport(session.completedSystem())
      : report.basisReport(session.basis()),
  groebner: (session: Session): Report => report.groebnerReport(session.groebner()),
  reduce: (session: Session, { elements }: Pick<Workspace, "elements">): Report =>
    report.reduceReport(session.basis(), readElements(session.system.module, elements, "the elements")),
  cones: conesReport,
  diagram: diagramReport,
  ordering: (session: Session, { component }: Pick<Workspace, "component">): Report =>
    report.orderingReport(asTermSet(session, givenTerms(session, component), component), { explain: true }),
  hilbert: hilbertReport,
  betti: (session: Session): Report => report.bettiReport(session.groebner(), session.options),
  invariants: (session: Session): Report => report.invariantsReport(session.groebner(), session.options),
  resolution: resolutionReport,
  syzygies: ({ system: { module, generators }, options }: Session): Report =>
    report.syzygiesReport({ module, generators }, options),
  points: pointsReport,
  elimination,
  series: seriesReport,
  compatibility: (session: Session): Report => report.compatibilityReport(conditionsOf(session)),
  polynomials: ({ pde, options }: Session, { degree }: Pick<Workspace, "degree">): Report =>
    report.polynomialSolutionsReport(
      polynomialSolutions(pde, { onProgress: options.onProgress, maxSize: options.maxSize, degree }),
    ),
  symmetries,
  connection({ pde, options }: Session, { column }: Pick<Workspace, "column">): Report {
    const basis = column.trim() ? readElements(pde.module, column, "the column") : undefined;
    return report.connectionReport(
      connection(completeSystem({ ...pde, homogeneous: true }, options), { basis }),
    );
  },
  potentials: ({ pde, options }: Session): Report => report.parametrisationReport(parametrise(pde, options)),
  comparison: (_: Session, { rows, agree }: Rows): Report =>
    report.compareReport([{ file: "system", rows, agree }]),
};

type Reports = typeof reports;

/** The name of a report, with its input. */
export type Source = {
  [N in keyof Reports]: { readonly report: N } & (Parameters<Reports[N]> extends [unknown, infer I]
    ? I
    : object);
}[keyof Reports];

function reportOf(session: Session, source: Source): Report {
  return session.remember(`report ${source.report}`, source, () =>
    reports[source.report](session, source as never),
  );
}

export function exported(
  session: Session,
  { source, format }: { source: Source; format: report.Format },
): string {
  return report.renderToString(reportOf(session, source), format);
}

export interface Prose extends Page<Paragraph> {
  readonly isProbable: boolean;
  readonly warnings: readonly string[];
}

/** One page of a report, for the page to typeset. */
export function prose(session: Session, { source, page }: { source: Source; page: number }): Prose {
  const made = reportOf(session, source);
  const { paragraphs, isProbable } = session.remember(`prose ${source.report}`, source, () => ({
    paragraphs: paragraphsOf(report.renderToString(made, "latex")),
    isProbable: made.json().certainty === "probable",
  }));
  return {
    ...pageOf(paragraphs, page, PARAGRAPHS_A_PAGE, (one) => one),
    isProbable,
    warnings: made.warnings ?? [],
  };
}
