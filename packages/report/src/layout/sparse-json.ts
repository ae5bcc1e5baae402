// The JSON of a resolution is mostly zeros, and may have a hundred bytes for each of its terms. As strings these would
// all pass through the heap, so they are copied within one buffer.
import { lazyMap, PIECES } from "./json.js";

/** Rows are gathered to so many bytes, since each piece passes through several generators. */
const PIECE_LENGTH = 1 << 16;

/** From this length on, the built-in encoder is quicker than a loop. */
const LONG_TEXT = 32;

const ZERO = '"0",';
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Gives the entries of a row that are not "0", from the left. */
export type SparseTexts<T> = (row: T, put: (column: number, text: string) => void) => void;

/** A lazy list of rows of texts, in which most are "0". */
export function sparseMatrix<T>(
  rows: readonly T[],
  width: number,
  entries: SparseTexts<T>,
): Iterable<string[]> {
  const dense = lazyMap(rows, (row) => {
    const all = new Array<string>(width).fill("0");
    entries(row, (column, text) => {
      all[column] = text;
    });
    return all;
  });
  function* pieces(): Generator<string | Uint8Array> {
    const writer = new RowWriter(width);
    const put = writer.put.bind(writer);
    yield "[";
    for (let i = 0; i < rows.length; i++) {
      writer.begin(i === 0);
      entries(rows[i], put);
      writer.finish();
      if (writer.isFull() || i === rows.length - 1) yield writer.take();
    }
    yield "]";
  }
  return Object.assign(dense, { [PIECES]: pieces });
}

/** The buffer starts with a comma and a row of zeros. Each row is a copy of that, with texts in the place of some digits. */
class RowWriter {
  private readonly encoder = new TextEncoder();
  private bytes: Uint8Array;
  /** Where the zeros end, and the piece starts. */
  private readonly start: number;
  private end: number;
  /** How much of the zeros the row at hand has passed. */
  private passed = 0;

  constructor(width: number) {
    this.bytes = this.encoder.encode(`,[${ZERO.repeat(width).slice(0, -1)}]`);
    this.start = this.bytes.length;
    this.end = this.start;
  }

  begin(isFirst: boolean): void {
    this.passed = isFirst ? 1 : 0;
  }

  put(column: number, text: string): void {
    // An escape has six bytes at most.
    this.copyZeros(ZERO.length * column + 3, 6 * text.length);
    this.passed++;
    const { bytes, end } = this;
    let k = 0;
    for (; k < text.length && text.length < LONG_TEXT; k++) {
      const code = text.charCodeAt(k);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) break;
      bytes[end + k] = code;
    }
    this.end +=
      k === text.length
        ? k
        : this.encoder.encodeInto(JSON.stringify(text).slice(1, -1), bytes.subarray(end)).written;
  }

  finish(): void {
    this.copyZeros(this.start, 0);
  }

  isFull(): boolean {
    return this.end - this.start >= PIECE_LENGTH;
  }

  /** The bytes since the last call. They are valid until more is written. */
  take(): Uint8Array {
    const piece = this.bytes.subarray(this.start, this.end);
    this.end = this.start;
    return piece;
  }

  private copyZeros(upTo: number, roomAfter: number): void {
    const end = this.end + upTo - this.passed;
    if (end + roomAfter > this.bytes.length) {
      const grown = new Uint8Array(2 * (end + roomAfter));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.copyWithin(this.end, this.passed, upTo);
    this.end = end;
    this.passed = upTo;
  }
}
