import { overflow } from "./host";
import { Packing, Term } from "./packing";

const INITIAL_CAPACITY: u32 = 256;
/** A table that is at most a quarter full rarely needs a second probe. */
const SLOTS_PER_TERM: u32 = 4;

/** Products are looked up so many at a time. */
const RUN: u32 = 256;
const missed: usize = memory.data(4 * RUN);

/** Terms lie on a lattice, and so would their slots, in clusters, if the hash were not mixed. */
function slotOf(hash: u32, shift: u32): u32 {
  return ((hash ^ (hash >> 15)) * 0x9e3779b1) >> shift;
}

/** Interns packed terms: it numbers them from 0 as they come, and keeps their keys one after another. */
export class TermStore {
  size: u32 = 0;
  private capacity: u32 = 0;
  /** The capacity that the memory would allow. */
  private room: u32 = 0;
  private readonly keySize: u32;
  /** The key after the last is where a term is made before it is looked up. */
  private keys: usize = 0;
  /** One for each key. A hash is linear in the key, so that of a product is a sum. */
  private hashes: usize = 0;
  /** Open addressing. A slot holds `id + 1`, or 0 if it is empty. */
  private slots: usize = 0;

  constructor(readonly packing: Packing) {
    this.keySize = packing.keySize;
    this.resize(INITIAL_CAPACITY);
  }

  /** It expects about as many terms again, so that small matrices do not pay for one that was large. */
  clear(): void {
    while (this.capacity > INITIAL_CAPACITY && this.capacity > 8 * this.size) this.capacity >>= 1;
    this.size = 0;
    memory.fill(this.slots, 0, 4 * SLOTS_PER_TERM * this.capacity);
  }

  keyOf(id: u32): usize {
    assert(id <= this.size && this.size < this.capacity, "a term lies outside its store");
    return this.keys + id * this.keySize;
  }

  hashOf(id: u32): u32 {
    return load<u32>(this.hashes + 4 * id);
  }

  idOf(term: Term): u32 {
    this.packing.pack(term, this.keyOf(this.size));
    return this.intern(this.packing.hash(term));
  }

  /** The id of a term of another store. */
  adopt(source: TermStore, id: u32): u32 {
    const key = source.keyOf(id);
    for (let at: u32 = 0; at < this.keySize; at += 16)
      v128.store(this.keyOf(this.size) + at, v128.load(key + at));
    return this.intern(source.hashOf(id));
  }

  /** Writes the id of `factor` times each of the terms of another store. */
  multiply(factor: usize, hash: u32, source: TermStore, ids: usize, count: u32, products: usize): void {
    for (let done: u32 = 0; done < count; done += RUN) {
      const from = ids + 4 * done;
      const to = products + 4 * done;
      const length = min(RUN, count - done);
      const end =
        this.keySize === 16
          ? inline.always(this.guess(16, factor, hash, source, from, length, to))
          : this.guess(this.keySize, factor, hash, source, from, length, to);
      for (let miss = missed; miss < end; miss += 4) {
        const id = load<u32>(from + load<u32>(miss));
        const key = source.keyOf(id);
        const product = this.keyOf(this.size);
        for (let at: u32 = 0; at < this.keySize; at += 16)
          v128.store(product + at, i32x4.add(v128.load(key + at), v128.load(factor + at)));
        store<u32>(to + load<u32>(miss), this.intern(hash + source.hashOf(id)));
      }
    }
  }

  /**
   * The hot loops. Most products are found at the first probe, and the others are listed in `missed`, up to the
   * address that is returned. Without a branch on what was read, the processor waits for many reads at once.
   */
  private guess(
    keySize: u32,
    factor: usize,
    hash: u32,
    source: TermStore,
    ids: usize,
    count: u32,
    products: usize,
  ): usize {
    const hashes = source.hashes;
    const sourceKeys = source.keys;
    const slots = this.slots;
    const keys = this.keys;
    const shift = this.slotShift();
    const bytes: u32 = 4 * count;
    for (let at: u32 = 0; at < bytes; at += 4) {
      assert(load<u32>(ids + at) < source.size, "an element has an unknown term");
      const slot = slotOf(hash + load<u32>(hashes + 4 * load<u32>(ids + at)), shift);
      store<u32>(products + at, load<u32>(slots + 4 * slot) - 1);
    }
    let end = missed;
    const first = v128.load(factor);
    for (let at: u32 = 0; at < bytes; at += 4) {
      const key = sourceKeys + keySize * load<u32>(ids + at);
      const found = keys + keySize * load<u32>(products + at);
      let difference = v128.xor(i32x4.add(v128.load(key), first), v128.load(found));
      for (let chunk: u32 = 16; chunk < keySize; chunk += 16) {
        const product = i32x4.add(v128.load(key + chunk), v128.load(factor + chunk));
        difference = v128.or(difference, v128.xor(product, v128.load(found + chunk)));
      }
      store<u32>(end, at);
      end += 4 * u32(v128.any_true(difference));
    }
    return end;
  }

  private slotShift(): u32 {
    return clz(SLOTS_PER_TERM * this.capacity) + 1;
  }

  /** Looks up the key after the last, and keeps it if it is new. */
  private intern(hash: u32): u32 {
    const wanted = this.keyOf(this.size);
    const mask = SLOTS_PER_TERM * this.capacity - 1;
    let slot = slotOf(hash, this.slotShift());
    for (; load<u32>(this.slots + 4 * slot) !== 0; slot = (slot + 1) & mask) {
      const id = load<u32>(this.slots + 4 * slot) - 1;
      const key = this.keyOf(id);
      let at: u32 = 0;
      while (at < this.keySize && !v128.any_true(v128.xor(v128.load(key + at), v128.load(wanted + at))))
        at += 16;
      if (at === this.keySize) return id;
    }
    for (let at: u32 = 0; at < this.keySize; at += 16) {
      if (v128.any_true(v128.and(v128.load(wanted + at), i32x4.splat(this.packing.guards)))) overflow();
    }
    store<u32>(this.hashes + 4 * this.size, hash);
    store<u32>(this.slots + 4 * slot, ++this.size);
    if (this.size === this.capacity) this.resize(2 * this.capacity);
    return this.size - 1;
  }

  private resize(capacity: u32): void {
    this.capacity = capacity;
    if (capacity > this.room) {
      this.room = capacity;
      // An empty slot leads to the key before the first. No sum of two fields fills one with ones.
      const keys = heap.alloc((capacity + 1) * this.keySize) + this.keySize;
      const hashes = heap.alloc(4 * capacity);
      memory.fill(keys - this.keySize, 0xff, this.keySize);
      memory.copy(keys, this.keys, this.size * this.keySize);
      memory.copy(hashes, this.hashes, 4 * this.size);
      this.keys = keys;
      this.hashes = hashes;
      this.slots = heap.alloc(4 * SLOTS_PER_TERM * capacity);
    }
    memory.fill(this.slots, 0, 4 * SLOTS_PER_TERM * capacity);
    for (let id: u32 = 0; id < this.size; id++) {
      let slot = slotOf(this.hashOf(id), this.slotShift());
      while (load<u32>(this.slots + 4 * slot) !== 0) slot = (slot + 1) & (SLOTS_PER_TERM * capacity - 1);
      store<u32>(this.slots + 4 * slot, id + 1);
    }
  }
}
