import { residueMap } from "@inv/arithmetic";
import type { Eliminator, SparseRow } from "@inv/linalg";
import type { Signal } from "@inv/monomial";
import { solvePoints } from "../fglm/points-step.js";
import { solveFglm } from "../fglm/solve.js";
import { monic, type Step } from "../tape.js";

/** A run modulo one prime, cut down to the arithmetic that its result depends on. It is plain data. */
export interface Trace {
  /** The generators' coefficients, cleared of denominators. */
  readonly inputs: readonly (readonly bigint[])[];
  readonly steps: readonly Step[];
  /** The vectors that hold the basis. */
  readonly outputs: readonly number[];
}

/** The name under which workers know `replayer`. */
export const REPLAY = "replay";

/** The generators' coefficients modulo a prime. */
export function inputResidues(inputs: Trace["inputs"], prime: number): Int32Array[] {
  const residueOf = residueMap(prime);
  return inputs.map((input) => monic(Int32Array.from(input, residueOf), prime));
}

/**
 * The coefficients of the basis modulo another prime, one element after another. It is `undefined` if a
 * result does not fit its recorded support: then one of the two primes is unlucky.
 */
export type Replay = (prime: number, eliminator: Eliminator, signal?: Signal) => Int32Array | undefined;

/** All its replays write to the same vectors, since fresh memory costs as much as the arithmetic of a small step. */
export function replayer({ inputs, steps, outputs }: Trace): Replay {
  const lengths = steps.flatMap(({ supports }) => supports.map(({ length }) => length));
  const room = new Int32Array(lengths.reduce((sum, length) => sum + length, 0));
  let end = 0;
  const results = lengths.map((length) => {
    end += length;
    return room.subarray(end - length, end);
  });
  return (prime, eliminator, signal) => {
    const vectors = inputResidues(inputs, prime);
    for (const step of steps) {
      const rows = perform(step, vectors, prime, eliminator, signal);
      if (rows.length !== step.supports.length) return undefined;
      for (let i = 0; i < rows.length; i++) {
        const values = results[vectors.length - inputs.length];
        if (!spread(rows[i], step.supports[i], values)) return undefined;
        vectors.push(values);
      }
    }
    return concatenate(outputs.map((vector) => vectors[vector]));
  };
}

export function concatenate(vectors: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(vectors.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const vector of vectors) {
    all.set(vector, end);
    end += vector.length;
  }
  return all;
}

function perform(
  step: Step,
  vectors: Int32Array[],
  prime: number,
  eliminator: Eliminator,
  signal?: Signal,
): SparseRow[] {
  if (step.kind === "fglm") return solveFglm(step.plan, vectors, eliminator, prime, signal);
  if (step.kind === "points") return solvePoints(step.plan, vectors, prime, signal);
  const options = { prime, signal, asViews: true };
  if (step.kind === "echelon") return eliminator.echelon(step.pattern, vectors, options).rows;
  return eliminator.reduceTails(step.pattern, vectors, step.supports.length, options).rows;
}

/** Writes the row's values on the support, with zeros where one happens to vanish modulo this prime. Tells whether they fit. */
function spread({ columns, values }: SparseRow, support: Int32Array, target: Int32Array): boolean {
  let k = 0;
  for (let i = 0; i < support.length; i++)
    target[i] = k < columns.length && columns[k] === support[i] ? values[k++] : 0;
  return k === columns.length && columns[0] === support[0];
}
