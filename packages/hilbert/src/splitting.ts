import { type Control, checkSize, minimalGenerators, type Term, termDegree } from "@inv/monomial";
import { IntegerPolynomial } from "./integer-polynomial.js";

/** Coefficients by degree. An `IntegerPolynomial` at each node would cost more than the node. */
type Sparse = ReadonlyMap<number, bigint>;

/** One summand of a splitting: `factor` times the value of a simpler ideal. */
export interface Branch {
  readonly factor: Iterable<readonly [degree: number, coefficient: bigint]>;
  /** Minimal, in increasing lex order. */
  readonly generators: readonly Term[];
}

/** Splits an ideal, given by minimal generators that no partition of the variables separates. */
export type Split = (generators: readonly Term[]) => Iterable<Branch>;

/** A recursive call, written as a generator: it yields an ideal and receives its value. */
type Evaluation = Generator<readonly Term[], Sparse, Sparse>;

/** Past so many characters of keys the memory of known values starts afresh, which bounds its size. */
const MAX_REMEMBERED = 2 ** 26;

/**
 * Evaluates a function of monomial ideals that is 1 on the zero ideal, 0 on the unit ideal, and
 * multiplicative on ideals in disjoint variables. `split` says what it is on the others.
 */
export function evaluateBySplitting(
  terms: readonly Term[],
  split: Split,
  control: Control,
): IntegerPolynomial {
  const known = new Map<string, Sparse>();
  let remembered = 0;

  function* evaluate(ideal: readonly Term[]): Evaluation {
    if (ideal.some((term) => termDegree(term) === 0)) return new Map();
    let product: Sparse | undefined;
    for (const part of independentParts(ideal)) {
      const key = part.map(sparseKey).join(";");
      let value = known.get(key);
      if (!value) {
        const sum = new Map<number, bigint>();
        for (const { factor, generators } of split(part)) addProduct(sum, factor, yield generators, control);
        value = sum;
        remembered += key.length;
        if (remembered > MAX_REMEMBERED) {
          known.clear();
          remembered = 0;
        }
        known.set(key, value);
      }
      product = product ? addProduct(new Map(), product, value, control) : value;
    }
    return product ?? new Map([[0, 1n]]);
  }

  // The calls wait on a stack of our own, because the input decides their depth.
  const calls = [evaluate(minimalGenerators(terms))];
  let result: Sparse = new Map();
  while (calls.length > 0) {
    control.signal?.throwIfAborted();
    const step = calls[calls.length - 1].next(result);
    if (step.done) {
      calls.pop();
      result = step.value;
    } else calls.push(evaluate(step.value));
  }
  return new IntegerPolynomial(Array.from(result, ([degree, coefficient]) => ({ degree, coefficient })));
}

function addProduct(
  sum: Map<number, bigint>,
  factor: Branch["factor"],
  value: Sparse,
  control: Control,
): Sparse {
  for (const [shift, scalar] of factor) {
    value.forEach((coefficient, degree) => {
      const total = (sum.get(degree + shift) ?? 0n) + (scalar === 1n ? coefficient : scalar * coefficient);
      if (total === 0n) sum.delete(degree + shift);
      else sum.set(degree + shift, total);
    });
    checkSize(sum.size, "the numerator of the series", control);
    control.signal?.throwIfAborted();
  }
  return sum;
}

function sparseKey(term: Term): string {
  let key = "";
  for (let i = 0; i < term.length; i++) if (term[i] > 0) key += `${i}^${term[i]} `;
  return key;
}

/** Groups terms other than 1, as finely as possible, so that no two groups share a variable. */
function independentParts(terms: readonly Term[]): Term[][] {
  const parent = terms[0]?.map((_, variable) => variable) ?? [];
  const root = (start: number): number => {
    let variable = start;
    while (parent[variable] !== variable) variable = parent[variable] = parent[parent[variable]];
    return variable;
  };
  const firsts = terms.map((term) => term.findIndex((exponent) => exponent > 0));
  terms.forEach((term, k) => {
    for (let i = firsts[k] + 1; i < term.length; i++) if (term[i] > 0) parent[root(i)] = root(firsts[k]);
  });
  const parts = new Map<number, Term[]>();
  terms.forEach((term, k) => {
    const part = parts.get(root(firsts[k])) ?? [];
    parts.set(root(firsts[k]), part);
    part.push(term);
  });
  return [...parts.values()];
}
