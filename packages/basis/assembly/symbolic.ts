import { Element } from "./element";
import { EntryWriter } from "./entries";
import { divides, Term } from "./packing";
import { Pair, Pairs } from "./pairs";
import { Sorter } from "./sorter";
import { TermStore } from "./term-store";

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
  readonly entries: EntryWriter;
  /** The columns before this one have their pivots, or need none. */
  private firstOpen: u32 = 0;

  constructor(terms: TermStore) {
    const columns = new TermStore(terms.packing);
    this.columns = columns;
    this.entries = new EntryWriter(terms, columns);
    this.sorter = new Sorter(terms.packing);
    this.term = terms.packing.newTerm();
  }

  begin(): void {
    this.columns.clear();
    this.pivots.length = 0;
    this.rows.length = 0;
    this.sharing.length = 0;
    this.entries.begin();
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
    this.entries.flush();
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
    if (!ASC_NO_ASSERT) {
      this.columns.packing.unpack(this.columns.keyOf(column), this.term);
      assert(divides(element.lead, this.term), "a lead does not divide its column");
    }
    element.lastColumn = column;
    list.push(this.entries.write(element, column));
    list.push(element.vector);
  }
}
