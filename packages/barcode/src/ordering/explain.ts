import { checkSize, type Term } from "@inv/monomial";
import { type Friendship, friends } from "./friends.js";
import type { Obstacle } from "./grouping.js";
import { moves, prepare, type SearchOptions } from "./search.js";

/** One step of the search. `placed` lists the variables that stand before the step, greatest first. */
export type SearchEvent = { readonly placed: readonly number[] } & (
  | /** The variables whose degrees are consecutive over every bar, and the gaps of the others. */
  { readonly kind: "candidates"; readonly candidates: readonly number[]; readonly gaps: readonly Obstacle[] }
  /** The candidate comes next, and these are the friends for it. */
  | { readonly kind: "choose"; readonly variable: number; readonly friendships: readonly Friendship[] }
  /** The candidate is refused, because this term has no friend. */
  | { readonly kind: "friendless"; readonly variable: number; readonly term: Term }
  /** The candidate is refused, because it leads to bars that have failed before. */
  | { readonly kind: "remembered"; readonly variable: number }
  /** Nothing can follow this variable, so it is taken back. `placed` no longer has it. */
  | { readonly kind: "retreat"; readonly variable: number }
  /** The unitary case: each bar has one term, so the other variables may follow in any order. */
  | { readonly kind: "unitary"; readonly ordering: readonly number[] }
  /** The last candidate for the greatest variable has failed. */
  | { readonly kind: "exhausted" }
);

/** The search of `findOrdering`, step by step. The last event is `unitary` or `exhausted`. */
export function explainOrdering(terms: readonly Term[], options: SearchOptions = {}): SearchEvent[] {
  const [grouper, variableCount] = prepare(terms, options);
  const events: SearchEvent[] = [];
  const candidatesAt: (readonly number[])[] = [];
  let size = 0;
  for (const move of moves(grouper, variableCount, options)) {
    const placed = move.placed.slice();
    checkSize(++size, "the explanation", options);
    if (move.kind === "arrive") {
      const free = Array.from({ length: variableCount }, (_, i) => i).filter((i) => !placed.includes(i));
      if (move.grouping.active.length === 0) {
        return [...events, { kind: "unitary", placed, ordering: [...placed, ...free] }];
      }
      const gaps = free.flatMap((variable) => grouper.gap(move.grouping, variable) ?? []);
      const candidates = free.filter((variable) => !gaps.some((gap) => gap.variable === variable));
      candidatesAt[placed.length] = candidates;
      events.push({ kind: "candidates", placed, candidates, gaps });
    } else if (move.kind === "choose") {
      const { variable } = move;
      const all = friends(grouper.terms, [...placed, variable], options);
      const friendships = all.filter((friendship) => friendship.variable === variable);
      size += friendships.reduce((sum, friendship) => sum + friendship.friends.length, 0);
      events.push({ kind: "choose", placed, variable, friendships });
    } else if (move.kind !== "found") {
      const { variable } = move.kind === "blocked" ? move.obstacle : move;
      // A variable with a gap was never a candidate, and its gap has been told.
      if (!candidatesAt[placed.length].includes(variable)) continue;
      if (move.kind === "blocked")
        events.push({ kind: "friendless", placed, variable, term: move.obstacle.term });
      else events.push({ kind: move.kind, placed, variable });
    }
  }
  return [...events, { kind: "exhausted", placed: [] }];
}
