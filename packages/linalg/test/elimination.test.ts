import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Eliminator,
  isWordPrime,
  MatrixTooLargeError,
  patternOf,
  rank,
  rowEchelonForm,
} from "../src/index.js";

// The edges of both accumulator widths.
const PRIMES = [2, 3, 251, 32003, 32749, 32771, 65521, 1073741827, 2147483647];

/** Gauss-Jordan elimination on bigints, from the textbook. */
function reference(matrix, prime) {
  const p = BigInt(prime);
  const power = (a, e) => (e === 0n ? 1n : (power((a * a) % p, e / 2n) * (e % 2n ? a : 1n)) % p);
  let rest = matrix.map((row) => row.map((value) => ((BigInt(value) % p) + p) % p));
  let done = [];
  for (let column = 0; column < (matrix[0]?.length ?? 0); column++) {
    const found = rest.find((row) => row[column] !== 0n);
    if (!found) continue;
    const inverse = power(found[column], p - 2n);
    const pivot = found.map((value) => (value * inverse) % p);
    const cancel = (row) => row.map((value, j) => (value + (p - row[column]) * pivot[j]) % p);
    rest = rest.filter((row) => row !== found).map(cancel);
    done = [...done.map(cancel), pivot];
  }
  return done.map((row) => row.map(Number));
}

const sparse = (row) => ({
  columns: Int32Array.from(row.flatMap((value, j) => (value ? [j] : []))),
  values: Int32Array.from(row.filter(Boolean)),
});

function dense({ columns, values }, width) {
  const row = new Array(width).fill(0);
  for (const [k, column] of columns.entries()) row[column] = values[k];
  return row;
}

const matrices = (prime) =>
  fc.integer({ min: 1, max: 40 }).chain((width) => {
    const value = fc.oneof(fc.constant(0), fc.constant(prime - 1), fc.integer({ min: 0, max: prime - 1 }));
    return fc.array(fc.array(value, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 90,
      size: "max",
    });
  });

