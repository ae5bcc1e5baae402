import { equalTerms, type ModuleTerm } from "@inv/monomial";

const EMPTY = -1;

function hashOf({ term, component }: ModuleTerm): number {
  let hash = component;
  for (let i = 0; i < term.length; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + term[i];
  return Math.imul(hash, 0x9e3779b1) >>> 2;
}

/** Numbers module terms from 0, in the order in which they are met. It hashes with open addressing. */
export class TermTable {
  readonly terms: ModuleTerm[] = [];
  private slots = new Int32Array(64).fill(EMPTY);

  /** The id of a term that has been met, or -1. */
  find(term: ModuleTerm): number {
    return this.slots[this.slotOf(term)];
  }

  idOf(term: ModuleTerm): number {
    const slot = this.slotOf(term);
    if (this.slots[slot] !== EMPTY) return this.slots[slot];
    this.slots[slot] = this.terms.length;
    this.terms.push(term);
    if (2 * this.terms.length > this.slots.length) this.grow();
    return this.terms.length - 1;
  }

  private slotOf(wanted: ModuleTerm): number {
    const { slots, terms } = this;
    let slot = hashOf(wanted) >>> (Math.clz32(slots.length) - 1);
    for (; slots[slot] !== EMPTY; slot = (slot + 1) & (slots.length - 1)) {
      const { term, component } = terms[slots[slot]];
      if (component === wanted.component && equalTerms(term, wanted.term)) break;
    }
    return slot;
  }

  private grow(): void {
    this.slots = new Int32Array(4 * this.slots.length).fill(EMPTY);
    this.terms.forEach((term, id) => {
      this.slots[this.slotOf(term)] = id;
    });
  }
}
