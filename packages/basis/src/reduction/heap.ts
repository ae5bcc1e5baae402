/** A binary heap that gives up its greatest item first. */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  /** The items, in no order. */
  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }

  /** The greatest item of a heap that is not empty. */
  peek(): T {
    return this.items[0];
  }

  push(item: T): void {
    this.raise(item, this.items.length);
  }

  /** Removes the greatest item of a heap that is not empty. */
  pop(): T {
    const { items } = this;
    const top = items[0];
    const last = items.pop() as T;
    if (items.length === 0) return top;
    // The last item belongs near the bottom, so sink the hole first: one comparison a level, not two.
    let hole = 0;
    for (let child = 1; child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) > 0) child++;
      items[hole] = items[child];
      hole = child;
    }
    this.raise(last, hole);
    return top;
  }

  private raise(item: T, from: number): void {
    const { items } = this;
    let hole = from;
    for (
      let parent = (hole - 1) >> 1;
      hole > 0 && this.compare(item, items[parent]) > 0;
      parent = (hole - 1) >> 1
    ) {
      items[hole] = items[parent];
      hole = parent;
    }
    items[hole] = item;
  }
}
