import { type Control, termDegree } from "@inv/monomial";
import { keepTerms } from "../associated-graded.js";
import type { ConeBasis } from "../cone-basis.js";
import { ConstantPart } from "./constant-part.js";
import type { BasisVector } from "./generators.js";
import { MultiplicationTable } from "./multiples.js";
import { blockRank, modularImage } from "./ranks.js";

/** The basis vectors of one multidegree, by index. An index that has none is a hole. */
export type Strand = readonly (readonly BasisVector[])[];

/** The rank of the constant part on some basis vectors of one index. It is known to be at most `bound`. */
type RankOf = (index: number, vectors: readonly BasisVector[], bound: number) => number;

function constantRanks<C>(basis: ConeBasis<C>, control: Control): RankOf {
  const { field, rank: columnCount } = basis.module;
  const table = new MultiplicationTable(basis, control);
  return (index, vectors, bound) => {
    if (index === 1) {
      // The constant entries of the elements themselves.
      const rows = vectors
        .map(({ source }) => keepTerms(basis.elements[source], ({ term }) => termDegree(term) === 0))
        .map(({ terms, coefficients }) => ({
          columns: terms.map(({ component }) => component),
          values: coefficients.map((coefficient) => table.store(coefficient)),
        }));
      return blockRank(field, table.coefficients, { rows, columnCount, pivotCount: 0 }, control);
    }
    // A few rows often reach the bound, so take twice as many each time.
    const matrix = new ConstantPart(table, control);
    for (let taken = 0, wanted = bound; ; wanted *= 2) {
      const end = 2 * wanted > vectors.length ? vectors.length : wanted;
      for (; taken < end; taken++) matrix.add(vectors[taken].source, vectors[taken].variables);
      const rank = blockRank(field, table.coefficients, matrix.block(), control);
      if (rank === bound || end === vectors.length) return rank;
    }
  };
}

/**
 * Makes the function that tells how many basis vectors of each index a strand loses to the minimal resolution.
 * Each unit of rank in a constant part cancels one of its source against one of its target.
 *
 * Over QQ the ranks modulo a prime come first. They may be too small, but not where one side has nothing left
 * to cancel. Only the other ranks are then computed over QQ itself.
 */
export function canceller<C>(basis: ConeBasis<C>, control: Control): (strand: Strand) => number[] {
  const image = modularImage(basis);
  const sweeps = [...(image ? [constantRanks(image, control)] : []), constantRanks(basis, control)];
  return (strand) => {
    const ranks = new Array<number>(strand.length + 1).fill(0);
    const left = (index: number): number => (strand[index]?.length ?? 0) - ranks[index] - ranks[index + 1];
    for (const rankOf of sweeps) {
      for (let index = 1; index < strand.length; index++) {
        const room = Math.min(left(index), left(index - 1));
        if (room === 0) continue;
        control.signal?.throwIfAborted();
        ranks[index] = rankOf(index, strand[index], ranks[index] + room);
      }
    }
    return strand.map((_, index) => ranks[index] + ranks[index + 1]);
  };
}
