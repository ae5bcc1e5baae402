import { type Algorithm, type ComparisonRow, compareDivisions } from "@inv/basis";
import type { Division } from "../state/workspace.js";
import type { Session } from "./session.js";

export interface Measured {
  readonly row: ComparisonRow;
  /** The reduced Gröbner basis as text, which outlives the worker, so that later rows can be held against it. */
  readonly groebner: string | undefined;
}

/** One row is one query, so that cancelling loses only the row that is running. */
export function measure(
  session: Session,
  { division, algorithm, seconds }: { division: Division; algorithm: Algorithm; seconds: number },
): Measured {
  const { module, generators } = session.system;
  const divisions = [session.under(division).division];
  const { rows, groebner } = compareDivisions(module, generators, {
    ...session.options,
    divisions,
    algorithms: [algorithm],
    seconds,
  });
  return { row: rows[0], groebner: groebner?.map((f) => module.format(f)).join() };
}
