import type { ModuleTerm } from "@inv/monomial";
import type { FreeModule, Polynomial } from "@inv/polynomial";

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

/** The terms of `f` from one position to before another. */
export function slice<C>(f: Polynomial<C>, start: number, end: number): Polynomial<C> {
  return { terms: f.terms.slice(start, end), coefficients: f.coefficients.slice(start, end) };
}

/** Writes a sum in LaTeX up to about `length` characters, and counts the terms that are left out. */
export function opening<C>(
  f: Polynomial<C>,
  length: number,
  write: (part: Polynomial<C>) => string,
): { latex: string; omitted: number } {
  let count = 0;
  for (let used = 0; count < f.terms.length && used < length; count++)
    used += write(slice(f, count, count + 1)).length + 3;
  const omitted = f.terms.length - count;
  return { latex: write(slice(f, 0, count)) + (omitted > 0 ? " + \\cdots" : ""), omitted };
}

/** A term of a ring, a row or a derivative, as its module writes it. */
export function termLatex<C>(module: FreeModule<C>, { term, component }: ModuleTerm): string {
  return module.latex(module.monomial(module.field.one, term, component));
}
