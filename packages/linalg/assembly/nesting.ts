// The rows of a reduced echelon form often have nearly the same columns. With a few zeros written out, each tail is
// the end of a longer one, and their multiples in later matrices can share their entries.

import {
  addressAt,
  addressOfEntry,
  columnCount,
  LENGTH,
  positionOf,
  recordAt,
  setPivot,
  spareAddress,
  VALUES,
} from "./matrix";

/** Shorter rows gain too little. */
const MIN_LENGTH: u32 = 64;
/** A family may have one zero for so many entries, and one row for half as many. */
const ENTRIES_OF_A_ZERO: u32 = 16;
/** The search for members ends after so many failures in a row. */
const PATIENCE: u32 = 32;

/** A word in the list of positions that has been dealt with. */
const DONE: u32 = u32.MAX_VALUE;

/** For each position, the latest family that has an entry there. */
let stamps: usize = 0;

function isStamped(position: u32, family: u32): bool {
  return load<u32>(stamps + 4 * position) === family;
}

/** How many entries of a tail the family lacks. It stops counting past a bound. */
function countMissing(record: usize, family: u32, bound: u32): u32 {
  let missing: u32 = 0;
  for (let k: u32 = 1, length = load<u32>(record, LENGTH); k < length && missing <= bound; k++)
    missing += u32(!isStamped(positionOf(addressOfEntry(record, k)), family));
  return missing;
}

function stampTail(record: usize, family: u32): void {
  for (let k: u32 = 1, length = load<u32>(record, LENGTH); k < length; k++)
    store<u32>(stamps + 4 * positionOf(addressOfEntry(record, k)), family);
}

/** Moves the positions of a family, whose head is the first, from the list to `members`. Returns their number. */
function gather(list: usize, end: usize, family: u32, members: usize): u32 {
  let count: u32 = 0;
  let lead = load<u32>(list);
  // Of the family's columns to the right of `lead`.
  let width: u32 = 0;
  let allowance: i64 = 0;
  for (let failures: u32 = 0; list < end && failures < PATIENCE; list += 4) {
    const position = load<u32>(list);
    if (position === DONE) continue;
    while (lead < position) width -= u32(isStamped(++lead, family));
    const tail = load<u32>(recordAt(position), LENGTH) - 1;
    const share = tail / ENTRIES_OF_A_ZERO;
    const missing = countMissing(recordAt(position), family, count === 0 ? tail : 2 * share);
    const own = i64(width + missing) - tail;
    const left = allowance + share - own - i64(count) * missing;
    failures++;
    if (count > 0 && (missing > 2 * share || own > 2 * share || left < 0 || tail < MIN_LENGTH)) continue;
    if (missing > 0) stampTail(recordAt(position), family);
    width += missing;
    allowance = left;
    failures = 0;
    store<u32>(members + 4 * count++, position);
    store<u32>(list, DONE);
  }
  return count;
}

/** Gives a pivot the columns at the end of a list, from just after its lead. */
function spreadOut(position: u32, columns: usize, end: usize): void {
  const record = recordAt(position);
  while (load<usize>(columns) <= addressAt(position)) columns += 4;
  const length = u32(end - columns) / 4 + 1;
  const ownLength = load<u32>(record, LENGTH);
  if (length === ownLength) return;
  const addresses = spareAddress();
  const values = addresses + 4 * length;
  store<usize>(addresses, addressAt(position));
  memory.copy(addresses + 4, columns, end - columns);
  for (let i: u32 = 0, k: u32 = 0; i < length; i++) {
    const isOwn = k < ownLength && addressOfEntry(record, k) === load<usize>(addresses + 4 * i);
    store<u32>(values + 4 * i, isOwn ? load<u32>(load<usize>(record, VALUES) + 4 * k++) : 0);
  }
  setPivot(position, addresses, values, length, 4);
}

/**
 * The list holds the positions of new pivots from left to right, and is used up. The room is all zero, and has three
 * words for each column. The spare memory must hold all these rows twice.
 */
export function nestTails(list: usize, count: u32, room: usize): void {
  const members = room + 4 * columnCount;
  const columns = members + 4 * columnCount;
  stamps = room;
  for (let family: u32 = 1; family <= count; family++) {
    const head = load<u32>(list + 4 * (family - 1));
    if (head === DONE || load<u32>(recordAt(head), LENGTH) <= MIN_LENGTH) continue;
    const size = gather(list + 4 * (family - 1), list + 4 * count, family, members);
    if (size === 1) continue;
    let end = columns;
    for (let position = head + 1; position < columnCount; position++) {
      store<usize>(end, addressAt(position));
      end += 4 * u32(isStamped(position, family));
    }
    for (let i: u32 = 0; i < size; i++) spreadOut(load<u32>(members + 4 * i), columns, end);
  }
}
