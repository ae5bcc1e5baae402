/** JSON in the making. A bigint becomes a decimal string, and an iterable becomes a list. */
export type Json = null | boolean | number | bigint | string | Iterable<Json> | JsonObject;

/** Fields that are `undefined` are left out. */
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

/** A list whose items are made one at a time, as they are written. */
export function* lazyMap<T, U>(items: Iterable<T>, make: (item: T, index: number) => U): Generator<U> {
  let index = 0;
  for (const item of items) yield make(item, index++);
}

/** A quicker way to the text of a list, which a list may bring along. */
const PIECES = Symbol("pieces");

/** Rows are gathered to so many characters, since each piece passes through several generators. */
const PIECE_LENGTH = 1 << 16;

const ZERO = '"0",';

/** The entries of a row that are not "0", from the left. */
export interface SparseTexts {
  readonly columns: readonly number[];
  readonly texts: readonly string[];
}

/** `zeros` is the JSON of a row that has no other entries. Each text takes the place of a digit there. */
function rowJson({ columns, texts }: SparseTexts, zeros: string): string {
  let json = "";
  let next = 0;
  for (let k = 0; k < columns.length; k++) {
    const digit = ZERO.length * columns[k] + 2;
    const isPlainText = /^[ !#-[\]-~]*$/.test(texts[k]);
    json += zeros.slice(next, digit) + (isPlainText ? texts[k] : JSON.stringify(texts[k]).slice(1, -1));
    next = digit + 1;
  }
  return json + zeros.slice(next);
}

/** A lazy list of rows of texts, in which most are "0". */
export function sparseMatrix<T>(
  rows: readonly T[],
  width: number,
  entries: (row: T) => SparseTexts,
): Iterable<string[]> {
  const dense = lazyMap(rows, (row) => {
    const all = new Array<string>(width).fill("0");
    const { columns, texts } = entries(row);
    for (const [k, column] of columns.entries()) all[column] = texts[k];
    return all;
  });
  function* pieces(): Generator<string> {
    const zeros = `[${ZERO.repeat(width).slice(0, -1)}]`;
    let piece = "[";
    for (let i = 0; i < rows.length; i++) {
      piece += (i > 0 ? "," : "") + rowJson(entries(rows[i]), zeros);
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = "";
    }
    yield `${piece}]`;
  }
  return Object.assign(dense, { [PIECES]: pieces });
}

/** Whether the value holds neither a lazy list nor a bigint, so that `JSON.stringify` can write it at once. */
function isPlain(value: Json | undefined): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  if (Array.isArray(value)) return value.length <= 4096 && value.every(isPlain);
  return !(Symbol.iterator in value) && Object.values(value).every(isPlain);
}

/** Compact JSON, in pieces. */
export function* jsonPieces(value: Json): Generator<string> {
  if (typeof value === "bigint") yield `"${value}"`;
  else if (typeof value !== "object" || value === null || isPlain(value)) yield JSON.stringify(value);
  else if (PIECES in value) yield* (value[PIECES] as () => Iterable<string>)();
  else if (Symbol.iterator in value) {
    let separator = "[";
    for (const item of value) {
      yield separator;
      yield* jsonPieces(item);
      separator = ",";
    }
    yield separator === "[" ? "[]" : "]";
  } else {
    let separator = "{";
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined) continue;
      yield `${separator}${JSON.stringify(key)}:`;
      yield* jsonPieces(item);
      separator = ",";
    }
    yield "}";
  }
}

/**
 * A lazy list of objects whose first field is a long text that needs no escapes, and which have other fields too.
 * `JSON.stringify` would take longer to look through the text than it took to write it.
 */
export function withPlainTexts<T>(
  items: readonly T[],
  key: string,
  text: (item: T) => string,
  rest: (index: number) => JsonObject,
): Iterable<JsonObject> {
  function* pieces(): Generator<string> {
    yield "[";
    for (let i = 0; i < items.length; i++)
      yield `${i > 0 ? "," : ""}{"${key}":"${text(items[i])}",${JSON.stringify(rest(i)).slice(1)}`;
    yield "]";
  }
  return Object.assign(
    lazyMap(items, (item, i) => ({ [key]: text(item), ...rest(i) })),
    { [PIECES]: pieces },
  );
}
