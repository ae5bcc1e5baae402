/** The sets of terms that the pictures show. */
import {
  type CompletionStep,
  completionSteps,
  InfiniteCompletionError,
  minimalCompletion,
} from "@inv/division";
import { minimalGenerators, type Term } from "@inv/monomial";
import { holdsOnlyTerms, type TermSet, termSet } from "@inv/report";
import type { Workspace } from "../state/workspace.js";
import type { Session } from "./session.js";

/** Which terms of which component. */
export type Selection = Pick<Workspace, "stage" | "step" | "component">;

/** Nobody steps further by hand, and each step keeps a copy of the set. */
const MAX_STEPS = 300;

/** Enough to see the pattern of a completion that never ends. */
const MAX_ENDLESS_STEPS = 16;

/** The terms as given if the system is a list of terms, and otherwise the minimal leading terms. */
export function givenTerms(session: Session, component: number): Term[] {
  return session.remember("given", component, () => {
    const { system } = session;
    const leads = holdsOnlyTerms(system) ? termSet(system).terms : session.groebner().leads;
    return leads.filter((lead) => lead.component === component).map(({ term }) => term);
  });
}

export function completedTerms(session: Session, component: number): Term[] {
  const { division, options, system } = session;
  return session.remember("completion", component, () =>
    minimalCompletion(division, givenTerms(session, component), {
      ...options,
      variables: system.module.variables,
    }),
  );
}

/** With the basis that the terms rest on, so that an export says what was assumed and whether it is probable. */
export function asTermSet(session: Session, terms: readonly Term[], component: number): TermSet {
  const { system } = session;
  const isGiven = holdsOnlyTerms(system);
  const source = terms !== givenTerms(session, component) ? "completion" : isGiven ? "given" : "leading";
  return {
    module: system.module,
    terms: terms.map((term) => ({ term, component })),
    source,
    description: { given: "the terms as given", leading: "the leading terms", completion: "the completion" }[
      source
    ],
    basis: isGiven && system.module.field.parameters.size === 0 ? undefined : session.groebner(),
  };
}

/** The first steps of the completion, and the set that they lead to. */
export interface Walk {
  readonly steps: readonly CompletionStep[];
  readonly last: readonly Term[];
  readonly ending: "complete" | "endless" | "long";
}

function take(steps: Iterable<CompletionStep>, limit: number): CompletionStep[] {
  const taken: CompletionStep[] = [];
  for (const step of steps) if (taken.push(step) > limit) break;
  return taken;
}

export function walk(session: Session, component: number): Walk {
  const { division, options } = session;
  const given = givenTerms(session, component);
  const cut = (steps: CompletionStep[], ending: Walk["ending"]): Walk => ({
    steps: steps.slice(0, -1),
    last: steps.at(-1)?.terms ?? minimalGenerators(given),
    ending,
  });
  return session.remember("walk", component, () => {
    try {
      const steps = take(completionSteps(division, given, options), MAX_STEPS);
      return steps.length > MAX_STEPS
        ? cut(steps, "long")
        : { steps, last: completedTerms(session, component), ending: "complete" };
    } catch (error) {
      if (!(error instanceof InfiniteCompletionError)) throw error;
      // Without its test for finiteness, the division shows how the completion runs away.
      const bare = { name: division.name, separate: (terms: readonly Term[]) => division.separate(terms) };
      return cut(take(completionSteps(bare, given, options), MAX_ENDLESS_STEPS), "endless");
    }
  });
}
