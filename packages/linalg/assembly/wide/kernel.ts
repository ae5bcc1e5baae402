// The entry points for primes past 2^31. They are compiled apart, so that other runs do not load them.

import * as block from "../block";
import { useWideColumns } from "../lanes";
import { countOffset } from "./lanes";
import { setLimbCount } from "./limbs";

export { markUsed, seedRandom, useBlock, workOfBlock } from "../block";
export {
  clear,
  markColumns,
  placeColumns,
  placeRows,
  spareAddress,
  translate,
  useMatrix,
  writeColumns,
} from "../matrix";
export { useRoom } from "./lanes";

/** Returns the bytes that a column takes. Random multipliers are drawn from below `range`. */
export function setPrime(range: u32, limbCount: u32): u32 {
  setLimbCount(limbCount);
  return useWideColumns(range, countOffset() + 4);
}

export function loadRow(record: u32, lane: u32, skip: u32): void {
  block.loadRow<f64>(record, lane, skip);
}

export function loadCombinations(firstRecord: u32, count: u32, laneCount: u32): void {
  block.loadCombinations<f64>(firstRecord, count, laneCount);
}

export function sweep(from: u32, to: u32, notesLanes: bool): void {
  block.sweep<f64>(from, to, notesLanes);
}

export function takeTails(count: u32): void {
  block.takeTails<f64>(count);
}

export function findPivots(): u32 {
  return block.findPivots<f64>();
}
