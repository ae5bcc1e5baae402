/** The axioms of Gerdt and Blinkov, for cones with non-multiplicative powers, and continuity. */
import {
  equalTerms,
  inCone,
  lcmTerms,
  multiplyByVariable,
  nonMultiplicativeVariables,
  type Separation,
  type Term,
} from "@inv/monomial";
import type { InvolutiveDivision } from "../division.js";
import { separateDistinct } from "../separate.js";
import { type Law, showPowers, showSet, showTerm } from "./law.js";

interface Member {
  readonly term: Term;
  readonly powers: Separation;
}

function members(division: InvolutiveDivision, terms: readonly Term[]): Member[] {
  const separations = separateDistinct(division, terms);
  // Copies, in case the division reuses its arrays in the next call.
  return terms.map((term, position) => ({ term, powers: [...separations[position]] }));
}

function* pairs(all: readonly Member[]): Generator<[Member, Member], void> {
  for (const a of all) for (const b of all) if (a !== b) yield [a, b];
}

function holds({ term, powers }: Member, other: Term): boolean {
  return inCone(term, powers, other);
}

export const wellFormed: Law = {
  name: "well-formed",
  statement: "each term gets a power for each variable, however the set is listed",
  violation(division: InvolutiveDivision, terms: readonly Term[]): string | undefined {
    const copies = terms.map((term) => [...term]);
    const listed = members(division, copies);
    if (
      !copies.every(
        (copy, position) => copy.length === terms[position].length && equalTerms(copy, terms[position]),
      )
    ) {
      return "`separate` changed the terms that it was given";
    }
    for (const relisted of [copies.toReversed(), [...copies.slice(1), copies[0]]]) {
      for (const { term, powers } of members(division, relisted)) {
        const before = listed.find((member) => member.term === term)?.powers ?? [];
        if (equalTerms(powers, before)) continue;
        return `${showTerm(term)} has the powers ${showPowers(before)}, but ${showPowers(powers)} in the list ${showSet(relisted)}`;
      }
    }
    return undefined;
  },
};

export const nestedOrDisjoint: Law = {
  name: "nested-or-disjoint",
  statement: "if two cones meet, one holds the vertex of the other",
  violation(division: InvolutiveDivision, terms: readonly Term[]): string | undefined {
    for (const [a, b] of pairs(members(division, terms))) {
      // Cones are boxes, so if two meet they meet in the least common multiple.
      const meeting = lcmTerms(a.term, b.term);
      if (!holds(a, meeting) || !holds(b, meeting) || holds(a, b.term) || holds(b, a.term)) continue;
      return `the cones of ${showTerm(a.term)} and ${showTerm(b.term)} meet in ${showTerm(meeting)}, but neither holds the vertex of the other`;
    }
    return undefined;
  },
};

export const transitivity: Law = {
  name: "transitivity",
  statement: "a cone that holds the vertex of another holds all of it",
  violation(division: InvolutiveDivision, terms: readonly Term[]): string | undefined {
    for (const [outer, inner] of pairs(members(division, terms))) {
      if (!holds(outer, inner.term)) continue;
      const room = (i: number): number => outer.term[i] + outer.powers[i] - inner.term[i];
      const variable = inner.powers.findIndex((power, i) => power > room(i));
      if (variable < 0) continue;
      const escaped = multiplyByVariable(inner.term, variable, room(variable));
      return `the cone of ${showTerm(outer.term)} holds ${showTerm(inner.term)}, but not ${showTerm(escaped)}, which lies in the cone of ${showTerm(inner.term)}`;
    }
    return undefined;
  },
};

export const filter: Law = {
  name: "filter",
  statement: "no cone grows when a term joins the set",
  violation(division: InvolutiveDivision, terms: readonly Term[]): string | undefined {
    const whole = members(division, terms);
    for (const [removed, newcomer] of terms.entries()) {
      const rest = whole.toSpliced(removed, 1);
      for (const [position, { term, powers }] of members(division, terms.toSpliced(removed, 1)).entries()) {
        if (powers.every((power, variable) => power >= rest[position].powers[variable])) continue;
        return `the powers of ${showTerm(term)} grow from ${showPowers(powers)} to ${showPowers(rest[position].powers)} when ${showTerm(newcomer)} joins the set`;
      }
    }
    return undefined;
  },
};

export const continuity: Law = {
  name: "continuity",
  statement: "going from a term to a divisor of one of its prolongations never leads back",
  violation(division: InvolutiveDivision, terms: readonly Term[]): string | undefined {
    const leadsTo = ({ term, powers }: Member, other: Member): boolean =>
      nonMultiplicativeVariables(powers).some((i) => holds(other, multiplyByVariable(term, i, powers[i])));
    // Strip the terms that lead nowhere. Each that is left leads to another, so a walk must close a cycle.
    let left = members(division, terms);
    for (let size = Infinity; left.length < size; ) {
      size = left.length;
      left = left.filter((member, _, all) => all.some((other) => leadsTo(member, other)));
    }
    const walk: Member[] = [];
    for (
      let member: Member | undefined = left.at(0);
      member;
      member = left.find((other) => leadsTo(walk[walk.length - 1], other))
    ) {
      if (walk.includes(member)) {
        const cycle = [...walk.slice(walk.indexOf(member)), member];
        return `prolongations lead in a cycle: ${cycle.map(({ term }) => showTerm(term)).join(" -> ")}`;
      }
      walk.push(member);
    }
    return undefined;
  },
};