describe.each(PRIMES)("modulo %i", (prime) => {
  test("the echelon form and the rank are the textbook's", () => {
    fc.assert(
      fc.property(matrices(prime), (matrix) => {
        const [width, wanted] = [matrix[0].length, reference(matrix, prime)];
        expect(rowEchelonForm(matrix.map(sparse), width, prime).map((row) => dense(row, width))).toEqual(
          wanted,
        );
        expect(rank(matrix.map(sparse), width, prime)).toBe(wanted.length);
      }),
      { numRuns: 15 },
    );
  });

  test("random combinations find the one new row among many repeats", () => {
    const rows = [...new Array(200).fill([1, 1, 0]), [0, 0, 1]].map(sparse);
    const { pattern, vectors } = patternOf([], rows, 3);
    const eliminator = new Eliminator();
    for (let seed = 0; seed < 200; seed++) {
      let draws = seed * 1000;
      const echelon = eliminator.echelon(pattern, vectors, { prime, random: () => draws++ });
      expect([echelon.randomised, echelon.rows.length]).toEqual([true, 2]);
    }
  });

  test("windows of combinations find rows wherever they hide", () => {
    const arbitrary = fc.uniqueArray(fc.nat(1499), { maxLength: 70, size: "max" });
    fc.assert(
      fc.property(arbitrary, fc.nat(), (places, seed) => {
        // Each chosen row has a column of its own. The others repeat the last of those, or are zero.
        let last = -1;
        const rows = Array.from({ length: 1500 }, (_, i) => {
          if (places.includes(i)) last++;
          return sparse(Array.from({ length: 71 }, (_, j) => Number(last >= 0 && (j === last || j === 70))));
        });
        const { pattern, vectors } = patternOf([], rows, 71);
        const found = new Eliminator().echelon(pattern, vectors, { prime, random: () => seed }).rows;
        expect(found.map(({ columns }) => [...columns])).toEqual(places.map((_, j) => [j, 70]));
      }),
      { numRuns: 8 },
    );
  });

  test("rows that share their tails, and rows that list zeros, mean what they would written out", () => {
    const value = fc.integer({ min: 0, max: prime - 1 });
    // A row begins in one of the first 12 columns, and has the last so many of the 12 after them.
    const row = fc.tuple(fc.nat(11), fc.array(value, { minLength: 1, maxLength: 12 }));
    const pivotLists = fc.uniqueArray(row, { selector: ([lead]) => lead });
    fc.assert(
      fc.property(pivotLists, fc.array(row, { maxLength: 40 }), (pivots, others) => {
        const all = [...pivots, ...others];
        const list = Int32Array.from(all.flatMap((_, i) => [12 + 2 * i, i]));
        const tail = Array.from({ length: 12 }, (_, k) => 12 + k);
        const linked = {
          entries: Int32Array.from([...tail, ...all.flatMap(([lead, { length }]) => [lead, ~(12 - length)])]),
          pivots: list.slice(0, 2 * pivots.length),
          rows: list.slice(2 * pivots.length),
          columnOrder: Int32Array.from({ length: 24 }, (_, column) => column),
        };
        const spelled = all.map(([lead, values]) => ({
          columns: Int32Array.from([lead, ...tail.slice(-values.length)]),
          values: Int32Array.from([1, ...values]),
        }));
        const { pattern, vectors } = patternOf(
          spelled.slice(0, pivots.length),
          spelled.slice(pivots.length),
          24,
        );
        const eliminator = new Eliminator();
        const { rows, essence } = eliminator.echelon(linked, vectors, { prime, essence: true });
        expect(rows).toEqual(eliminator.echelon(pattern, vectors, { prime }).rows);
        const again = eliminator.echelon(essence.pattern, vectors, { prime }).rows;
        expect(again).toEqual(
          rows.map(({ columns, values }) => ({
            columns: columns.map((column) => essence.columnOf[column]),
            values,
          })),
        );
      }),
      { numRuns: 20 },
    );
  });

  test("nested rows are the same rows, and many a tail is then the end of the first", () => {
    // Row i has a hole in the column 40 + i.
    const matrix = Array.from({ length: 30 }, (_, i) =>
      Array.from({ length: 1000 }, (_, j) =>
        j < 40 ? Number(j === i) : j === 40 + i ? 0 : 1 + ((i * j) % (prime - 1)),
      ),
    );
    const { pattern, vectors } = patternOf([], matrix.map(sparse), 1000);
    const { rows } = new Eliminator().echelon(pattern, vectors, { prime, nested: true });
    expect(rows.map((row) => dense(row, 1000).join())).toEqual(matrix.map((row) => row.join()));
    expect(new Set(rows.map(({ columns }) => columns.subarray(1).join())).size).toBe(1);
  });

  test("the essence keeps only what matters, and gives the same rows", () => {
    const pivots = [
      [1, 1, 0, 0, 0],
      [0, 0, 1, 0, 1],
    ].map(sparse);
    const rows = [
      [0, 0, 1, 0, 1],
      [1, 0, 0, 1, 0],
      [1, 0, 0, 1, 0],
    ].map(sparse);
    const { pattern, vectors } = patternOf(pivots, rows, 5);
    const eliminator = new Eliminator();
    const {
      essence,
      independent,
      rows: found,
    } = eliminator.echelon(pattern, vectors, { prime, essence: true });
    expect(independent).toEqual([1]);
    expect([...essence.columnOf]).toEqual([0, 1, -1, 2, -1]);
    expect(found.map((row) => dense(row, 5))).toEqual([[0, 1, 0, prime - 1, 0]]);
    expect(eliminator.echelon(essence.pattern, vectors, { prime }).rows[0].values).toEqual(found[0].values);
  });
});

test("values outside the range of residues are reduced", () => {
  expect(
    rank(
      [
        { columns: [1, 0], values: [-1, 14] },
        { columns: [1], values: [2 ** 40] },
      ],
      2,
      7,
    ),
  ).toBe(1);
});

test("malformed input is refused", () => {
  expect(() => rank([], 1, 32001)).toThrow("not a prime");
  expect(() => rank([{ columns: [2], values: [1] }], 2, 7)).toThrow("no column 2");
  expect(() => rank([{ columns: [0, 0], values: [1, 1] }], 2, 7)).toThrow("twice");
  expect(() => rank([{ columns: [0], values: [0.5] }], 2, 7)).toThrow("safe integer");
});

test("a matrix past WebAssembly's memory is an error of its own", () => {
  expect(() => new Eliminator().stage(2 ** 30)).toThrow(MatrixTooLargeError);
});

test("primality agrees with trial division", () => {
  const byTrial = (n) => {
    for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
    return n >= 2;
  };
  const numbers = [0, 2 ** 31 - 2000].flatMap((start) => Array.from({ length: 2000 }, (_, i) => start + i));
  expect([...numbers, 25326001].filter(isWordPrime)).toEqual(numbers.filter(byTrial));
});
