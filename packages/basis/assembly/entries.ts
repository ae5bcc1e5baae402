import { Element } from "./element";
import { takeEntries } from "./host";
import { TermStore } from "./term-store";

/** Entries go to the caller in batches, so that a matrix is never held twice. */
const BATCH: u32 = 8192;

/** The tail of a family's head, times some factor. It is filled from its end, as far as its rows need. */
class SharedTail {
  head: Element | null = null;
  end: u32 = 0;
  filled: u32 = 0;
  /** Another that ends in the same column. */
  next: SharedTail | null = null;
}

/** Writes the columns of multiples of elements, as the entries of a `Pattern` of @inv/linalg. */
export class EntryWriter {
  /** The entries so far, if no tails were shared. */
  weight: f64 = 0;
  private count: u32 = 0;
  private readonly factor: usize;
  private factorHash: u32 = 0;
  private readonly batch: usize = heap.alloc(4 * BATCH);
  private batchStart: u32 = 0;
  private batchSize: u32 = 0;
  private readonly lastColumn: usize = heap.alloc(4);
  private readonly tailEndingIn: Array<SharedTail | null> = [];
  /** Memory is never freed, so they are used again. */
  private readonly tails: SharedTail[] = [];
  private tailCount: i32 = 0;

  constructor(
    private readonly terms: TermStore,
    private readonly columns: TermStore,
  ) {
    this.factor = heap.alloc(terms.packing.keySize);
  }

  begin(): void {
    this.weight = 0;
    this.count = 0;
    this.batchStart = 0;
    this.tailEndingIn.length = 0;
    this.tailCount = 0;
  }

  /** Writes the multiple of an element that begins in the column. Returns where its entries start. */
  write(element: Element, column: u32): u32 {
    const lead = load<u32>(element.ids);
    for (let at: u32 = 0; at < this.terms.packing.keySize; at += 16) {
      const difference = i32x4.sub(
        v128.load(this.columns.keyOf(column) + at),
        v128.load(this.terms.keyOf(lead) + at),
      );
      v128.store(this.factor + at, difference);
    }
    this.factorHash = this.columns.hashOf(column) - this.terms.hashOf(lead);
    this.weight += element.length;
    const head = element.head;
    const tailStart = head ? this.shareTail(element, head) : 0;
    const start = this.count;
    this.seek(start);
    this.put(column);
    if (head) this.put(~tailStart);
    else this.putProducts(element.ids + 4, element.length - 1);
    this.count = this.batchStart + this.batchSize;
    return start;
  }

  flush(): void {
    if (this.batchSize > 0) takeEntries(this.batch, this.batchSize, this.batchStart);
    this.batchStart += this.batchSize;
    this.batchSize = 0;
  }

  /** Returns where the tail of the multiple starts. */
  private shareTail(element: Element, head: Element): u32 {
    const length = element.length - 1;
    // Among the multiples of one family, the last column tells the factor.
    this.columns.multiply(
      this.factor,
      this.factorHash,
      this.terms,
      element.ids + 4 * length,
      1,
      this.lastColumn,
    );
    const last = load<i32>(this.lastColumn);
    while (this.tailEndingIn.length <= last) this.tailEndingIn.push(null);
    let tail = this.tailEndingIn[last];
    while (tail && tail.head !== head) tail = tail.next;
    if (!tail) return this.newTail(element, head, last);
    if (tail.filled < length) {
      this.seek(tail.end - length);
      this.putProducts(element.ids + 4, length - tail.filled);
      tail.filled = length;
    }
    return tail.end - length;
  }

  private newTail(element: Element, head: Element, last: i32): u32 {
    if (this.tailCount === this.tails.length) this.tails.push(new SharedTail());
    const tail = this.tails[this.tailCount++];
    tail.head = head;
    tail.end = this.count + head.length - 1;
    tail.filled = element.length - 1;
    tail.next = this.tailEndingIn[last];
    this.tailEndingIn[last] = tail;
    this.seek(this.count);
    for (let gap = head.length - element.length; gap > 0; gap--) this.put(-1);
    this.putProducts(element.ids + 4, tail.filled);
    this.count = tail.end;
    return tail.end - tail.filled;
  }

  private seek(start: u32): void {
    if (start === this.batchStart + this.batchSize) return;
    this.flush();
    this.batchStart = start;
  }

  private put(entry: i32): void {
    store<i32>(this.batch + 4 * this.batchSize++, entry);
    if (this.batchSize === BATCH) this.flush();
  }

  private putProducts(ids: usize, length: u32): void {
    for (let done: u32 = 0; done < length; ) {
      const count = min(length - done, BATCH - this.batchSize);
      this.columns.multiply(
        this.factor,
        this.factorHash,
        this.terms,
        ids + 4 * done,
        count,
        this.batch + 4 * this.batchSize,
      );
      done += count;
      this.batchSize += count;
      if (this.batchSize === BATCH) this.flush();
    }
  }
}
