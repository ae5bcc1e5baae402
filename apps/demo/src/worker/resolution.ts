import { type Assumed, assumedFactors, type FreeModule, type Polynomial } from "@inv/polynomial";
import { type Report, resolutionReport as reportOf } from "@inv/report";
import {
  type BettiTable,
  bettiNumbers,
  type FreeResolution,
  freeResolution,
  type MinimalResolution,
  minimalResolution,
  resolutionRanks,
} from "@inv/resolution";
import { opening } from "./latex.js";
import { type Page, pageOf } from "./page.js";
import type { Session } from "./session.js";

const ROWS_A_PAGE = 16;

/** A larger matrix is mostly zeros or too wide, and its rows read better as sums. */
const MAX_COLUMNS = 16;
const MAX_TERMS = 16;
const OPENING_LENGTH = 400;

function bettiTable(session: Session): BettiTable & Assumed<unknown> {
  return session.remember("betti", null, () => bettiNumbers(session.groebner(), session.options));
}

export interface Betti extends Pick<BettiTable, "regularity" | "projectiveDimension"> {
  readonly latex: string;
  readonly nonZero: readonly string[];
}

export function betti(session: Session): Betti {
  const table = bettiTable(session);
  return {
    latex: table.latex(),
    nonZero: assumedFactors(table).map((factor) => session.system.module.field.latex(factor)),
    regularity: table.regularity,
    projectiveDimension: table.projectiveDimension,
  };
}

export function ranks(session: Session, { minimal }: { minimal: boolean }): readonly bigint[] {
  return minimal ? bettiTable(session).totals : resolutionRanks(session.basis(), session.options);
}

function resolve(
  session: Session,
  minimal: boolean,
  length?: number,
): FreeResolution<unknown> | MinimalResolution<unknown> {
  if (!minimal)
    return session.remember(`maps ${length}`, null, () =>
      freeResolution(session.basis(), { ...session.options, length }),
    );
  return session.remember("minimal", null, () => minimalResolution(session.groebner(), session.options));
}

/** A row as a combination of the basis vectors. */
function combinationLatex<C>(module: FreeModule<C>, row: Polynomial<C>): string {
  if (module === module.ring || module.componentNames) return module.latex(row);
  const summands = module
    .entries(row)
    .flatMap((f, i) => (module.ring.isZero(f) ? [] : `(${module.ring.latex(f)})\\, e_{${i + 1}}`));
  return summands.join(" + ") || "0";
}

/** Some rows of a map, as one matrix if that is readable, and otherwise as the image of each basis vector. */
export interface MapPage extends Page<string> {
  readonly matrix?: string;
}

export function map(
  session: Session,
  { minimal, index, page }: { minimal: boolean; index: number; page: number },
): MapPage {
  const { modules, maps } = resolve(session, minimal, index + 1);
  const module = modules[index];
  const rows = maps[index] ?? [];
  const images = pageOf(rows, page, ROWS_A_PAGE, (row, i) => {
    const { latex, omitted } = opening(row, OPENING_LENGTH, (part) => combinationLatex(module, part));
    return `e_{${i + 1}} \\mapsto ${latex}${omitted > 0 ? `\\ \\text{(${omitted} more)}` : ""}`;
  });
  const fits =
    rows.length > 0 &&
    rows.length <= ROWS_A_PAGE &&
    module.rank <= MAX_COLUMNS &&
    rows.every(({ terms }) => terms.length <= MAX_TERMS);
  if (!fits) return images;
  const lines = rows.map((row) =>
    module
      .entries(row)
      .map((entry) => module.ring.latex(entry))
      .join(" & "),
  );
  return { ...images, matrix: `\\begin{pmatrix} ${lines.join(" \\\\[0.3em] ")} \\end{pmatrix}` };
}

export function resolutionReport(session: Session, { minimal }: { minimal: boolean }): Report {
  const basis = minimal ? session.groebner() : session.basis();
  return reportOf(basis, resolve(session, minimal));
}
