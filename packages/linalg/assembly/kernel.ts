// The entry points. Each chooses the width of the accumulators once, outside its loops.

import * as block from "./block";
import { columnShift, usePrime } from "./lanes";

export { markUsed, seedRandom, useBlock, workOfBlock } from "./block";
export { addEntries, addProduct, splitVector, takeResidues } from "./dense";
export { descendByLehmer } from "./lehmer";
export {
  clear,
  markColumns,
  placeColumns,
  placeRows,
  spareAddress,
  translate,
  useMatrix,
  writeColumns,
} from "./matrix";
export { nestTails } from "./nesting";
export { addPolynomialProduct, berlekampMassey, dividePolynomials, polynomialGcd } from "./polynomials";
export { combineRemainders, prepareRemainders } from "./remainders";

let narrow = true;

/** Returns the bytes that a column of the block takes under this prime. */
export function setPrime(p: u32): u32 {
  narrow = p < 1 << 15;
  if (narrow) usePrime<u32>(p);
  else usePrime<u64>(p);
  return 1 << columnShift;
}

export function loadRow(record: u32, lane: u32, skip: u32): void {
  if (narrow) block.loadRow<u32>(record, lane, skip);
  else block.loadRow<u64>(record, lane, skip);
}

export function loadCombinations(firstRecord: u32, count: u32, laneCount: u32): void {
  if (narrow) block.loadCombinations<u32>(firstRecord, count, laneCount);
  else block.loadCombinations<u64>(firstRecord, count, laneCount);
}

export function sweep(from: u32, to: u32, notesLanes: bool): void {
  if (narrow) block.sweep<u32>(from, to, notesLanes);
  else block.sweep<u64>(from, to, notesLanes);
}

export function takeTails(count: u32): void {
  if (narrow) block.takeTails<u32>(count);
  else block.takeTails<u64>(count);
}

export function findPivots(): u32 {
  return narrow ? block.findPivots<u32>() : block.findPivots<u64>();
}
