// Elimination on a block of 16 dense rows, stored column by column, so that one entry of a sparse row
// touches one contiguous run of memory.
//
// Columns have positions: first those with a given pivot, then the free ones, each group in its order.
// A sparse row lists the addresses of its columns in the block. The block is all zero between calls.

import { addRow, invert, isTouched, MULTIPLIERS, prime, scaled, takeColumn } from "./lanes";

/** A row is a record of four words. The pivot table has one for each position; length 0 means none. */
const RECORD: u32 = 16;
const ADDRESSES: usize = 0;
const VALUES: usize = 4;
const LENGTH: usize = 8;
/** The lanes that a given pivot reduced in the last sweep. */
const LANES: usize = 12;

let block: usize = 0;
let pivots: usize = 0;
let firstFree: u32 = 0;
let columnCount: u32 = 0;
/** New rows are written from here on. The caller leaves room for 16 full ones before each block. */
let top: usize = 0;
let randomState: u64 = 0;

export function useMatrix(
  blockAt: usize,
  pivotsAt: usize,
  pivotCount: u32,
  columns: u32,
  spareAt: usize,
): void {
  block = blockAt;
  pivots = pivotsAt;
  firstFree = pivotCount;
  columnCount = columns;
  top = spareAt;
}

export function spareAddress(): usize {
  return top;
}

export function seedRandom(high: u32, low: u32): void {
  randomState = (u64(high) << 32) | low;
}

/** Replaces each of the words by the word at that index of a table. */
export function translate(words: usize, count: u32, table: usize): void {
  for (const end = words + 4 * count; words < end; words += 4) {
    store<u32>(words, load<u32>(table + 4 * load<u32>(words)));
  }
}

function columnAt<Lane>(position: u32): usize {
  return block + position * 16 * sizeof<Lane>();
}

/** Puts a row, less its first `skip` entries, into an empty lane. */
export function loadRow<Lane>(record: usize, lane: u32, skip: u32): void {
  const addresses = load<usize>(record, ADDRESSES);
  const values = load<usize>(record, VALUES);
  for (let k = skip, length = load<u32>(record, LENGTH); k < length; k++) {
    store<u32>(load<usize>(addresses + 4 * k) + lane * sizeof<Lane>(), load<u32>(values + 4 * k));
  }
}

/** SplitMix64. Its 64 bits make the bias of a residue negligible. */
function randomResidue(): u32 {
  randomState += 0x9e3779b97f4a7c15;
  let mixed = (randomState ^ (randomState >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return u32((mixed ^ (mixed >> 31)) % prime);
}

/** Adds a random multiple of each of `count` rows to every lane. */
export function loadCombinations<Lane>(records: usize, count: u32): void {
  for (const end = records + count * RECORD; records < end; records += RECORD) {
    for (let lane: usize = 0; lane < 16; lane++) store<u32>(MULTIPLIERS + 4 * lane, randomResidue());
    addRow<Lane>(load<usize>(records, ADDRESSES), load<usize>(records, VALUES), load<u32>(records, LENGTH));
  }
}

function addTail<Lane>(pivot: usize): void {
  addRow<Lane>(
    load<usize>(pivot, ADDRESSES) + 4,
    load<usize>(pivot, VALUES) + 4,
    load<u32>(pivot, LENGTH) - 1,
  );
}

/** Cancels every column from `from` up to `to` that has a pivot. */
export function sweep<Lane>(from: u32, to: u32): void {
  for (let position = from; position < to; position++) {
    const pivot = pivots + position * RECORD;
    if (!isTouched<Lane>(columnAt<Lane>(position)) || load<u32>(pivot, LENGTH) === 0) continue;
    const lanes = takeColumn<Lane>(columnAt<Lane>(position));
    if (position < firstFree) store<u32>(pivot, lanes, LANES);
    if (lanes !== 0) addTail<Lane>(pivot);
  }
}

/** Makes a lane's free columns, times `factor`, the tail of the pivot at `position`, and empties the lane. */
export function takeLane<Lane>(lane: u32, position: u32, factor: u32): void {
  const from = max(position + 1, firstFree);
  const addresses = top;
  // The values are gathered past the longest possible list of addresses, and then moved down.
  const gathered = addresses + 4 * (columnCount - from + 1);
  store<usize>(addresses, columnAt<Lane>(position));
  store<u32>(gathered, 1);
  let size: usize = 4;
  for (let at = from; at < columnCount; at++) {
    const cell = columnAt<Lane>(at) + lane * sizeof<Lane>();
    const accumulator = u64(load<Lane>(cell));
    if (accumulator === 0) continue;
    store<Lane>(cell, 0);
    const value = scaled<Lane>(accumulator, factor);
    store<usize>(addresses + size, columnAt<Lane>(at));
    store<u32>(gathered + size, value);
    size += value === 0 ? 0 : 4;
  }
  memory.copy(addresses + size, gathered, size);
  top = addresses + 2 * size;
  const pivot = pivots + position * RECORD;
  store<usize>(pivot, addresses, ADDRESSES);
  store<usize>(pivot, addresses + size, VALUES);
  store<u32>(pivot, u32(size / 4), LENGTH);
}

/**
 * Empties the free columns: each is cancelled by its pivot, or else its first non-zero lane becomes that
 * pivot. Writes the position that each such lane took into the 16 words at `found`, and returns their bits.
 */
export function findPivots<Lane>(found: usize): u32 {
  let foundLanes: u32 = 0;
  for (let position = firstFree; position < columnCount; position++) {
    if (!isTouched<Lane>(columnAt<Lane>(position))) continue;
    let lanes = takeColumn<Lane>(columnAt<Lane>(position));
    const pivot = pivots + position * RECORD;
    if (lanes !== 0 && load<u32>(pivot, LENGTH) === 0) {
      const lane = ctz(lanes);
      const multiplier = MULTIPLIERS + 4 * lane;
      takeLane<Lane>(lane, position, invert(prime - load<u32>(multiplier)));
      store<u32>(multiplier, 0);
      store<u32>(found + 4 * lane, position);
      foundLanes |= 1 << lane;
      lanes &= lanes - 1;
    }
    if (lanes !== 0) addTail<Lane>(pivot);
  }
  return foundLanes;
}

/** Sets the byte in `used` of each given pivot that reduced one of the lanes, and resets the records. */
export function markUsed(lanes: u32, used: usize): void {
  for (let position: u32 = 0; position < firstFree; position++) {
    const pivot = pivots + position * RECORD;
    if ((load<u32>(pivot, LANES) & lanes) !== 0) store<u8>(used + position, 1);
    store<u32>(pivot, 0, LANES);
  }
}
