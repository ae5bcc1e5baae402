// Elimination on a block of 16 dense rows, stored column by column, so that one entry of a sparse row
// touches one contiguous run of memory. The block is all zero once its lanes have been taken.

import {
  addRow,
  blockOffset,
  copyResidue,
  invertResidue,
  isTouched,
  prime,
  putValue,
  setMultiplier,
  takeColumn,
  takeScaled,
  useLanes,
  valueSize,
  writeOne,
} from "./lanes";
import { clearMarks, markRow, nextMarked } from "./marks";
import {
  ADDRESSES,
  addressAt,
  addressOfEntry,
  cellsAt,
  columnCount,
  firstFree,
  LANE_POSITIONS,
  LANES,
  LEAD,
  LENGTH,
  positionOf,
  recordAt,
  setPivot,
  spareAddress,
  VALUES,
} from "./matrix";

let randomState: u64 = 0;
let work: u64 = 0;

/** The room holds 16 multipliers, and then the marks. It moves with the block, by `offset`. */
export function useBlock(room: usize, offset: usize, isDense: bool): void {
  useLanes(room + offset, offset);
  clearMarks(room + offset + 64, isDense);
  work = 0;
}

/** The entries of the rows that were added to the block. */
export function workOfBlock(): f64 {
  return f64(work);
}

/** Neighbouring seeds give unrelated streams. */
export function seedRandom(high: u32, low: u32): void {
  randomState = (u64(high) << 32) | low;
  randomState = randomBits();
}

