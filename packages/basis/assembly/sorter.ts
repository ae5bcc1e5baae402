import { Packing } from "./packing";
import { TermStore } from "./term-store";

const DIGIT_BITS = 8;

/**
 * Sorts the ids of a store from the greatest term down, by a radix sort from the last field to the first.
 *
 * Fields are mostly far wider than their values. So the bits in use of several fields are squeezed into the
 * high half of a word, with the id in the low half, and the passes then read memory in order.
 */
export class Sorter {
  private words: StaticArray<u64> = new StaticArray<u64>(0);
  private spare: StaticArray<u64> = new StaticArray<u64>(0);
  private readonly order: i32[] = [];
  private readonly starts: StaticArray<u32> = new StaticArray<u32>(1 << DIGIT_BITS);
  /** The union of the bits of all the keys. */
  private readonly union: usize;

  constructor(private readonly packing: Packing) {
    this.union = heap.alloc(packing.keySize);
  }

  /** The list is valid until the next call. */
  sort(store: TermStore): i32[] {
    const size = store.size;
    if (u32(this.words.length) < size) {
      this.words = new StaticArray<u64>(size + (size >> 1));
      this.spare = new StaticArray<u64>(size + (size >> 1));
    }
    this.findUnion(store);
    for (let id: u32 = 0; id < size; id++) this.words[id] = id;
    for (let end = this.packing.fieldCount; end > 0; ) {
      let start = end;
      let bits = 0;
      while (start > 0 && bits + this.widthOf(start - 1) <= 32) bits += this.widthOf(--start);
      this.squeeze(store, start, end);
      for (let shift = 32; shift < 32 + bits; shift += DIGIT_BITS) this.distribute(size, shift);
      end = start;
    }
    this.order.length = size;
    for (let i: u32 = 0; i < size; i++) this.order[i] = i32(this.words[i]);
    return this.order;
  }

  private findUnion(store: TermStore): void {
    for (let at: u32 = 0; at < this.packing.keySize; at += 16) {
      let union = i32x4.splat(0);
      for (let id: u32 = 0; id < store.size; id++) union = v128.or(union, v128.load(store.keyOf(id) + at));
      v128.store(this.union + at, union);
    }
  }

  private widthOf(field: i32): i32 {
    return 32 - clz(this.packing.field(this.union, field));
  }

  /** Puts the fields from `start` up to `end` into the high halves, so that greater terms are smaller. */
  private squeeze(store: TermStore, start: i32, end: i32): void {
    const words = this.words;
    for (let i: u32 = 0; i < store.size; i++) {
      const key = store.keyOf(u32(words[i]));
      let digits: u32 = 0;
      for (let field = start; field < end; field++) {
        const width = this.widthOf(field);
        const flip = this.packing.reversed[field] ? 0 : (1 << width) - 1;
        digits = (digits << width) | (this.packing.field(key, field) ^ flip);
      }
      words[i] = (u64(digits) << 32) | (words[i] & 0xffffffff);
    }
  }

  /** One stable counting sort, by one digit. */
  private distribute(size: u32, shift: i32): void {
    const starts = this.starts.fill(0);
    const from = this.words;
    const to = this.spare;
    const mask = starts.length - 1;
    for (let i: u32 = 0; i < size; i++) starts[i32(from[i] >> shift) & mask]++;
    for (let digit = 0, start: u32 = 0; digit <= mask; digit++) {
      start += starts[digit];
      starts[digit] = start - starts[digit];
    }
    for (let i: u32 = 0; i < size; i++) {
      const digit = i32(from[i] >> shift) & mask;
      to[starts[digit]] = from[i];
      starts[digit]++;
    }
    this.words = to;
    this.spare = from;
  }
}
