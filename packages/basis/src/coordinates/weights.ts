import { integerGcd } from "@inv/arithmetic";
import type { ModuleTerm } from "@inv/monomial";
import { areBinomials, type Degrees, isHomogeneous, type Support, topDegree } from "./grading.js";

/** The search is cubic in the number of variables and components, and must stay cheap beside any basis. */
const MAX_UNKNOWNS = 64;

/** `nearestWeights` searches once for each. */
const MAX_BINOMIALS = 32;

const MODEST_DEGREE = 2 ** 20;

/** With exponents below 2^31, a degree then fits the kernel's 63 bits. */
const MAX_WEIGHT_SUM = 2n ** 31n - 1n;

type Row = readonly bigint[];

/** Linear equations, each solved for one unknown that the others lack. Its coefficient there is positive. */
type Equations = Map<number, Row>;

/**
 * Positive weights, and shifts, under which all the elements are homogeneous: the preferred ones, or else any
 * that linear algebra finds. Going up by such a degree, F4 makes no element that the basis does not keep.
 */
export function homogenisingDegrees(elements: readonly Support[], preferred: Degrees): Degrees | undefined {
  if (elements.every((f) => isHomogeneous(f, preferred)))
    return { weights: preferred.weights, shifts: preferred.shifts };
  const n = preferred.weights.length;
  // Adding to all the shifts changes nothing, so they may be positive too.
  const unknowns = n + preferred.shifts.length;
  if (unknowns > MAX_UNKNOWNS) return undefined;
  const equations: Equations = new Map();
  for (const { terms } of elements) {
    for (let k = 1; k < terms.length; k++) {
      if (!addEquation(equations, difference(terms[k - 1], terms[k], unknowns))) return undefined;
    }
  }
  const solution = positiveSolution(equations, unknowns);
  if (!solution || solution.reduce((sum, value) => sum + value) > MAX_WEIGHT_SUM) return undefined;
  return { weights: solution.slice(0, n).map(Number), shifts: solution.slice(n).map(Number) };
}

/**
 * For binomials that have no grading: weights under which as many as will fit are homogeneous, from the highest degree
 * down. For a knapsack that leaves only the one which inverts a variable.
 */
export function nearestWeights(
  elements: readonly Support[],
  preferred: Degrees,
): readonly number[] | undefined {
  if (preferred.shifts.length !== 1 || elements.length > MAX_BINOMIALS || !areBinomials(elements))
    return undefined;
  const fitting: Support[] = [];
  let weights: readonly number[] | undefined;
  for (const f of elements.toSorted((a, b) => topDegree(b) - topDegree(a))) {
    const degrees = homogenisingDegrees([...fitting, f], preferred);
    if (!degrees) continue;
    fitting.push(f);
    weights = degrees.weights;
  }
  // If more are left, the weights say little about the ideal.
  return weights && fitting.length + 1 >= elements.length && areModest(elements, weights)
    ? weights
    : undefined;
}

/** Whether an order by these weights leaves the degrees of the elements room to grow. */
export function areModest(elements: readonly Support[], weights: readonly number[]): boolean {
  return elements.every((f) => topDegree(f, weights) <= MODEST_DEGREE);
}

function difference(a: ModuleTerm, b: ModuleTerm, unknowns: number): Row {
  const row = new Array<bigint>(unknowns).fill(0n);
  for (let i = 0; i < a.term.length; i++) row[i] = BigInt(a.term[i] - b.term[i]);
  row[a.term.length + a.component]++;
  row[a.term.length + b.component]--;
  return row;
}

/** A positive multiple of `row`, less the multiple of `pivot` that clears a column. */
function cleared(row: Row, pivot: Row, column: number): Row {
  if (row[column] === 0n) return row;
  return primitive(row.map((value, i) => value * pivot[column] - pivot[i] * row[column]));
}

function primitive(row: Row): Row {
  const content = row.reduce(integerGcd, 0n);
  return content > 1n ? row.map((value) => value / content) : row;
}

function solveFor(equations: Equations, row: Row, column: number): void {
  const pivot = row[column] < 0n ? row.map((value) => -value) : row;
  for (const [other, own] of equations) equations.set(other, cleared(own, pivot, column));
  equations.set(column, pivot);
}

/** Returns false as soon as it is plain that no positive solution is left, as it soon is for dense input. */
function addEquation(equations: Equations, equation: Row): boolean {
  let row = equation;
  for (const [column, pivot] of equations) row = cleared(row, pivot, column);
  const column = row.findIndex((value) => value !== 0n);
  if (column < 0) return true;
  solveFor(equations, row, column);
  return [...equations.values()].every((own) => own.some((value) => value < 0n));
}

/**
 * A solution in which the free unknowns are 1, and no other is less, scaled to integers. If one is less, it
 * changes places with a free one that would raise it. Taking the first of each never goes round (Bland).
 */
function positiveSolution(equations: Equations, unknowns: number): Row | undefined {
  const sumOf = (row: Row): bigint => row.reduce((sum, value) => sum + value);
  for (;;) {
    const [low] = [...equations].filter(([, row]) => sumOf(row) > 0n).sort(([a], [b]) => a - b);
    if (!low) break;
    const raising = low[1].findIndex((value) => value < 0n);
    if (raising < 0) return undefined;
    equations.delete(low[0]);
    solveFor(equations, low[1], raising);
  }
  const scale = [...equations].reduce((product, [column, row]) => product * row[column], 1n);
  return primitive(
    Array.from({ length: unknowns }, (_, column) => {
      const row = equations.get(column);
      return row ? scale - (scale / row[column]) * sumOf(row) : scale;
    }),
  );
}
