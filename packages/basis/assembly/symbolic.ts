import { Element } from "./element";
import { takeEntries } from "./host";
import { divides, Term } from "./packing";
import { Pair, Pairs } from "./pairs";
import { Sorter } from "./sorter";
import { TermStore } from "./term-store";

/** Entries go to the caller in batches, so that a matrix is never held twice. */
const BATCH: u32 = 8192;

/**
 * Symbolic preprocessing: builds the pattern of one matrix. A column is the id of its term in `columns`.
 * A pivot or row is listed as two numbers: where its entries start, and the vector of its element.
 */
export class MatrixBuilder {
  readonly columns: TermStore;
  readonly pivots: i32[] = [];
  readonly rows: i32[] = [];
  columnOrder: i32[] = [];
  /** The numbers of the rows to keep. If it is empty, all are kept. */
  readonly wanted: i32[] = [];
  private rowCount: i32 = 0;
  private readonly sorter: Sorter;
  private readonly sharing: Array<Pair | null> = [];
  private readonly term: Term;
  private readonly factor: usize;
  private readonly batch: usize = heap.alloc(4 * BATCH);
  private batchSize: u32 = 0;
  private entryCount: u32 = 0;
  /** The columns before this one have their pivots, or need none. */
  private firstOpen: u32 = 0;

  constructor(private readonly terms: TermStore) {
    this.columns = new TermStore(terms.packing);
    this.sorter = new Sorter(terms.packing);
    this.term = terms.packing.newTerm();
    this.factor = heap.alloc(terms.packing.keySize);
  }

  begin(): void {
    this.columns.clear();
    this.pivots.length = 0;
    this.rows.length = 0;
    this.sharing.length = 0;
    this.entryCount = 0;
    this.rowCount = 0;
    this.firstOpen = 0;
  }

  addPair(pair: Pair): void {
    const column = this.columns.idOf(pair.writeLcm(this.term));
    if (column === this.sharing.length) this.sharing.push(null);
    pair.next = this.sharing[column];
    pair.first.lastColumn = -1;
    pair.second.lastColumn = -1;
    this.sharing[column] = pair;
  }

  /** Of the multiples that share an lcm, the shortest becomes the pivot, and the others are to be reduced. */
  writePairs(): void {
    const order = this.sorter.sort(this.columns);
    this.firstOpen = order.length;
    for (let i = order.length - 1; i >= 0; i--) {
      const column = order[i];
      const head = this.sharing[column] as Pair;
      let shortest = head.first;
      for (let pair: Pair | null = head; pair; pair = (pair as Pair).next) {
        if (pair.first.ownLength < shortest.ownLength) shortest = pair.first;
        if (pair.second.ownLength < shortest.ownLength) shortest = pair.second;
      }
      this.write(this.pivots, shortest, column);
      for (let pair: Pair | null = head; pair; pair = (pair as Pair).next) {
        if (pair.first.lastColumn !== column) this.writeRow(pair.first, column);
        if (pair.second.lastColumn !== column) this.writeRow(pair.second, column);
      }
    }
  }

  /** Gives the first column that has no pivot yet a multiple of the element. */
  writePivot(element: Element): void {
    this.write(this.pivots, element, this.firstOpen++);
  }

  writeGenerator(generator: Element): void {
    this.writeRow(generator, this.columns.idOf(generator.lead));
  }

  /** Gives each column that the basis can reduce a pivot, which may bring further columns, and then sorts them. */
  close(basis: Pairs[]): void {
    const columns = this.columns;
    for (let column = this.firstOpen; column < columns.size; column++) {
      const pairs = basis[columns.packing.componentOf(columns.keyOf(column))];
      if (pairs.active.length === 0) continue;
      columns.packing.unpack(columns.keyOf(column), this.term);
      const reducer = pairs.index.divisorOf(this.term);
      if (reducer) this.write(this.pivots, reducer, column);
    }
    this.flush();
    this.wanted.length = 0;
    this.columnOrder = this.sorter.sort(columns);
  }

  private writeRow(element: Element, column: u32): void {
    const next = this.rows.length / 2;
    const isWanted =
      this.wanted.length === 0 || (next < this.wanted.length && this.wanted[next] === this.rowCount);
    this.rowCount++;
    element.lastColumn = column;
    if (isWanted) this.write(this.rows, element, column);
  }

  /** Lists the multiple of an element that begins in the column, and writes its entries. */
  private write(list: i32[], element: Element, column: u32): void {
    const target = this.columns.keyOf(column);
    const lead = this.terms.keyOf(load<u32>(element.ids));
    for (let at: u32 = 0; at < this.terms.packing.keySize; at += 16) {
      v128.store(this.factor + at, i32x4.sub(v128.load(target + at), v128.load(lead + at)));
    }
    if (!ASC_NO_ASSERT) {
      this.columns.packing.unpack(target, this.term);
      assert(divides(element.lead, this.term), "a lead does not divide its column");
    }
    const hash = this.columns.hashOf(column) - this.terms.hashOf(load<u32>(element.ids));
    element.lastColumn = column;
    list.push(this.entryCount);
    list.push(element.vector);
    this.entryCount += element.length;
    for (let done: u32 = 0; done < element.length; ) {
      const count = min(element.length - done, BATCH - this.batchSize);
      this.columns.multiply(
        this.factor,
        hash,
        this.terms,
        element.ids + 4 * done,
        count,
        this.batch + 4 * this.batchSize,
      );
      done += count;
      this.batchSize += count;
      if (this.batchSize === BATCH) this.flush();
    }
  }

  private flush(): void {
    takeEntries(this.batch, this.batchSize);
    this.batchSize = 0;
  }
}
