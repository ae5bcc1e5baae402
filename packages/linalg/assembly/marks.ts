// Which stretches of the block may be touched. In a huge matrix of short rows, a block touches a few columns,
// and a scan of them all for each block would be quadratic. One long row ends the bookkeeping for its block.

import { ADDRESSES, columnCount, LENGTH, positionOf } from "./matrix";

/** A mark is a byte that stands for 2^5 positions. */
const STRETCH_BITS: u32 = 5;
const SHORT_ROW: u32 = 32;

let marks: usize = 0;
let everywhere = false;

/** Begins a block. The marks need room for a byte for each stretch, and 16 more. */
export function clearMarks(marksAt: usize): void {
  marks = marksAt;
  everywhere = false;
  memory.fill(marks, 0, (columnCount >> STRETCH_BITS) + 1);
  // This stops every search.
  store<u8>(marks + (columnCount >> STRETCH_BITS), 1);
}

export function markRow(record: usize): void {
  const length = load<u32>(record, LENGTH);
  if (length > SHORT_ROW) everywhere = true;
  if (everywhere) return;
  for (let k: u32 = 0; k < length; k++) {
    store<u8>(marks + (positionOf(load<usize>(load<usize>(record, ADDRESSES) + 4 * k)) >> STRETCH_BITS), 1);
  }
}

/** The first position from `from` on that may be touched, up to the end of the block. */
export function nextMarked(from: u32): u32 {
  return everywhere || load<u8>(marks + (from >> STRETCH_BITS)) !== 0
    ? from
    : nextStretch(from >> STRETCH_BITS);
}

function nextStretch(from: u32): u32 {
  let stretch = from;
  while (!v128.any_true(v128.load(marks + stretch))) stretch += 16;
  while (load<u8>(marks + stretch) === 0) stretch++;
  return stretch << STRETCH_BITS;
}
