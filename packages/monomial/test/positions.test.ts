import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedPositions } from "../src/positions.js";

test("positions come by increasing key, and equal keys stay in their order", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 100, size: "max" }), (keys) => {
      expect(sortedPositions(keys)).toEqual([...keys.keys()].sort((i, j) => keys[i] - keys[j] || i - j));
    }),
  );
});
