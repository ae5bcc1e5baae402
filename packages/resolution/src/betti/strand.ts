import { type Control, termDegree } from "@inv/monomial";
import { keepTerms } from "../associated-graded.js";
import type { ConeBasis } from "../cone-basis.js";
import type { Block } from "./blocks.js";
import { ConstantPart } from "./constant-part.js";
import type { BasisVector } from "./generators.js";
import { MultiplicationTable } from "./multiples.js";
import { exactRank, modularRanks } from "./ranks.js";

/** The basis vectors of one multidegree, by index. An index that has none is a hole. */
export type Strand = readonly (readonly BasisVector[])[];

/**
 * Makes the function that tells how many basis vectors of each index a strand loses to the minimal resolution.
 * Each unit of rank in a constant part cancels one of its source against one of its target.
 */
export function canceller<C>(basis: ConeBasis<C>, control: Control): (strand: Strand) => number[] {
  const { field, rank } = basis.module;
  const table = new MultiplicationTable(basis, control);
  const modularRank = modularRanks(field, table.coefficients);

  /** The constant entries of the elements themselves. */
  const firstBlock = (vectors: readonly BasisVector[]): Block => {
    const rows = vectors
      .map(({ source }) => keepTerms(basis.elements[source], ({ term }) => termDegree(term) === 0))
      .map(({ terms, coefficients }) => ({
        columns: terms.map(({ component }) => component),
        values: coefficients.map((coefficient) => table.store(coefficient)),
      }));
    return { rows, columnCount: rank, pivotCount: 0 };
  };

  /** Ever larger parts of a block, and at last the whole. A few rows often have all the rank that is possible. */
  function* growingBlocks(vectors: readonly BasisVector[], bound: number): Generator<Block> {
    const matrix = new ConstantPart(table, control);
    let next = bound;
    for (const [i, vector] of vectors.entries()) {
      matrix.add(vector.source, vector.variables);
      if (i + 1 !== next || 2 * next > vectors.length) continue;
      yield matrix.block();
      next *= 2;
    }
    yield matrix.block();
  }

  return (strand) => {
    const left = strand.map(({ length }) => length);
    const room = (index: number): number => Math.min(left[index], left[index - 1] ?? 0);
    const cancel = (index: number, count: number): void => {
      left[index] -= count;
      left[index - 1] -= count;
    };
    const doubtful: { index: number; block: Block; found: number }[] = [];
    strand.forEach((vectors, index) => {
      if (room(index) === 0) return;
      control.signal?.throwIfAborted();
      let last!: Block;
      let found: number | undefined;
      for (last of index === 1 ? [firstBlock(vectors)] : growingBlocks(vectors, room(index))) {
        found = modularRank(last);
        if (found === room(index)) break;
      }
      cancel(index, found ?? 0);
      if (found === undefined || field.characteristic === 0n)
        doubtful.push({ index, block: last, found: found ?? 0 });
    });
    // A rank modulo a prime may be too small. But it cannot be, where one side has nothing left to cancel.
    for (const { index, block, found } of doubtful) {
      if (room(index) > 0) cancel(index, exactRank(field, table.coefficients, block, control) - found);
    }
    return strand.map(({ length }, index) => length - left[index]);
  };
}