/** SplitMix64. */
function randomBits(): u64 {
  randomState += 0x9e3779b97f4a7c15;
  let mixed = (randomState ^ (randomState >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return mixed ^ (mixed >> 31);
}

/** From 64 bits, the bias of a residue is negligible. */
function randomResidue(): u32 {
  return u32(randomBits() % prime);
}

/** For the checked build: a row holds residues, and a pivot is monic and begins in its own column. */
function checkRecord<Lane>(record: usize, isPivot: bool): void {
  const values = load<usize>(record, VALUES);
  assert(!isPivot || load<u32>(values) === 1, "a pivot is not monic");
  assert(
    !isPivot || recordAt(positionOf(load<usize>(record, LEAD))) === record,
    "a pivot is not in its place",
  );
  for (let k: u32 = 0; k < load<u32>(record, LENGTH); k++) {
    assert(load<u32>(values + valueSize<Lane>() * k) < prime, "a value is no residue");
    const position = positionOf(addressOfEntry(record, k));
    assert(!isPivot || position >= firstFree || recordAt(position) >= record, "a pivot reaches to its left");
  }
}

/** Puts a row, less its first `skip` entries, into an empty lane. */
export function loadRow<Lane>(index: u32, lane: u32, skip: u32): void {
  if (!ASC_NO_ASSERT) checkRecord<Lane>(recordAt(index), skip > 0);
  markRow(recordAt(index));
  const values = load<usize>(recordAt(index), VALUES);
  for (let k = skip, length = load<u32>(recordAt(index), LENGTH); k < length; k++) {
    putValue<Lane>(addressOfEntry(recordAt(index), k) + blockOffset, lane, values + valueSize<Lane>() * k);
  }
}

/** Adds a row, less its lead if `skip` is 1, to the lanes whose bits are given. */
function addRecord<Lane>(record: usize, skip: u32, lanes: u32): void {
  if (!ASC_NO_ASSERT) checkRecord<Lane>(record, skip > 0);
  markRow(record);
  const length = load<u32>(record, LENGTH);
  const values = load<usize>(record, VALUES);
  if (length === 0) return;
  work += length;
  if (skip === 0) addRow<Lane>(lanes, record + LEAD, values, 1);
  addRow<Lane>(lanes, load<usize>(record, ADDRESSES) + 4, values + valueSize<Lane>(), length - 1);
}

/** Adds a random multiple of each of `count` rows to each of the first lanes. */
export function loadCombinations<Lane>(first: u32, count: u32, laneCount: u32): void {
  for (let lane = laneCount; lane < 16; lane++) setMultiplier<Lane>(lane, 0);
  for (let index = first; index < first + count; index++) {
    for (let lane: u32 = 0; lane < laneCount; lane++) setMultiplier<Lane>(lane, randomResidue());
    addRecord<Lane>(recordAt(index), 0, (1 << laneCount) - 1);
  }
}

/** Cancels every column from `from` up to `to` that has a pivot. Each pivot may note the lanes that it reduced. */
export function sweep<Lane>(from: u32, to: u32, notesLanes: bool): void {
  for (let position = nextMarked(from); position < to; position = nextMarked(position + 1)) {
    const pivot = recordAt(position);
    if (load<u32>(pivot, LENGTH) === 0 || !isTouched<Lane>(cellsAt(position))) continue;
    const lanes = takeColumn<Lane>(cellsAt(position));
    if (notesLanes) store<u32>(pivot, lanes, LANES);
    if (lanes !== 0) addRecord<Lane>(pivot, 1, lanes);
  }
}

/** Makes a lane, divided by what it had at a free position, the tail of a new pivot there. It empties the lane. */
function takeLane<Lane>(lane: u32, position: u32): void {
  const addresses = spareAddress();
  const values = addresses + 4 * (columnCount - position);
  invertResidue<Lane>(lane);
  store<usize>(addresses, addressAt(position));
  writeOne<Lane>(values);
  let length: u32 = 1;
  for (let at = nextMarked(position + 1); at < columnCount; at = nextMarked(at + 1)) {
    if (takeScaled<Lane>(cellsAt(at), lane, values + valueSize<Lane>() * length))
      store<usize>(addresses + 4 * length++, addressAt(at));
  }
  setPivot(position, addresses, values, length, valueSize<Lane>());
}

/**
 * Empties the free columns: each is cancelled by its pivot, or else its first non-zero lane becomes that
 * pivot. Returns a bit for each such lane, and tells the position that it took.
 */
export function findPivots<Lane>(): u32 {
  let found: u32 = 0;
  for (let position = nextMarked(firstFree); position < columnCount; position = nextMarked(position + 1)) {
    if (!isTouched<Lane>(cellsAt(position))) continue;
    let lanes = takeColumn<Lane>(cellsAt(position));
    if (lanes !== 0 && load<u32>(recordAt(position), LENGTH) === 0) {
      const lane = ctz(lanes);
      takeLane<Lane>(lane, position);
      setMultiplier<Lane>(lane, 0);
      store<u32>(LANE_POSITIONS + 4 * lane, position);
      found |= 1 << lane;
      lanes &= lanes - 1;
    }
    if (lanes !== 0) addRecord<Lane>(recordAt(position), 1, lanes);
  }
  return found;
}

/** Makes the first `count` lanes the new tails of the pivots at their positions, in one pass. */
export function takeTails<Lane>(count: u32): void {
  // Each lane gathers its addresses and values in a stretch of its own. Its record counts them.
  const valuesAt = 4 * (columnCount - firstFree + 1);
  const stretch = valuesAt + valueSize<Lane>() * (columnCount - firstFree + 1);
  const stretches = spareAddress();
  for (let lane: u32 = 0; lane < count; lane++) {
    const position = load<u32>(LANE_POSITIONS + 4 * lane);
    store<usize>(stretches + stretch * lane, addressAt(position));
    writeOne<Lane>(stretches + stretch * lane + valuesAt);
    store<u32>(recordAt(position), 1, LENGTH);
  }
  for (let position = nextMarked(firstFree); position < columnCount; position = nextMarked(position + 1)) {
    if (!isTouched<Lane>(cellsAt(position))) continue;
    for (let lanes = takeColumn<Lane>(cellsAt(position)); lanes !== 0; lanes &= lanes - 1) {
      const lane = ctz(lanes);
      const record = recordAt(load<u32>(LANE_POSITIONS + 4 * lane));
      const length = load<u32>(record, LENGTH);
      store<usize>(stretches + stretch * lane + 4 * length, addressAt(position));
      copyResidue<Lane>(lane, stretches + stretch * lane + valuesAt + valueSize<Lane>() * length);
      store<u32>(record, length + 1, LENGTH);
    }
  }
  for (let lane: u32 = 0; lane < count; lane++) {
    const position = load<u32>(LANE_POSITIONS + 4 * lane);
    const addresses = stretches + stretch * lane;
    setPivot(
      position,
      addresses,
      addresses + valuesAt,
      load<u32>(recordAt(position), LENGTH),
      valueSize<Lane>(),
    );
  }
}

/** Sets the word in `used` of each given pivot that reduced one of the lanes, and resets the records. */
export function markUsed(lanes: u32, used: usize): void {
  for (let position = nextMarked(0); position < firstFree; position = nextMarked(position + 1)) {
    if ((load<u32>(recordAt(position), LANES) & lanes) !== 0) store<u32>(used + 4 * position, 1);
    store<u32>(recordAt(position), 0, LANES);
  }
}
