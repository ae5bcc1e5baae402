/** The solutions of a polynomial system, and their picture in the real plane. */
import {
  InfinitelyManySolutionsError,
  type Solutions,
  solve,
  solveInField,
  univariateRepresentation,
} from "@inv/ideal";
import type { Polynomial, Rational, Residue, Ring } from "@inv/polynomial";
import { fieldSolutionsReport, type Report, representationReport, solutionsReport } from "@inv/report";
import { type Plot, plotOf } from "../picture/curves.js";
import type { Workspace } from "../state/workspace.js";
import type { Session } from "./session.js";

function complexSolutions(session: Session, digits: number, real: boolean): Solutions {
  const { module, generators } = session.system;
  return session.remember(`solutions ${real}`, digits, () =>
    solve(module as Ring<Rational>, generators as Polynomial<Rational>[], {
      ...session.options,
      digits,
      real,
    }),
  );
}

export function pointsReport(
  session: Session,
  { roots, digits }: Pick<Workspace, "roots" | "digits">,
): Report {
  const { module, generators } = session.system;
  const { field } = module;
  if (roots !== "exact" && field.form === "rational")
    return solutionsReport(complexSolutions(session, digits, roots === "real"));
  if (roots !== "exact" && field.name === `GF(${field.characteristic})`) {
    return fieldSolutionsReport(
      solveInField(module as Ring<Residue>, generators as Polynomial<Residue>[], session.options),
    );
  }
  return representationReport(univariateRepresentation(module, generators, session.options));
}

/** The nearest double, also where both parts are too long for one. */
function approximate({ numerator, denominator }: Rational): number {
  const excess = BigInt(Math.max(0, 4 * denominator.toString(16).length - 500));
  return Number(numerator >> excess) / Number(denominator >> excess);
}

function realPoints(session: Session): [number, number][] {
  try {
    return complexSolutions(session, 15, true).solutions.map(({ coordinates: [x, y] }) => [
      Number(x.re),
      Number(y.re),
    ]);
  } catch (error) {
    if (error instanceof InfinitelyManySolutionsError) return [];
    throw error;
  }
}

/** For two variables over QQ. */
export function plot(session: Session): Plot {
  const { module, generators } = session.system;
  const curves = (generators as Polynomial<Rational>[]).map(({ terms, coefficients }) =>
    terms.map(({ term }, k) => ({ term, coefficient: approximate(coefficients[k]) })),
  );
  return plotOf(module.variables, curves, realPoints(session));
}
