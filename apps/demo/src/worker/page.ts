/** A part of a long list. `index` counts pages, and `first` items, from 0. */
export interface Page<T> {
  readonly items: readonly T[];
  readonly index: number;
  readonly size: number;
  readonly first: number;
  readonly total: number;
}

/** Writes the items of one page only. A page past the end gives the last. */
export function pageOf<S, T>(
  list: readonly S[],
  page: number,
  size: number,
  write: (item: S, position: number) => T,
): Page<T> {
  const index = Math.max(0, Math.min(page, Math.ceil(list.length / size) - 1));
  const first = index * size;
  const items = list.slice(first, first + size).map((item, offset) => write(item, first + offset));
  return { items, index, size, first, total: list.length };
}
