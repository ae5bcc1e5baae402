import { termKey } from "@inv/monomial";
import type { CompletedSystem } from "@inv/pde";
import { assumedFactors } from "@inv/polynomial";
import { capitalised, counted, describeModule, rightSideText } from "@inv/report";
import { multiplicativeLatex, opening, slice } from "./latex.js";
import { type Page, pageOf } from "./page.js";
import type { Session } from "./session.js";

const ELEMENTS_A_PAGE = 20;
const TERMS_A_PAGE = 100;

/** In characters of LaTeX: two or three lines. */
const OPENING_LENGTH = 260;

export interface BasisRow {
  readonly position: number;
  readonly key: string;
  readonly latex: string;
  /** How many terms `latex` leaves out. */
  readonly omitted: number;
  readonly multiplicative: string;
  /** Whether the reduced Gröbner basis lacks it. */
  readonly isAdded: boolean;
}

export interface BasisPage extends Page<BasisRow> {
  readonly summary: string;
  readonly ring: string;
  /** For PDEs, whether their right-hand sides allow a solution. */
  readonly solvable?: CompletedSystem["solvable"];
}

function rightSide(session: Session, position: number): string {
  if (!session.system.pde) return "";
  const { system, rightSides } = session.completedSystem();
  return ` = ${rightSideText(system, rightSides[position], "latex")}`;
}

export function basis(session: Session, { page }: { page: number }): BasisPage {
  const result = session.basis();
  const { module, elements, cones, division } = result;
  const groebner = new Set(result.groebner());
  const size = counted(elements.length, session.system.pde ? "equation" : "element");
  return {
    summary: `${capitalised(division.name)} basis: ${size}`,
    ring: describeModule(module),
    solvable: session.system.pde && session.completedSystem().solvable,
    ...pageOf(elements, page, ELEMENTS_A_PAGE, (f, position) => {
      const { vertex, component, separation } = cones[position];
      const { latex, omitted } = opening(f, OPENING_LENGTH, (part) => module.latex(part));
      return {
        position,
        key: termKey(vertex, component),
        latex: latex + rightSide(session, position),
        omitted,
        multiplicative: multiplicativeLatex(separation, module.variables),
        isAdded: !groebner.has(f),
      };
    }),
  };
}

/** One page of the terms of a long element, as a single formula. */
export function element(
  session: Session,
  { position, page }: { position: number; page: number },
): Page<unknown> & { latex: string } {
  const { module, elements } = session.basis();
  const f = elements[position] ?? module.zero;
  const terms = pageOf(f.terms, page, TERMS_A_PAGE, () => null);
  const end = terms.first + terms.items.length;
  const sum = module.latex(slice(f, terms.first, end));
  const before = terms.first === 0 ? "" : sum.startsWith("-") ? "\\cdots " : "\\cdots + ";
  return {
    ...terms,
    latex: before + sum + (end < terms.total ? " + \\cdots" : rightSide(session, position)),
  };
}

/** What the results of a view rest on. */
export interface Caveats {
  readonly nonZero: readonly string[];
  readonly isProbable: boolean;
}

export function caveats(session: Session, { of }: { of: "groebner" | "basis" }): Caveats {
  const result = session[of]();
  const factors =
    of === "basis" && session.system.pde ? session.completedSystem().nonZero : assumedFactors(result);
  return {
    nonZero: factors.map((factor) => result.module.field.latex(factor)),
    isProbable: result.certainty === "probable",
  };
}
