import { completeness, InfiniteCompletionError, type Prolongation, separate } from "@inv/division";
import { type Cone, type Term, termKey } from "@inv/monomial";
import { type Report, separateReport } from "@inv/report";
import {
  cropped,
  type Lattice,
  latticeExtent,
  type Naming,
  outsideCones,
  type PaintedCone,
  paintCones,
} from "@inv/report/internal";
import { type Failure, failureOf } from "../engine/failure.js";
import type { Division } from "../state/workspace.js";
import { multiplicativeLatex, termLatex } from "./latex.js";
import { type Page, pageOf } from "./page.js";
import type { Session } from "./session.js";
import { asTermSet, completedTerms, givenTerms, type Selection, type Walk, walk } from "./terms.js";

const CONES_A_PAGE = 12;

/** The set at one stage of its completion, and what there is to say of it. */
interface Stage {
  readonly terms: readonly Term[];
  /** Terms that the picture must have room for, so that it keeps its size from step to step. */
  readonly reach: readonly Term[];
  /** The prolongation that is looked at, or one that shows the set to be incomplete. */
  readonly prolongation?: Prolongation;
  readonly divisor?: Term;
  readonly walk?: { readonly step: number; readonly length: number; readonly ending: Walk["ending"] };
  /** Why the completion was asked for, and the given terms are shown. */
  readonly obstacle?: Failure;
}

function givenStage(session: Session, component: number): Stage {
  const terms = givenTerms(session, component);
  const answer = completeness(session.division, terms);
  return { terms, reach: terms, prolongation: answer.complete ? undefined : answer.witness };
}

function stageOf(session: Session, { stage, step, component }: Selection): Stage {
  if (stage === "given") return givenStage(session, component);
  if (stage === "steps") {
    const { steps, last, ending } = walk(session, component);
    const { terms = last, prolongation, divisor } = steps.at(step) ?? {};
    return {
      terms,
      reach: last,
      prolongation,
      divisor,
      walk: { step: Math.min(step, steps.length), length: steps.length, ending },
    };
  }
  try {
    const terms = completedTerms(session, component);
    return { terms, reach: terms };
  } catch (error) {
    if (!(error instanceof InfiniteCompletionError)) throw error;
    return { ...givenStage(session, component), obstacle: failureOf(error) };
  }
}

function paintedCones(session: Session, selection: Selection): PaintedCone[] {
  return session.remember("cones", selection, () => {
    const { component } = selection;
    const { terms } = stageOf(session, selection);
    const cones = separate(session.division, terms).map((separation, i) => ({
      vertex: terms[i],
      component,
      separation,
    }));
    return paintCones(cones, givenTerms(session, component));
  });
}

function complementOf(session: Session, component: number): Cone[] {
  const { length } = session.system.module.variables;
  return session.remember("complement", component, () =>
    outsideCones(givenTerms(session, component), length, component, session.options),
  );
}

export interface Staircase extends Omit<Stage, "terms" | "reach">, Naming {
  readonly division: Division;
  /** The completion starts from the minimal generators, and need not come back to the others. */
  readonly omitsGenerators: boolean;
  readonly coneCount: number;
  /** Only in two and in three variables. */
  readonly lattice?: Lattice;
  /** Whether a vertex lies beyond the edge of the lattice. */
  readonly isCropped: boolean;
}

/** The staircase of the same terms under each division, all on one lattice. */
export function staircases(
  session: Session,
  { divisions, ...selection }: Selection & { divisions: readonly Division[] },
): Staircase[] {
  const { variables, componentNames } = session.system.module;
  const naming = { variables, unknown: componentNames?.[selection.component] };
  const generators = givenTerms(session, selection.component);
  const stages = divisions.map((division) => stageOf(session.under(division), selection));
  const isDrawn = variables.length === 2 || variables.length === 3;
  const extent =
    isDrawn && latticeExtent(generators.concat(...stages.map(({ reach }) => reach)), variables.length);
  return stages.map(({ terms, reach: _, ...stage }, i) => {
    const vertices = new Set(terms.map((term) => termKey(term)));
    const omitsGenerators = generators.some((term) => !vertices.has(termKey(term)));
    const facts = { ...stage, ...naming, division: divisions[i], omitsGenerators, coneCount: terms.length };
    if (!extent) return { ...facts, isCropped: false };
    const cones = paintedCones(session.under(divisions[i]), selection);
    const complement = complementOf(session, selection.component);
    const lattice = cropped({
      ...naming,
      extent,
      generators,
      cones,
      complement,
      prolongation: stage.prolongation,
    });
    return { ...facts, lattice, isCropped: lattice.cones.length < terms.length };
  });
}

export interface ConeRow extends Partial<Pick<PaintedCone, "colour" | "isGenerator">> {
  readonly key: string;
  readonly vertex: Term;
  readonly latex: string;
  readonly multiplicative: string;
}

export function coneList(
  session: Session,
  {
    side,
    page,
    division,
    ...selection
  }: Selection & { side: "ideal" | "complement"; page: number; division?: Division },
): Page<ConeRow> {
  const { module } = session.system;
  const cones =
    side === "ideal"
      ? paintedCones(session.under(division), selection)
      : complementOf(session, selection.component);
  return pageOf(cones, page, CONES_A_PAGE, ({ component, separation, ...cone }) => ({
    ...cone,
    key: termKey(cone.vertex, component),
    latex: termLatex(module, { term: cone.vertex, component }),
    multiplicative: multiplicativeLatex(separation, module.variables),
  }));
}

export function conesReport(session: Session, selection: Selection): Report {
  const set = asTermSet(session, stageOf(session, selection).terms, selection.component);
  return separateReport(set, session.division);
}
