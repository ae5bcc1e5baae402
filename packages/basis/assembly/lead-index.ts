import { Element } from "./element";
import { divides, Term } from "./packing";

/** A variable has at most so many sets. Greater exponents share them, so that their size ignores huge degrees. */
const MAX_LEVEL_BITS = 5;

/** So few elements are always tried one by one. Making the sets costs about so many such searches. */
const FEW_ELEMENTS = 6;
const SEARCHES_OF_A_BUILD = 24;

/**
 * Finds the first element whose lead divides a term, 64 candidates at a time. For each variable and level of its
 * exponent it keeps the bit set of the leads that have no more of that variable. The divisors lie in the intersection.
 *
 * Sparse input of high degree changes the elements thousands of times, with a few questions in between. So they are
 * tried one by one, until that has cost as much as the sets would.
 */
export class LeadIndex {
  /** Since the elements last changed. */
  searches: i32 = 0;
  private sets: LeadSets | null = null;

  /** The elements lead in one component. */
  constructor(private readonly elements: Element[]) {}

  divisorOf(term: Term): Element | null {
    const elements = this.elements;
    if (this.searches > SEARCHES_OF_A_BUILD) return (this.sets as LeadSets).divisorOf(term);
    if (elements.length > FEW_ELEMENTS && this.searches++ === SEARCHES_OF_A_BUILD) {
      if (!this.sets) this.sets = new LeadSets(elements, term.length - 1);
      (this.sets as LeadSets).build();
    }
    for (let i = 0; i < elements.length; i++) if (divides(elements[i].lead, term)) return elements[i];
    return null;
  }
}

class LeadSets {
  private setWords: i32 = 0;
  private readonly sets: u64[] = [];
  /** The low bits of each exponent that its level ignores. */
  private readonly coarseness: Term;
  /** A variable rules nothing out from this level on. */
  private readonly thresholds: Term;
  /** Where the sets of each variable start. */
  private readonly firstSet: Term;
  private readonly chosen: Term;

  constructor(
    private readonly elements: Element[],
    private readonly variableCount: i32,
  ) {
    this.coarseness = new StaticArray<i32>(variableCount);
    this.thresholds = new StaticArray<i32>(variableCount);
    this.firstSet = new StaticArray<i32>(variableCount);
    this.chosen = new StaticArray<i32>(variableCount);
  }

  build(): void {
    const elements = this.elements;
    this.setWords = (elements.length + 63) >> 6;
    this.sets.length = 0;
    for (let variable = 0; variable < this.variableCount; variable++) {
      let greatest = 0;
      for (let i = 0; i < elements.length; i++) greatest = max(greatest, elements[i].lead[variable]);
      this.coarseness[variable] = max(0, 32 - clz(greatest) - MAX_LEVEL_BITS);
      this.thresholds[variable] = greatest >> this.coarseness[variable];
      this.firstSet[variable] = this.sets.length;
      this.addSets(variable);
    }
  }

  divisorOf(term: Term): Element | null {
    const sets = this.sets;
    const chosen = this.chosen;
    let count = 0;
    for (let variable = 0; variable < this.variableCount; variable++) {
      const level = term[variable] >> this.coarseness[variable];
      chosen[count] = this.firstSet[variable] + level * this.setWords;
      count += i32(level < this.thresholds[variable]);
    }
    for (let word = 0; word < this.setWords; word++) {
      let bits = u64.MAX_VALUE;
      for (let k = 0; k < count; k++) bits &= sets[chosen[k] + word];
      for (; bits !== 0; bits &= bits - 1) {
        const position = 64 * word + i32(ctz(bits));
        if (position >= this.elements.length) return null;
        if (divides(this.elements[position].lead, term)) return this.elements[position];
      }
    }
    return null;
  }

  /** Each lead enters the set of its own level, and each set then takes in the one below. */
  private addSets(variable: i32): void {
    const sets = this.sets;
    const first = sets.length;
    const threshold = this.thresholds[variable];
    for (let k = threshold * this.setWords; k > 0; k--) sets.push(0);
    for (let i = 0; i < this.elements.length; i++) {
      const level = this.elements[i].lead[variable] >> this.coarseness[variable];
      if (level < threshold) sets[first + level * this.setWords + (i >> 6)] |= u64(1) << (i & 63);
    }
    for (let k = first + this.setWords; k < sets.length; k++) sets[k] |= sets[k - this.setWords];
  }
}
