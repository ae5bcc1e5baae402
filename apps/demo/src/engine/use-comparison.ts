import { useLayoutEffect, useState } from "preact/hooks";
import { accepted, attempt, solver } from "../state/store.js";
import { DIVISIONS, type Workspace } from "../state/workspace.js";
import type { Measured } from "../worker/compare.js";
import type { Outcome } from "./engine.js";

/** For each division, as far as they have come in. */
export type Outcomes = readonly (Outcome<Measured> | undefined)[];

/** In seconds. A longer run has hardly paid for the compiler, and is not timed again. */
const QUICK = 2;

/** The rows come in one by one, and then the quick ones are timed together. After a cancel, the finished ones stay. */
export function useComparison(
  algorithm: Workspace["algorithm"],
  seconds: number,
): { outcomes: Outcomes; isCold: boolean } {
  const problem = accepted.value && { ...accepted.value.problem, division: DIVISIONS[0] };
  const key = JSON.stringify([problem, algorithm, seconds]);
  const [state, setState] = useState({ key, outcomes: [] as Outcomes, isCold: true });
  const current = state.key === key ? state : { outcomes: [], isCold: true };
  useLayoutEffect(() => {
    if (!problem) return undefined;
    const outcomes = DIVISIONS.map((_, i): Outcomes[number] =>
      current.outcomes[i]?.status === "done" ? current.outcomes[i] : undefined,
    );
    const withdrawals: (() => void)[] = [];
    const show = (isCold: boolean): void => setState({ key, outcomes: [...outcomes], isCold });
    const advance = (): void => {
      show(true);
      const all = outcomes.flatMap((outcome) => (outcome?.status === "done" ? outcome.value : []));
      if (all.length < DIVISIONS.length) return;
      const divisions = DIVISIONS.filter((_, i) => all[i].row.status === "ok" && all[i].row.seconds < QUICK);
      const withdraw = solver.ask(
        { name: "timings", problem, input: { divisions, algorithm, seconds } },
        (timed) => {
          if (timed.status !== "done") return;
          for (const [k, row] of timed.value.entries()) {
            const i = DIVISIONS.indexOf(divisions[k]);
            if (row.status === "ok") outcomes[i] = { status: "done", value: { ...all[i], row } };
          }
          show(false);
        },
      );
      withdrawals.push(withdraw);
    };
    for (const [i, division] of DIVISIONS.entries()) {
      if (outcomes[i]) continue;
      const withdraw = solver.ask(
        { name: "measure", problem, input: { divisions: [division], algorithm, seconds } },
        (outcome) => {
          outcomes[i] = outcome;
          advance();
        },
      );
      withdrawals.push(withdraw);
    }
    advance();
    return () => {
      for (const withdraw of withdrawals) withdraw();
    };
  }, [key, attempt.value]);
  return current;
}
