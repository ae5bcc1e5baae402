import { divisorIndex, type InvolutiveDivision, minimalCompletion, separate } from "@inv/division";
import { type Control, checkSize, divides, type ModuleTerm, type Separation, type Term } from "@inv/monomial";
import type { DivisorOf } from "./reducer.js";

/** The terms of one component, and their positions in the whole list. A division sees one at a time. */
interface Component {
  readonly terms: Term[];
  readonly positions: number[];
}

function byComponent(leads: readonly ModuleTerm[]): Map<number, Component> {
  const components = new Map<number, Component>();
  leads.forEach(({ term, component }, position) => {
    const part = components.get(component) ?? { terms: [], positions: [] };
    components.set(component, part);
    part.terms.push(term);
    part.positions.push(position);
  });
  return components;
}

/** Finds the first of the leading terms that divides a term in the ordinary sense. */
export function firstDivisor(leads: readonly ModuleTerm[]): DivisorOf {
  return ({ term, component }) =>
    leads.findIndex((lead) => lead.component === component && divides(lead.term, term));
}

/** Finds the leading term whose cone contains a term. */
export function involutiveDivisor(division: InvolutiveDivision, leads: readonly ModuleTerm[]): DivisorOf {
  const finders = new Map<number, (term: Term) => number>();
  for (const [component, { terms, positions }] of byComponent(leads)) {
    const index = divisorIndex(division, terms);
    finders.set(component, (term) => positions[index.divisorOf(term)] ?? -1);
  }
  return ({ term, component }) => finders.get(component)?.(term) ?? -1;
}

/** The separation of each of the leading terms. */
export function separateLeads(division: InvolutiveDivision, leads: readonly ModuleTerm[]): Separation[] {
  const separations = new Array<Separation>(leads.length);
  for (const { terms, positions } of byComponent(leads).values()) {
    separate(division, terms).forEach((separation, i) => {
      separations[positions[i]] = separation;
    });
  }
  return separations;
}

/** The minimal completion of the monomial module that the leading terms generate. */
export function completeLeads(
  division: InvolutiveDivision,
  leads: readonly ModuleTerm[],
  control: Control & { readonly variables: readonly string[] },
): ModuleTerm[] {
  const completion = Array.from(byComponent(leads)).flatMap(([component, { terms }]) =>
    minimalCompletion(division, terms, control).map((term) => ({ term, component })),
  );
  checkSize(completion.length, "the basis", control);
  return completion;
}

/** The positions of the minimal generators among leading terms that are sorted upwards. */
export function minimalPositions(leads: readonly ModuleTerm[]): number[] {
  const kept: ModuleTerm[] = [];
  const divisorOf = firstDivisor(kept);
  return leads.flatMap((lead, position) => {
    if (divisorOf(lead) >= 0) return [];
    kept.push(lead);
    return [position];
  });
}
