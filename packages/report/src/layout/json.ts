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
export const PIECES = Symbol("pieces");

/** Text, or whole characters in UTF-8. Bytes are valid only until the next piece is asked for. */
export type Piece = string | Uint8Array;

/** Whether the value holds neither a lazy list nor a bigint, so that `JSON.stringify` can write it at once. */
function isPlain(value: Json | undefined): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  if (Array.isArray(value)) return value.length <= 4096 && value.every(isPlain);
  return !(Symbol.iterator in value) && Object.values(value).every(isPlain);
}

/** Compact JSON, in pieces. */
export function* jsonPieces(value: Json): Generator<Piece> {
  if (typeof value === "bigint") yield `"${value}"`;
  else if (typeof value !== "object" || value === null || isPlain(value)) yield JSON.stringify(value);
  else if (PIECES in value) yield* (value[PIECES] as () => Iterable<Piece>)();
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
