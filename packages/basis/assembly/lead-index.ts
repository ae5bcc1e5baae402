import { Element } from "./element";
import { divides, Packing, Term } from "./packing";

/** Exponents from here on are not told apart by the bit sets, so that their size ignores huge degrees. */
const MAX_THRESHOLD = 32;

/**
 * Finds the first element whose lead divides a term, 64 candidates at a time. For each variable and exponent
 * it keeps the bit set of the leads that have no more of that variable, and for each component that of the
 * leads in it. The divisors are the intersection.
 */
export class LeadIndex {
  private elements: Element[] = [];
  private setWords: i32 = 0;
  private readonly sets: u64[] = [];
  /** A variable rules nothing out from this exponent on. */
  private readonly thresholds: Term;
  /** Where the sets of each variable start. Those of the components start at 0. */
  private readonly firstSet: Term;
  private readonly chosen: Term;

  constructor(private readonly packing: Packing) {
    this.thresholds = packing.newTerm();
    this.firstSet = packing.newTerm();
    this.chosen = packing.newTerm();
  }

  build(elements: Element[]): void {
    this.elements = elements;
    this.setWords = (elements.length + 63) >> 6;
    let end = this.packing.rank * this.setWords;
    for (let variable = 0; variable < this.packing.variableCount; variable++) {
      let greatest = 0;
      for (let i = 0; i < elements.length; i++) greatest = max(greatest, elements[i].lead[variable]);
      this.thresholds[variable] = min(greatest, MAX_THRESHOLD);
      this.firstSet[variable] = end;
      end += this.thresholds[variable] * this.setWords;
    }
    this.sets.length = 0;
    while (this.sets.length < end) this.sets.push(0);
    for (let i = 0; i < elements.length; i++) this.enter(elements[i].lead, i >> 6, u64(1) << (i & 63));
  }

  divisorOf(term: Term): Element | null {
    const sets = this.sets;
    const chosen = this.chosen;
    const variableCount = this.packing.variableCount;
    let count = 0;
    for (let variable = 0; variable < variableCount; variable++) {
      chosen[count] = this.firstSet[variable] + term[variable] * this.setWords;
      count += i32(term[variable] < this.thresholds[variable]);
    }
    for (let word = 0; word < this.setWords; word++) {
      let bits = sets[term[variableCount] * this.setWords + word];
      for (let k = 0; k < count; k++) bits &= sets[chosen[k] + word];
      for (; bits !== 0; bits &= bits - 1) {
        const element = this.elements[64 * word + i32(ctz(bits))];
        if (divides(element.lead, term)) return element;
      }
    }
    return null;
  }

  private enter(lead: Term, word: i32, bit: u64): void {
    const variableCount = this.packing.variableCount;
    this.sets[lead[variableCount] * this.setWords + word] |= bit;
    for (let variable = 0; variable < variableCount; variable++) {
      for (let exponent = lead[variable]; exponent < this.thresholds[variable]; exponent++) {
        this.sets[this.firstSet[variable] + exponent * this.setWords + word] |= bit;
      }
    }
  }
}
