import { type Eliminator, patternOf, type SparseRow } from "@inv/linalg";
import type { Signal } from "@inv/monomial";
import { type BorderRow, type Multiplication, multiply, sparseRow } from "./multiplication.js";

/** How a term's normal form is made: a variable times an earlier term's, or read off for a basis vector. */
export type Origin = { readonly parent: number; readonly variable: number } | { readonly image: number };

/** The quotient module in the old order, as plain data. */
export interface Quotient {
  readonly dimension: number;
  readonly multiplications: readonly Multiplication[];
  readonly border: readonly BorderRow[];
}

/** A change of order whose outcome is known: the new standard terms, and then the new leads, both upwards. */
export interface FglmPlan extends Quotient {
  readonly origins: readonly Origin[];
}

/** The normal form, in the old order, of a term with this origin. */
export function normalFormOf(
  origin: Origin,
  earlier: readonly Int32Array[],
  { dimension, multiplications, border }: Quotient,
  vectors: readonly Int32Array[],
  prime: number,
): Int32Array {
  if ("parent" in origin)
    return multiply(multiplications[origin.variable], border, vectors, earlier[origin.parent], prime);
  const first = new Int32Array(dimension).fill(1, 0, 1);
  return multiply(Int32Array.of(origin.image), border, vectors, first, prime);
}

/**
 * Writes each new lead in the new standard terms. With the normal forms as columns, the reduced echelon
 * form is (identity | coefficients). Returns no rows if the prime makes the standard terms dependent.
 */
export function solveFglm(
  plan: FglmPlan,
  vectors: readonly Int32Array[],
  eliminator: Eliminator,
  prime: number,
  signal?: Signal,
): SparseRow[] {
  const { dimension, origins } = plan;
  const forms: Int32Array[] = [];
  for (const origin of origins) {
    signal?.throwIfAborted();
    forms.push(normalFormOf(origin, forms, plan, vectors, prime));
  }
  const line = new Int32Array(origins.length);
  const transposed = Array.from({ length: dimension }, (_, i) => {
    for (let j = 0; j < forms.length; j++) line[j] = forms[j][i];
    return sparseRow(line);
  });
  const matrix = patternOf([], transposed, origins.length);
  const { rows } = eliminator.echelon(matrix.pattern, matrix.vectors, { prime, signal });
  if (rows.length !== dimension || rows[dimension - 1].columns[0] !== dimension - 1) return [];

  const relations = origins.slice(dimension).map((_, j) => ({ columns: [dimension + j], values: [1] }));
  for (const { columns, values } of rows.reverse()) {
    for (let k = 1; k < columns.length; k++) {
      relations[columns[k] - dimension].columns.push(columns[0]);
      relations[columns[k] - dimension].values.push(prime - values[k]);
    }
  }
  return relations.map(({ columns, values }) => ({
    columns: new Int32Array(columns),
    values: new Int32Array(values),
  }));
}
