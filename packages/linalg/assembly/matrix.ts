// The layout of a matrix in memory.
//
// Columns have positions: first those with a given pivot, then the free ones, each group in its order. The
// dense block is stored by position, and a sparse row lists the addresses of its columns in the block.
// Each position has a record for its pivot, and after those come the records of the rows to reduce.

import { blockOffset, columnShift } from "./lanes";

/** Sixteen words in which the caller and the kernel tell each other a position for each lane. */
export const LANE_POSITIONS: usize = 64;
const ENTRIES: usize = 128;

/** A record has four words. Length 0 means that there is no row. */
export const ADDRESSES: usize = 0;
export const VALUES: usize = 4;
export const LENGTH: usize = 8;
/** The lanes that a given pivot reduced in the last sweep. */
export const LANES: usize = 12;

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

export function spareAddress(): usize {
  return spare;
}

export function recordAt(index: u32): usize {
  assert(records + 16 * index < block, "a record lies past the last");
  return records + 16 * index;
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
    const index =
      firstRecord >= 0 ? u32(firstRecord) + i : positionOf(load<usize>(addressOf + 4 * load<u32>(entries)));
    store<usize>(recordAt(index), entries, ADDRESSES);
    store<usize>(recordAt(index), load<usize>(vector), VALUES);
    store<u32>(recordAt(index), load<u32>(vector, 4), LENGTH);
    store<u32>(rows + 8 * i, index);
  }
}

export function positionOf(address: usize): u32 {
  assert(address >= block && address < addressAt(columnCount), "an entry lies outside the block");
  return u32(address - block) >> columnShift;
}

/** Turns the entries from columns into addresses. */
export function translate(count: u32, addressOf: usize): void {
  for (let entry = ENTRIES, end = ENTRIES + 4 * count; entry < end; entry += 4) {
    assert(load<u32>(entry) < columnCount, "an entry names no column");
    store<u32>(entry, load<u32>(addressOf + 4 * load<u32>(entry)));
  }
}

/** Turns addresses back into columns. */
export function restoreColumns(addresses: usize, count: u32, columnAt: usize): void {
  for (const end = addresses + 4 * count; addresses < end; addresses += 4) {
    store<u32>(addresses, load<u32>(columnAt + 4 * positionOf(load<usize>(addresses))));
  }
}

/** Makes a row that was gathered in the spare memory the pivot at a position, and moves it down. */
export function setPivot(position: u32, addresses: usize, values: usize, length: u32, valueSize: u32): void {
  assert(length > 0 && length <= columnCount - position, "a pivot has more entries than columns");
  memory.copy(spare, addresses, 4 * length);
  memory.copy(spare + 4 * length, values, valueSize * length);
  store<usize>(recordAt(position), spare, ADDRESSES);
  store<usize>(recordAt(position), spare + 4 * length, VALUES);
  store<u32>(recordAt(position), length, LENGTH);
  spare += (4 + valueSize) * length;
}
