import { type Random, termDegree, variableTerm } from "@inv/monomial";
import type { Polynomial, Ring } from "@inv/polynomial";

/** After so many dense linear forms have failed, a field is taken to be too small for one. */
const LINEAR_ATTEMPTS = 24;
const ATTEMPTS_PER_DEGREE = 4;

/**
 * Proposes forms in some of the variables, the simplest first, until one is taken: single variables, sums of
 * more and more of them, random linear forms, and over a small field forms of higher degree. Each search
 * starts where the one before succeeded, since what failed then mostly fails again.
 */
export class FormSearch<C> {
  private readonly untried: number[];
  private summands = 2;

  constructor(
    private readonly ring: Ring<C>,
    private readonly random: Random,
  ) {
    this.untried = [...ring.variables.keys()];
  }

  /** Never ends. The forms are monic. */
  *candidates(variables: readonly number[]): Generator<Polynomial<C>> {
    const { ring, untried } = this;
    // In degrevlex and regular coordinates, the last variables succeed at once.
    for (let variable = untried.pop(); variable !== undefined; variable = untried.pop()) {
      if (variables.includes(variable)) yield this.linearForm([variable], () => 1);
    }
    for (; this.summands < 2 * variables.length; this.summands *= 2) {
      yield this.linearForm(this.sample(variables), () => 1);
      yield this.linearForm(this.sample(variables), () => 1);
    }
    const { characteristic } = ring.field;
    for (let attempt = 0; attempt < LINEAR_ATTEMPTS || characteristic === 0n; attempt++) {
      yield ring.monic(this.linearForm(variables, () => this.random() % 2 ** (attempt + 2)));
    }
    for (let degree = 2; ; degree++) {
      for (let attempt = 0; attempt < ATTEMPTS_PER_DEGREE * degree; attempt++) {
        yield ring.monic(this.normForm(variables, degree));
      }
    }
  }

  private sample(variables: readonly number[]): number[] {
    const shuffled = variables
      .map((variable) => ({ variable, key: this.random() }))
      .sort((a, b) => a.key - b.key);
    return shuffled.slice(0, this.summands).map(({ variable }) => variable);
  }

  private linearForm(variables: readonly number[], coefficient: () => number): Polynomial<C> {
    const { ring } = this;
    return ring.fromTerms(
      variables.map((variable) => ({ term: variableTerm(ring.variables.length, variable), component: 0 })),
      variables.map(() => ring.field.fromInteger(BigInt(coefficient()))),
    );
  }

  /**
   * The norm of a random linear form over K[a]/(m), for a random monic m of this degree. If m is irreducible,
   * the norm avoids a prime ideal as surely as a linear form over the larger field does. A form with random
   * coefficients would not: over GF(2) it passes through each rational point with probability 1/2.
   */
  private normForm(variables: readonly number[], degree: number): Polynomial<C> {
    const { ring, random } = this;
    const modulus = Array.from({ length: degree }, () => ring.field.fromInteger(BigInt(random())));
    // Row i is the form times a^i, in the basis 1, a, a^2, ...
    const rows = [modulus.map(() => this.linearForm(variables, random))];
    while (rows.length < degree) {
      const last = rows[rows.length - 1];
      rows.push(
        modulus.map((c, j) => ring.subtract(last[j - 1] ?? ring.zero, ring.scale(c, last[degree - 1]))),
      );
    }
    return determinant(ring, rows);
  }
}

/**
 * Short forms to try beside a system of parameters. A parameter may annihilate an embedded line, and one more summand
 * may mend that. After a cut, fewer may do.
 */
export function formsNear<C>(
  ring: Ring<C>,
  parameters: readonly Polynomial<C>[],
  cutCount: number,
): Polynomial<C>[] {
  const own = parameters.map((form) => ring.element(form));
  if (own.length <= 1) return own;
  const distinct = (forms: Polynomial<C>[]): Polynomial<C>[] => [
    ...new Map(forms.map((form) => [ring.format(form), form])).values(),
  ];
  const variables = distinct(
    own.flatMap(({ terms }) => terms.map(({ term }) => ring.monomial(ring.field.one, term))),
  );
  const longer = own.flatMap((form) =>
    variables
      .map((variable) => ring.add(form, variable))
      .filter(({ terms }) => terms.length > form.terms.length),
  );
  return distinct([...own, ...(cutCount > 0 ? variables : []), ...longer]);
}

/** Expands along the rows, and keeps one minor for each set of columns. */
function determinant<C>(ring: Ring<C>, rows: readonly (readonly Polynomial<C>[])[]): Polynomial<C> {
  const minors = [ring.monomial()];
  for (let set = 1; set < 1 << rows.length; set++) {
    const columns = [...rows.keys()].filter((column) => (set >> column) & 1);
    const products = columns.map((column) =>
      ring.multiply(rows[columns.length - 1][column], minors[set ^ (1 << column)]),
    );
    minors.push(products.reduce((sum, product) => ring.subtract(product, sum)));
  }
  return minors[minors.length - 1];
}

/** The degree of a form that is not zero. */
export function formDegree(form: Polynomial<unknown>): number {
  return termDegree(form.terms[0].term);
}
