import fc from "fast-check";
import { expect, test } from "vitest";
import { renderToString } from "../src/index.js";
import { sparseMatrix } from "../src/layout/sparse-json.js";

test("a sparse matrix is written as the list of rows that it is", () => {
  const matrices = fc.nat(4).chain((width) =>
    fc.array(
      fc.array(fc.constantFrom("0", "0", "x", '"', "xθ\n", "y + ".repeat(9000)), {
        minLength: width,
        maxLength: width,
      }),
    ),
  );
  fc.assert(
    fc.property(matrices, (rows) => {
      const matrix = () =>
        sparseMatrix(rows, rows[0]?.length ?? 0, (row, put) => {
          for (const [column, text] of row.entries()) if (text !== "0") put(column, text);
        });
      expect([...matrix()]).toEqual(rows);
      expect(renderToString({ json: () => ({ rows: matrix() }) }, "json")).toBe(
        `${JSON.stringify({ rows })}\n`,
      );
    }),
  );
});
