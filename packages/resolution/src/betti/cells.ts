/** A set of variables, as the bits of as many words as the ring needs. */
export type VariableSet = Int32Array;

/** The set of the variables that pass the test. */
export function variableSet(variableCount: number, test: (variable: number) => boolean): VariableSet {
  const set = new Int32Array((variableCount + 31) >> 5);
  for (let variable = 0; variable < variableCount; variable++) if (test(variable)) toggle(set, variable);
  return set;
}

/** Puts a variable into the set, or takes it out. */
export function toggle(set: VariableSet, variable: number): void {
  set[variable >> 5] ^= 1 << (variable & 31);
}

/** Whether the variable is in the set. */
export function includes(set: VariableSet, variable: number): boolean {
  return ((set[variable >> 5] >> (variable & 31)) & 1) === 1;
}

/** The first variable among some bits of one word of a set. */
export function firstVariable(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}

/** 1 if an odd number of the set's variables come before this one, and otherwise 0. */
export function parityBefore(set: VariableSet, variable: number): number {
  let bits = set[variable >> 5] & ~(-1 << (variable & 31));
  for (let word = 0; word < variable >> 5; word++) bits ^= set[word];
  for (let shift = 16; shift > 0; shift >>= 1) bits ^= bits >>> shift;
  return bits & 1;
}

/**
 * Numbers the cells of the Koszul complex in the order in which they are met. A cell is the number of a
 * multiple and a set of variables. `records` has these side by side for each cell, and `slots` is an open
 * hash table of cell numbers, which is never more than half full.
 */
export class CellTable {
  size = 0;
  private readonly width: number;
  private records: Int32Array;
  private slots = new Int32Array(1024).fill(-1);

  constructor(words: number) {
    this.width = words + 1;
    this.records = new Int32Array(512 * this.width);
  }

  /** The number of a cell. A new one gets the next. */
  numberOf(multiple: number, set: VariableSet): number {
    if (2 * this.size === this.slots.length) this.grow();
    // The cell is written behind the last one, and stays there if it is new.
    const { records, width } = this;
    records[this.size * width] = multiple;
    for (let word = 0; word < set.length; word++) records[this.size * width + 1 + word] = set[word];
    const slot = this.slotOf(this.size);
    if (this.slots[slot] < 0) this.slots[slot] = this.size++;
    return this.slots[slot];
  }

  /** Returns the multiple of a cell, and copies its variables into `set`. */
  read(cell: number, set: VariableSet): number {
    for (let word = 0; word < set.length; word++) set[word] = this.records[cell * this.width + 1 + word];
    return this.records[cell * this.width];
  }

  /** The slot of an equal record, or else the free one where this belongs. */
  private slotOf(cell: number): number {
    const { records, slots, width } = this;
    let hash = 0;
    for (let i = 0; i < width; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ records[cell * width + i], 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      slot &= slots.length - 1;
      const other = slots[slot];
      if (other < 0) return slot;
      let i = 0;
      while (i < width && records[other * width + i] === records[cell * width + i]) i++;
      if (i === width) return slot;
    }
  }

  private grow(): void {
    const records = new Int32Array(4 * this.records.length);
    records.set(this.records);
    this.records = records;
    this.slots = new Int32Array(4 * this.slots.length).fill(-1);
    for (let cell = 0; cell < this.size; cell++) this.slots[this.slotOf(cell)] = cell;
  }
}
