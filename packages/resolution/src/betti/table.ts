import type { Grading } from "@inv/hilbert";
import { bindMethods, withJson } from "@inv/monomial/internal";

/** How many basis vectors of one degree the module F_index of the minimal resolution has. */
export interface BettiNumber {
  readonly index: number;
  readonly degree: number;
  readonly count: bigint;
}

/** A longer run of empty rows is written as one row of colons. Huge exponents make runs of millions. */
const MAX_EMPTY_ROWS = 20;

/** The graded Betti numbers of a module. */
export class BettiTable {
  /** Those that are not zero, by index and then by degree. */
  readonly entries: readonly BettiNumber[];
  readonly grading: Grading;
  /** The ranks of the minimal resolution. The zero module has none. */
  readonly totals: readonly bigint[];
  /** The length of the minimal resolution; -1 for the zero module. */
  readonly projectiveDimension: number;
  /** The Castelnuovo-Mumford regularity: the last row of the table. `-Infinity` for the zero module. */
  readonly regularity: number;

  constructor(entries: readonly BettiNumber[], grading: Grading) {
    this.entries = entries
      .filter(({ count }) => count > 0n)
      .sort((a, b) => a.index - b.index || a.degree - b.degree);
    this.grading = grading;
    const totals: bigint[] = [];
    for (const { index, count } of this.entries) totals[index] = (totals[index] ?? 0n) + count;
    this.totals = totals;
    this.projectiveDimension = totals.length - 1;
    this.regularity = this.entries.reduce(
      (top, { index, degree }) => Math.max(top, degree - index),
      -Infinity,
    );
    bindMethods<BettiTable>(withJson(this), ["count"]);
  }

  /** One Betti number. */
  count(index: number, degree: number): bigint {
    return this.entries.find((entry) => entry.index === index && entry.degree === degree)?.count ?? 0n;
  }

  /** The table as Macaulay2 lays it out: column i of row r has the number of index i and degree i + r. */
  format(): string {
    const cells = this.#cells(".", ":");
    const widths = cells[0].map((_, column) =>
      cells.reduce((width, row) => Math.max(width, row[column].length), 0),
    );
    return cells.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join(" ")).join("\n");
  }

  /** The same for LaTeX's math mode. */
  latex(): string {
    const [head, totals, ...rows] = this.#cells(".", "\\vdots");
    const lines = [head, totals.with(0, "\\mbox{total:}"), ...rows].map((row) => row.join(" & "));
    return `\\begin{array}{${"r".repeat(head.length)}}\n${lines.join(" \\\\\n")}\n\\end{array}`;
  }

  #cells(empty: string, ellipsis: string): string[][] {
    const totals = this.totals.length > 0 ? this.totals : [0n];
    const rows = new Map<number, string[]>();
    const blank = (row: number): string[] => [`${row}:`, ...totals.map(() => empty)];
    for (const { index, degree, count } of this.entries) {
      rows.set(
        degree - index,
        (rows.get(degree - index) ?? blank(degree - index)).with(index + 1, `${count}`),
      );
    }
    const cells = [["", ...totals.keys()].map(String), ["total:", ...totals].map(String)];
    let next = Infinity;
    for (const [row, counts] of [...rows].sort(([a], [b]) => a - b)) {
      if (row - next > MAX_EMPTY_ROWS) cells.push(counts.map(() => ellipsis));
      else for (; next < row; next++) cells.push(blank(next));
      cells.push(counts);
      next = row + 1;
    }
    return cells;
  }
}
