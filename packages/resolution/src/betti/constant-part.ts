/**
 * The constant part of a map in the resolution, found without the map.
 *
 * The Koszul complex of the submodule has the same homology. Its cells are pairs (b, S) of a multiple b and a
 * set of variables, with the boundary: sum of ±(x * b, S - x) over x in S. Call x settled in a cell if it is
 * neither in S nor in the factor of b, or if it is in S and x * b leaves the cone. The cells in which every
 * variable is settled are the basis vectors of the resolution: an element with some of its non-multiplicative
 * variables. The others cancel in pairs (b, S) and (b / x, S + x), where x is the first unsettled variable.
 *
 * So the constant part is what remains of the boundary when the pairs are used as pivots (algebraic Morse
 * theory). This file only collects the rows, as the symbolic preprocessing of F4 does.
 */
import { type Control, checkSize } from "@inv/monomial";
import { type Block, END, essentialBlock, type PackedMatrix } from "./blocks.js";
import {
  CellTable,
  firstVariable,
  includes,
  parityBefore,
  toggle,
  type VariableSet,
  variableSet,
} from "./cells.js";
import { type MultiplicationTable, ONE } from "./multiples.js";

/** A cell is a few words, where the other things that `maxSize` counts are whole terms or elements. */
const CELLS_PER_UNIT_OF_SIZE = 4;

/** A matrix whose rank, less the number of its pivots, is the rank of the constant part on some basis vectors. */
export class ConstantPart<C> {
  private readonly matrix: PackedMatrix = { entries: [], rows: [], pivots: [] };
  private readonly columns: CellTable;
  /** The variables of the cell at hand. */
  private readonly set: VariableSet;

  constructor(
    private readonly table: MultiplicationTable<C>,
    private readonly control: Control,
  ) {
    this.set = variableSet(table.variableCount, () => false);
    this.columns = new CellTable(this.set.length);
  }

  /** Adds the row of an element with some of its non-multiplicative variables, and the pivots that it needs. */
  add(cone: number, variables: readonly number[]): void {
    const { set, table } = this;
    const { entries, rows, pivots } = this.matrix;
    set.fill(0);
    for (const variable of variables) toggle(set, variable);
    rows.push(entries.length);
    this.writeBoundary(table.corner(cone, variables));
    for (let column = pivots.length; column < this.columns.size; column++) {
      if (column % 1024 === 0) this.checkLimits();
      const multiple = this.columns.read(column, set);
      const variable = table.firstUnsettled(multiple, set);
      pivots.push(variable < 0 ? -1 : entries.length);
      if (variable < 0) continue;
      toggle(set, variable);
      entries.push(column, ONE ^ parityBefore(set, variable));
      this.writeBoundary(table.over(multiple, variable));
    }
  }

  /** The matrix so far. */
  block(): Block {
    return essentialBlock(this.matrix);
  }

  private checkLimits(): void {
    this.control.signal?.throwIfAborted();
    checkSize(this.columns.size / CELLS_PER_UNIT_OF_SIZE, "the constant part of a map", this.control);
  }

  /**
   * Writes the products that leave the cone. Of those that stay, one is the pivot. The others, like all cells
   * whose first unsettled variable is in their set, are pivot rows of the next map and cancel there.
   */
  private writeBoundary(multiple: number): void {
    const { set, table } = this;
    const { entries } = this.matrix;
    const { sums, atWall } = table;
    for (let word = 0; word < set.length; word++) {
      for (let rest = set[word] & atWall[multiple * set.length + word]; rest !== 0; rest &= rest - 1) {
        const variable = firstVariable(word, rest);
        const start = table.times(multiple, variable);
        toggle(set, variable);
        for (let at = start + 1; at <= start + 2 * sums[start]; at += 2) {
          const unsettled = table.firstUnsettled(sums[at], set);
          if (unsettled >= 0 && includes(set, unsettled)) continue;
          entries.push(this.columns.numberOf(sums[at], set), sums[at + 1] ^ parityBefore(set, variable));
        }
        toggle(set, variable);
      }
    }
    entries.push(END);
  }
}
