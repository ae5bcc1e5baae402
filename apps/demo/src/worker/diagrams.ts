import { barCode, barCodeSvg, explainOrdering, janetCompleteness, type SearchEvent } from "@inv/barcode";
import { LimitError, type Term } from "@inv/monomial";
import {
  barCodeReport,
  describeSearchEvent,
  graphReport,
  type Report,
  renderToString,
  treeReport,
} from "@inv/report";
import type { Session } from "./session.js";
import { asTermSet, completedTerms, givenTerms, type Selection } from "./terms.js";

/** Terms times variables, about the number of shapes. More would hold up the page while it draws them. */
const MAX_SHAPES = 4000;

/** The most lines of detail for one step of the search. */
const MAX_DETAILS = 12;

export interface DiagramInput extends Selection {
  readonly kind: "bar-code" | "tree" | "graph";
}

function chosenTerms(session: Session, { stage, component }: Selection): Term[] {
  return stage === "given" ? givenTerms(session, component) : completedTerms(session, component);
}

function checkDrawable(terms: readonly Term[]): void {
  if (terms.length * (terms[0]?.length ?? 0) <= MAX_SHAPES) return;
  throw new LimitError("size", `${terms.length} terms are too many to draw on this page`);
}

export function diagramReport(session: Session, input: DiagramInput): Report {
  const { options, division } = session;
  const set = asTermSet(session, chosenTerms(session, input), input.component);
  if (input.kind === "bar-code") return barCodeReport(set);
  // Unless it skips the degrees that no term has, the tree of x^1000 has a thousand rows.
  const compact =
    set.terms.length > 20 || set.terms.some(({ term }) => term.some((exponent) => exponent > 4));
  return input.kind === "tree"
    ? treeReport(set, { ...options, compact })
    : graphReport(set, { ...options, division });
}

export function diagram(session: Session, input: DiagramInput): string {
  checkDrawable(chosenTerms(session, input));
  return renderToString(diagramReport(session, input), "svg");
}

/** One step of the search for an ordering under which the given terms are Janet complete. */
export interface SearchStep {
  readonly isCompleteNow: boolean;
  /** The ordering that the search ends with, if there is one. */
  readonly found: readonly string[] | undefined;
  readonly step: number;
  readonly length: number;
  readonly sentence: string;
  readonly details: readonly string[];
  /** The Bar Code of the variables that stand after this step. */
  readonly svg: string;
}

function standing(event: SearchEvent): readonly number[] {
  if (event.kind === "unitary") return event.ordering;
  return event.kind === "choose" || event.kind === "friendless"
    ? [...event.placed, event.variable]
    : event.placed;
}

export function search(session: Session, { component, step }: Omit<Selection, "stage">): SearchStep {
  const { variables } = session.system.module;
  const terms = givenTerms(session, component);
  checkDrawable(terms);
  const events = session.remember("search", component, () =>
    explainOrdering(terms, { ...session.options, variableCount: variables.length }),
  );
  const code = barCode(terms, variables.length);
  const length = events.length - 1;
  const event = events[Math.min(step, length)];
  const last = events[length];
  const [sentence, ...details] = describeSearchEvent(event, variables);
  return {
    isCompleteNow: janetCompleteness(code).complete,
    found: last.kind === "unitary" ? last.ordering.map((variable) => variables[variable]) : undefined,
    step: Math.min(step, length),
    length,
    sentence,
    details:
      details.length > MAX_DETAILS
        ? [...details.slice(0, MAX_DETAILS), `and ${details.length - MAX_DETAILS} more`]
        : details,
    svg: barCodeSvg(code, variables, { ordering: standing(event), component }),
  };
}
