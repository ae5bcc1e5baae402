import { type Algorithm, type CompareOptions, type ComparisonRow, compareDivisions } from "@inv/basis";
import type { Division } from "../state/workspace.js";
import type { Session } from "./session.js";

interface Trial {
  readonly divisions: readonly Division[];
  readonly algorithm: Algorithm;
  readonly seconds: number;
}

export interface Measured {
  readonly row: ComparisonRow;
  /** The reduced Gröbner basis as text, which outlives the worker, so that later rows can be held against it. */
  readonly groebner: string | undefined;
}

function compare(
  session: Session,
  { divisions, algorithm, seconds }: Trial,
  more?: CompareOptions,
): ReturnType<typeof compareDivisions> {
  const { module, generators } = session.system;
  const chosen = divisions.map((name) => session.under(name).division);
  return compareDivisions(module, generators, {
    ...session.options,
    ...more,
    divisions: chosen,
    algorithms: [algorithm],
    seconds,
  });
}

/** One cold run of one row, so that cancelling loses only the row that is running. */
export function measure(session: Session, trial: Trial): Measured {
  const { rows, groebner } = compare(session, trial, { repeats: 0 });
  return { row: rows[0], groebner: groebner?.map((f) => session.system.module.format(f)).join() };
}

/** Quick rows again, warm and by turns, since the first of them has paid for the compiler. */
export function timings(session: Session, trial: Trial): readonly ComparisonRow[] {
  return compare(session, trial).rows;
}
