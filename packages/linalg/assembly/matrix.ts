// The layout of a matrix in memory.
//
// Columns have positions: first those with a given pivot, then the free ones, each group in its order. The
// dense block is stored by position, and a sparse row lists the addresses of its columns in the block.
// Each position has a record for its pivot, and after those come the records of the rows to reduce.

import { blockOffset, columnShift } from "./lanes";

/** Sixteen words in which the caller and the kernel tell each other a position for each lane. */
export const LANE_POSITIONS: usize = 64;
const ENTRIES: usize = 128;

/** A record has five words. Length 0 means that there is no row. */
const RECORD: u32 = 20;
/** Entry k of the row has its address at `ADDRESSES + 4k`. But tails may be shared, so that of entry 0 is `LEAD`. */
export const ADDRESSES: usize = 0;
export const VALUES: usize = 4;
export const LENGTH: usize = 8;
export const LEAD: usize = 12;
/** The lanes that a given pivot reduced in the last sweep. */
export const LANES: usize = 16;

let records: usize = 0;
let block: usize = 0;
export let firstFree: u32 = 0;
export let columnCount: u32 = 0;
/** New rows are written from here on. The caller leaves room for 16 full ones before each block. */
let spare: usize = 0;

/** The records and the block must be all zero. */
export function useMatrix(
  recordsAt: usize,
  blockAt: usize,
  spareAt: usize,
  pivotCount: u32,
  columns: u32,
): void {
  records = recordsAt;
  block = blockAt;
  firstFree = pivotCount;
  columnCount = columns;
  spare = spareAt;
}

/** A typed array's `fill` is slow on a shared memory. */
export function clear(start: usize, size: usize): void {
  memory.fill(start, 0, size);
}

export function spareAddress(): usize {
  return spare;
}

export function recordAt(index: u32): usize {
  assert(records + RECORD * index < block, "a record lies past the last");
  return records + RECORD * index;
}

export function addressOfEntry(record: usize, k: u32): usize {
  return k === 0 ? load<usize>(record, LEAD) : load<usize>(load<usize>(record, ADDRESSES) + 4 * k);
}

export function addressAt(position: u32): usize {
  assert(position <= columnCount, "a position lies outside the block");
  return block + (position << columnShift);
}

/** Where the column lies in the block at hand. */
export function cellsAt(position: u32): usize {
  return addressAt(position) + blockOffset;
}

/** Fills the tables from position to column and from column to address. Fails if two pivots share a column. */
export function placeColumns(pivots: usize, order: usize, columnAt: usize, addressOf: usize): bool {
  for (let i: u32 = 0; i < firstFree; i++) {
    const mark = addressOf + 4 * load<u32>(ENTRIES + 4 * load<u32>(pivots + 8 * i));
    if (load<u32>(mark) !== 0) return false;
    store<u32>(mark, 1);
  }
  let nextPivot: u32 = 0;
  let nextFree = firstFree;
  for (let i: u32 = 0; i < columnCount; i++) {
    const column = load<u32>(order + 4 * i);
    const position = load<u32>(addressOf + 4 * column) !== 0 ? nextPivot++ : nextFree++;
    store<u32>(columnAt + 4 * position, column);
    store<usize>(addressOf + 4 * column, addressAt(position));
  }
  return true;
}

/**
 * Writes the records of rows, from `firstRecord` on; if that is negative, they are pivots and go to their
 * positions. `vectors` holds the address and length of each vector. A row's start gives way to its record.
 */
export function placeRows(rows: usize, count: u32, firstRecord: i32, vectors: usize, addressOf: usize): void {
  for (let i: u32 = 0; i < count; i++) {
    const entries = ENTRIES + 4 * load<u32>(rows + 8 * i);
    const vector = vectors + 8 * load<u32>(rows + 8 * i, 4);
    const lead = load<u32>(vector, 4) > 0 ? load<usize>(addressOf + 4 * load<u32>(entries)) : 0;
    const index = firstRecord >= 0 ? u32(firstRecord) + i : positionOf(lead);
    const link = load<u32>(vector, 4) > 1 ? load<i32>(entries, 4) : 0;
    store<usize>(recordAt(index), link < 0 ? ENTRIES + 4 * ~link - 4 : entries, ADDRESSES);
    store<usize>(recordAt(index), lead, LEAD);
    store<usize>(recordAt(index), load<usize>(vector), VALUES);
    store<u32>(recordAt(index), load<u32>(vector, 4), LENGTH);
    store<u32>(rows + 8 * i, index);
  }
}

export function positionOf(address: usize): u32 {
  assert(address >= block && address < addressAt(columnCount), "an entry lies outside the block");
  return u32(address - block) >> columnShift;
}

/** Replaces each column among some entries by what a table holds for it. Links and gaps are negative, and stay. */
export function translate(entries: usize, count: u32, table: usize): void {
  for (const end = entries + 4 * count; entries < end; entries += 4) {
    const column = load<i32>(entries);
    assert(column < i32(columnCount), "an entry names no column");
    if (column >= 0) store<u32>(entries, load<u32>(table + 4 * column));
  }
}

/** Puts a 0 into a table for each column among some entries. */
export function markColumns(entries: usize, count: u32, table: usize): void {
  for (const end = entries + 4 * count; entries < end; entries += 4)
    if (load<i32>(entries) >= 0) store<u32>(table + 4 * load<i32>(entries), 0);
}

/** Writes the columns of a row's entries from `from` up to `to`. */
export function writeColumns(index: u32, from: u32, to: u32, columnAt: usize, target: usize): void {
  const record = recordAt(index);
  for (let k = from; k < to; k++, target += 4)
    store<u32>(target, load<u32>(columnAt + 4 * positionOf(addressOfEntry(record, k))));
}

/** Makes a row that was gathered in the spare memory the pivot at a position, and moves it down. */
export function setPivot(position: u32, addresses: usize, values: usize, length: u32, valueSize: u32): void {
  assert(length > 0 && length <= columnCount - position, "a pivot has more entries than columns");
  memory.copy(spare, addresses, 4 * length);
  memory.copy(spare + 4 * length, values, valueSize * length);
  store<usize>(recordAt(position), spare, ADDRESSES);
  store<usize>(recordAt(position), spare + 4 * length, VALUES);
  store<u32>(recordAt(position), length, LENGTH);
  store<usize>(recordAt(position), addressAt(position), LEAD);
  spare += (4 + valueSize) * length;
}
