import { copyWords } from "./copy.js";
import type { Kernel } from "./kernel.js";
import type { Pattern } from "./matrix.js";

// Word offsets and sizes that assembly/matrix.ts fixes.
export const LANE_POSITIONS = 16;
export const ENTRIES = 32;
export const RECORD = 5;
/** The words of a record. */
export const ADDRESSES = 0;
export const VALUES = 1;
export const LENGTH = 2;
export const LEAD = 3;
/** And those that assembly/block.ts and assembly/wide/lanes.ts fix. */
const MULTIPLIERS = 16;
const ROOM_OF_A_LIMB = 64;

/** Where the parts of a matrix lie in the kernel's memory, in words. It is all that another thread must know. */
export interface Layout {
  readonly prime: number;
  readonly pivotCount: number;
  readonly rowCount: number;
  readonly columnCount: number;
  /** For each given pivot its position, for each position its column, and a word that says if its pivot was used. */
  readonly pivotsAt: number;
  readonly columnsAt: number;
  readonly usedAt: number;
  readonly recordsAt: number;
  /** Of the first block: its multipliers and marks, and then its columns. The others follow, `stride` apart. */
  readonly roomAt: number;
  readonly blockAt: number;
  readonly stride: number;
}

/**
 * Puts a matrix into the kernel's memory. After the entries come the vectors, the pattern's lists, some tables, the
 * records, the dense blocks, and the rows that the kernel writes. assembly/matrix.ts explains positions and records.
 * Pivots may get new tails, so `keepsPivots` adds a copy of their records after all the others.
 */
export function layOut(
  kernel: Kernel,
  { entries, pivots, rows, columnOrder }: Pattern,
  vectors: readonly Int32Array[],
  { prime, blockCount, keepsPivots }: { prime: number; blockCount: number; keepsPivots: boolean },
): Layout {
  const { call, width, modulus } = kernel;
  // Growing the memory empties a view of it, so look at the entries first.
  const entryCount = entries.length;
  const staged = entries.buffer === kernel.words.buffer;
  const pivotCount = pivots.length / 2;
  const rowCount = rows.length / 2;
  const columnCount = columnOrder.length;
  let end = ENTRIES + entryCount;
  const take = (wordCount: number): number => {
    end += wordCount;
    return end - wordCount;
  };
  const used = usedVectors([pivots, rows], vectors.length);
  const vectorsAt = used.map((vector) => take(vectors[vector].length));
  const pivotsAt = take(pivots.length);
  const rowsAt = take(rows.length);
  const orderAt = take(columnCount);
  const tableAt = take(2 * vectors.length);
  const columnsAt = take(columnCount);
  const addressesAt = take(columnCount);
  const usedAt = take(pivotCount);
  const limbsAt = take(modulus ? ROOM_OF_A_LIMB * width : 0);
  const recordsAt = take(RECORD * (columnCount + rowCount + (keepsPivots ? pivotCount : 0)));
  // Align the blocks, so that a column is one or two whole cache lines.
  const align = (): number => take((32 - (end % 32)) % 32);
  align();
  const roomAt = take(MULTIPLIERS + (columnCount >> 7) + 8);
  align();
  const blockAt = take((columnCount * call.setPrime(prime, width)) / 4);
  align();
  const stride = end - roomAt;
  take(stride * (blockCount - 1));
  kernel.reserve(end);

  const { words } = kernel;
  if (!staged) words.set(entries, ENTRIES);
  words.set(pivots, pivotsAt);
  words.set(rows, rowsAt);
  words.set(columnOrder, orderAt);
  call.clear(4 * addressesAt, 4 * (roomAt + stride - addressesAt));
  used.forEach((vector, i) => {
    copyWords(vectors[vector], words, vectorsAt[i]);
    words[tableAt + 2 * vector] = 4 * vectorsAt[i];
    words[tableAt + 2 * vector + 1] = vectors[vector].length / width;
  });
  if (modulus) {
    words.set(modulus, limbsAt);
    call.useRoom(4 * limbsAt);
  }
  call.useMatrix(4 * recordsAt, 4 * blockAt, 4 * end, pivotCount, columnCount);
  if (!call.placeColumns(4 * pivotsAt, 4 * orderAt, 4 * columnsAt, 4 * addressesAt)) {
    throw new RangeError("two pivots begin in the same column");
  }
  call.placeRows(4 * pivotsAt, pivotCount, -1, 4 * tableAt, 4 * addressesAt);
  call.placeRows(4 * rowsAt, rowCount, columnCount, 4 * tableAt, 4 * addressesAt);
  call.translate(4 * ENTRIES, entryCount, 4 * addressesAt);
  if (keepsPivots)
    words.copyWithin(
      recordsAt + RECORD * (columnCount + rowCount),
      recordsAt,
      recordsAt + RECORD * pivotCount,
    );
  return {
    prime,
    pivotCount,
    rowCount,
    columnCount,
    pivotsAt,
    columnsAt,
    usedAt,
    recordsAt,
    roomAt,
    blockAt,
    stride,
  };
}

/** All zero between calls. A new one for each small matrix of a long run would cost more than the matrix. */
let seen = new Uint8Array(0);

function usedVectors(lists: readonly Int32Array[], vectorCount: number): number[] {
  if (seen.length < vectorCount) seen = new Uint8Array(2 * vectorCount);
  const used: number[] = [];
  for (const list of lists) {
    for (let i = 1; i < list.length; i += 2) {
      if (seen[list[i]] === 0) used.push(list[i]);
      seen[list[i]] = 1;
    }
  }
  for (const vector of used) seen[vector] = 0;
  return used;
}
