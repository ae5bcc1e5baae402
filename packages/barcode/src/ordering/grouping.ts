import { distinctTerms, type Term } from "@inv/monomial";

/** Why a variable cannot come next: `variable * term` would have no involutive divisor. */
export interface Obstacle {
  /** `gap`: its group has higher degrees but not the next one. `friendless`: no term of that degree divides. */
  readonly kind: "gap" | "friendless";
  readonly variable: number;
  readonly term: Term;
}

/**
 * The terms grouped by their exponents in the variables placed so far: the top row of a partial Bar Code.
 * It depends on the set of those variables and not on their order. A group of one term constrains nothing,
 * and is left out.
 */
export interface Grouping {
  /** Numbers of terms, group after group. */
  readonly members: Int32Array;
  /** Where each group ends in `members`. */
  readonly ends: readonly number[];
  /** The variables that take two values in some group. Placing any other changes nothing, now or later. */
  readonly active: readonly number[];
}

/** Draws the rows of a Bar Code one at a time, and tests each. */
export class Grouper {
  readonly terms: readonly Term[];
  readonly root: Grouping;
  /** For each variable, its exponent in every term. */
  private readonly exponents: readonly Int32Array[];
  /** For each term, a bit for each variable that occurs, folded into a word. */
  private readonly supports: Int32Array;
  /** For each variable and term, the friend found last. It serves as long as the two share a group. */
  private readonly lastFriends: readonly Int32Array[];
  /** Scratch space: the group being split, sorted by degree; where its bars end; who is in it. */
  private readonly sorted: Int32Array;
  private readonly barEnds: Int32Array;
  private readonly visits: Float64Array;
  private visit = 0;

  constructor(terms: readonly Term[], variableCount: number) {
    this.terms = distinctTerms(terms);
    const count = this.terms.length;
    const variables = Array.from({ length: variableCount }, (_, variable) => variable);
    this.exponents = variables.map((variable) => Int32Array.from(this.terms, (term) => term[variable]));
    this.supports = Int32Array.from(this.terms, (term) =>
      term.reduce((bits, exponent, variable) => (exponent > 0 ? bits | (1 << (variable % 32)) : bits), 0),
    );
    this.lastFriends = variables.map(() => new Int32Array(count).fill(count));
    this.sorted = new Int32Array(count);
    this.barEnds = new Int32Array(count + 1);
    this.visits = new Float64Array(count + 1);
    const everything = Int32Array.from(this.terms.keys());
    this.root = this.grouping(everything, count > 1 ? [count] : [], variables);
  }

  /** The paper's test for candidates: the degrees in each group must be consecutive. */
  gap({ members, ends }: Grouping, variable: number): Obstacle | undefined {
    for (const [group, end] of ends.entries()) {
      const terms = Array.from(members.subarray(ends[group - 1] ?? 0, end), (member) => this.terms[member]);
      const degrees = new Set(terms.map((term) => term[variable]));
      const top = terms.reduce((most, term) => Math.max(most, term[variable]), 0);
      const term = terms.find((term) => term[variable] < top && !degrees.has(term[variable] + 1));
      if (term) return { kind: "gap", variable, term };
    }
    return undefined;
  }

  /** Whether the variable can come next: every term without a star needs a friend over the next bar. */
  obstacle(grouping: Grouping, variable: number): Obstacle | undefined {
    let start = 0;
    for (const end of grouping.ends) {
      const bars = this.sortGroup(grouping.members, start, end, variable);
      if (bars < 0) return this.gap(grouping, variable);
      const member = this.friendless(bars, variable);
      if (member >= 0) return { kind: "friendless", variable, term: this.terms[member] };
      start = end;
    }
    return undefined;
  }

  /** The grouping after a variable that has no obstacle. */
  place(grouping: Grouping, variable: number): Grouping {
    if (!grouping.active.includes(variable)) return grouping;
    const members = new Int32Array(grouping.members.length);
    const ends: number[] = [];
    let size = 0;
    let start = 0;
    for (const end of grouping.ends) {
      const bars = this.sortGroup(grouping.members, start, end, variable);
      for (let bar = 0, from = 0; bar < bars; from = this.barEnds[bar++]) {
        if (this.barEnds[bar] - from === 1) continue;
        for (let k = from; k < this.barEnds[bar]; k++) members[size++] = this.sorted[k];
        ends.push(size);
      }
      start = end;
    }
    return this.grouping(members.subarray(0, size), ends, grouping.active);
  }

  private grouping(members: Int32Array, ends: readonly number[], variables: readonly number[]): Grouping {
    const active = variables.filter((variable) => {
      const exponents = this.exponents[variable];
      let k = 0;
      for (const end of ends) {
        const first = exponents[members[k]];
        for (; k < end; k++) if (exponents[members[k]] !== first) return true;
      }
      return false;
    });
    return { members, ends, active };
  }

  /** A counting sort of one group into the scratch space. Returns the number of bars, or -1 for a gap. */
  private sortGroup(members: Int32Array, start: number, end: number, variable: number): number {
    const { sorted, barEnds, visits } = this;
    const exponents = this.exponents[variable];
    const visit = ++this.visit;
    let least = exponents[members[start]];
    let most = least;
    for (let k = start; k < end; k++) {
      const exponent = exponents[members[k]];
      if (exponent < least) least = exponent;
      else if (exponent > most) most = exponent;
      visits[members[k]] = visit;
    }
    const bars = most - least + 1;
    if (bars > end - start) return -1;
    for (let bar = 0; bar <= bars; bar++) barEnds[bar] = 0;
    for (let k = start; k < end; k++) barEnds[exponents[members[k]] - least + 1]++;
    for (let bar = 1; bar <= bars; bar++) {
      if (barEnds[bar] === 0) return -1;
      barEnds[bar] += barEnds[bar - 1];
    }
    for (let k = start; k < end; k++) sorted[barEnds[exponents[members[k]] - least]++] = members[k];
    return bars;
  }

  /** A term of the sorted group that has no star and no friend, or -1. */
  private friendless(bars: number, variable: number): number {
    const { sorted, barEnds, visits, visit } = this;
    const lastFriends = this.lastFriends[variable];
    for (let bar = 0, k = 0; bar < bars - 1; bar++) {
      const from = barEnds[bar];
      const to = barEnds[bar + 1];
      // Neighbours in lex order have friends close together, so each scan starts where the last one ended.
      for (let next = from; k < from; k++) {
        const member = sorted[k];
        if (visits[lastFriends[member]] === visit) continue;
        for (let untried = to - from; !this.isFriend(sorted[next], member, variable); ) {
          if (--untried === 0) return member;
          if (++next === to) next = from;
        }
        lastFriends[member] = sorted[next];
      }
    }
    return -1;
  }

  private isFriend(friend: number, member: number, variable: number): boolean {
    if (this.supports[friend] & ~(this.supports[member] | (1 << (variable % 32)))) return false;
    const divisor = this.terms[friend];
    const term = this.terms[member];
    for (let i = 0; i < term.length; i++) if (divisor[i] > term[i] && i !== variable) return false;
    return true;
  }
}
