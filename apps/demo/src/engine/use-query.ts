import { InvError } from "@inv/monomial";
import { useLayoutEffect, useState } from "preact/hooks";
import { accepted, attempt, solver } from "../state/store.js";
import type { Outcome } from "./engine.js";
import type { Answer, Input, QueryName } from "./protocol.js";

/** While `pending`, the outcome is the one before, if any: a view that keeps it does not flicker. */
export interface Result<T> {
  readonly outcome: Outcome<T> | undefined;
  readonly pending: boolean;
}

/** Asks the worker about the accepted input, for as long as the component is on the page. */
export function useQuery<N extends QueryName>(name: N, input: Input<N>): Result<Answer<N>> {
  const problem = accepted.value?.problem;
  const key = JSON.stringify([name, input, problem, attempt.value]);
  const [last, setLast] = useState<{ key: string; outcome: Outcome<Answer<N>> }>();
  useLayoutEffect(
    () => problem && solver.ask({ name, problem, input }, (outcome) => setLast({ key, outcome })),
    [key],
  );
  const pending = last?.key !== key;
  return { outcome: pending && last?.outcome.status !== "done" ? undefined : last?.outcome, pending };
}

/** Asks once, for a button. */
export async function askOnce<N extends QueryName>(name: N, input: Input<N>): Promise<Answer<N>> {
  const problem = accepted.peek()?.problem;
  if (!problem) throw new InvError("There is no system yet.");
  return solver.answer({ name, problem, input });
}

/** The page of a long list, which is the first again whenever the input or `subject` changes. */
export function usePage(subject: unknown = null): [number, (page: number) => void] {
  const key = JSON.stringify([accepted.value?.problem, subject]);
  const [chosen, choose] = useState({ key, page: 0 });
  return [chosen.key === key ? chosen.page : 0, (page) => choose({ key, page })];
}
