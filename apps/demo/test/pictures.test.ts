import { divides, formatTerm } from "@inv/monomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { latticeTerms, placeOf } from "../src/picture/lattice.js";
import { coneColour, PALETTES } from "../src/picture/palette.js";
import { sceneSvg, sceneTikz } from "../src/picture/scene.js";
import { sideBySide, staircaseScenes } from "../src/picture/staircase.js";
import { DIVISIONS, newWorkspace } from "../src/state/workspace.js";
import { staircase } from "../src/worker/cones.js";
import { Session } from "../src/worker/session.js";

function stairsOf(variables, terms, division, stage) {
  const text = `vars: ${variables.join()}\n${terms.map((term) => formatTerm(term, variables)).join("\n")}`;
  return staircase(new Session(newWorkspace({ text, division })), { stage, step: 0, component: 0 });
}

const termLists = fc
  .integer({ min: 2, max: 3 })
  .chain((length) =>
    fc.array(fc.array(fc.nat(3), { minLength: length, maxLength: length }), { minLength: 1, maxLength: 4 }),
  );

test("the picture shows the ideal, and a gap exactly when the set is incomplete", () =>
  fc.assert(
    fc.property(
      termLists,
      fc.constantFrom(...DIVISIONS),
      fc.constantFrom("given", "complete"),
      (terms, division, stage) => {
        const { lattice, prolongation } = stairsOf(
          ["x", "y", "z"].slice(0, terms[0].length),
          terms,
          division,
          stage,
        );
        const cells = latticeTerms(lattice.extent);
        const sides = cells.map((cell) => placeOf(lattice, cell).side);
        expect(sides.map((side) => side !== "complement")).toEqual(
          cells.map((cell) => terms.some((term) => divides(term, cell))),
        );
        expect(sides.includes("gap")).toBe(prolongation !== undefined);
        const scene = sideBySide(staircaseScenes(lattice, PALETTES.light));
        expect(sceneSvg(scene) + sceneTikz(scene)).not.toMatch(/NaN|Infinity|undefined/);
      },
    ),
    { numRuns: 50 },
  ));

test("a picture of huge exponents is cropped, and says so", () => {
  const { lattice, isCropped } = stairsOf(
    ["x", "y"],
    [
      [1000, 0],
      [0, 2],
    ],
    "janet",
    "complete",
  );
  expect([lattice.extent, lattice.cones.length, isCropped]).toEqual([[24, 6], 24, true]);
});

test("names stay text", () => {
  const { lattice } = stairsOf(["x", "y"], [[1, 1]], "janet", "given");
  const [scene] = staircaseScenes({ ...lattice, variables: ["<b>", "y"] }, PALETTES.dark);
  expect(sceneSvg(scene)).toContain("&#60;b&#62;");
  expect(sceneSvg(scene)).not.toContain("<b>");
});

test("the first 72 cones have different colours", () => {
  expect(new Set(Array.from({ length: 72 }, (_, index) => coneColour(index))).size).toBe(72);
});
