// Which stretches of the block may be touched. In a huge sparse matrix, a block touches a few columns,
// and a scan of them all for each block would be quadratic. Marking stops once it has cost more than a scan.

import { addressOfEntry, columnCount, LENGTH, positionOf } from "./matrix";

/** A mark is a byte that stands for 2^5 positions. */
const STRETCH_BITS: u32 = 5;

let marks: usize = 0;
let everywhere = false;
let marksLeft: i64 = 0;

/** The marks need room for a byte for each stretch, and 16 more. In a dense block, they are not worth keeping. */
export function clearMarks(marksAt: usize, isDense: bool): void {
  marks = marksAt;
  everywhere = isDense;
  marksLeft = isDense ? -1 : 4 * i64(columnCount);
  if (isDense) return;
  memory.fill(marks, 0, (columnCount >> STRETCH_BITS) + 1);
  // This stops every search.
  store<u8>(marks + (columnCount >> STRETCH_BITS), 1);
}

export function markRow(record: usize): void {
  const length = load<u32>(record, LENGTH);
  marksLeft -= length;
  everywhere = marksLeft < 0;
  if (everywhere) return;
  for (let k: u32 = 0; k < length; k++)
    store<u8>(marks + (positionOf(addressOfEntry(record, k)) >> STRETCH_BITS), 1);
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
