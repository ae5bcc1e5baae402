// The entry points. Each chooses the width of the accumulators once, outside its loops.

import * as block from "./block";
import { usePrime } from "./lanes";

export { markUsed, seedRandom, spareAddress, translate, useMatrix } from "./block";

let narrow = true;

/** Returns the bytes that a column of the block takes under this prime. */
export function setPrime(p: u32): u32 {
  narrow = p < 1 << 15;
  if (narrow) usePrime<u32>(p);
  else usePrime<u64>(p);
  return narrow ? 64 : 128;
}

export function loadRow(record: usize, lane: u32, skip: u32): void {
  if (narrow) block.loadRow<u32>(record, lane, skip);
  else block.loadRow<u64>(record, lane, skip);
}

export function loadCombinations(records: usize, count: u32): void {
  if (narrow) block.loadCombinations<u32>(records, count);
  else block.loadCombinations<u64>(records, count);
}

export function sweep(from: u32, to: u32): void {
  if (narrow) block.sweep<u32>(from, to);
  else block.sweep<u64>(from, to);
}

export function takeLane(lane: u32, position: u32): void {
  if (narrow) block.takeLane<u32>(lane, position, 1);
  else block.takeLane<u64>(lane, position, 1);
}

export function findPivots(found: usize): u32 {
  return narrow ? block.findPivots<u32>(found) : block.findPivots<u64>(found);
}
