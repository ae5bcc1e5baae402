import { TermStore } from "./term-store";

/** Sorts the ids of a store from the greatest term down, by a radix sort on the bytes of their keys. */
export class Sorter {
  private order: i32[] = [];
  private spare: i32[] = [];
  private readonly starts: StaticArray<i32> = new StaticArray<i32>(257);

  /** The list is valid until the next call. */
  sort(store: TermStore): i32[] {
    const packing = store.packing;
    this.order.length = 0;
    for (let id: u32 = 0; id < store.size; id++) this.order.push(id);
    while (this.spare.length < this.order.length) this.spare.push(0);
    this.spare.length = store.size;
    for (let field = packing.fieldCount - 1; field >= 0; field--) {
      for (let byte = 0; byte < packing.fieldSize; byte++) {
        this.distribute(store, field * packing.fieldSize + byte, packing.reversed[field] ? 0 : 255);
      }
    }
    return this.order;
  }

  /** One stable counting sort, by one byte of the keys with the given bits inverted. */
  private distribute(store: TermStore, offset: i32, flip: i32): void {
    const starts = this.starts.fill(0);
    const from = this.order;
    const to = this.spare;
    for (let id: u32 = 0; id < store.size; id++)
      starts[(i32(load<u8>(store.keyOf(id) + offset)) ^ flip) + 1]++;
    if (starts.includes(store.size)) return;
    for (let value = 1; value < 256; value++) starts[value] += starts[value - 1];
    for (let i = 0; i < from.length; i++) {
      const value = i32(load<u8>(store.keyOf(from[i]) + offset)) ^ flip;
      to[starts[value]] = from[i];
      starts[value]++;
    }
    this.order = to;
    this.spare = from;
  }
}
