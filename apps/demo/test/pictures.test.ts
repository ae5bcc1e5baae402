import { divides, formatTerm } from "@inv/monomial";
import {
  coneColour,
  latticeTerms,
  PALETTES,
  placeOf,
  sceneSvg,
  sceneTikz,
  sideBySide,
  staircaseScenes,
} from "@inv/report/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plotScene } from "../src/picture/plot.js";
import { DIVISIONS, newWorkspace } from "../src/state/workspace.js";
import { staircases } from "../src/worker/cones.js";
import { plot } from "../src/worker/points.js";
import { Session } from "../src/worker/session.js";

function stairsOf(variables, terms, division, stage) {
  const text = `vars: ${variables.join()}\n${terms.map((term) => formatTerm(term, variables)).join("\n")}`;
  return staircases(new Session(newWorkspace({ text })), {
    stage,
    step: 0,
    component: 0,
    divisions: [division],
  })[0];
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
      fc.record({
        azimuth: fc.integer({ min: -360, max: 360 }),
        elevation: fc.integer({ min: -80, max: 80 }),
      }),
      (terms, division, stage, camera) => {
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
        const scene = sideBySide(staircaseScenes(lattice, PALETTES.light, camera));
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

test("two divisions share one lattice, and each has its own cones", () => {
  const session = new Session(newWorkspace({ text: "x^4, x^2*y^2, y^3" }));
  const [janet, thomas] = staircases(session, {
    stage: "complete",
    step: 0,
    component: 0,
    divisions: ["janet", "thomas"],
  });
  expect([janet.coneCount, thomas.coneCount]).toEqual([5, 10]);
  expect(janet.lattice.extent).toEqual(thomas.lattice.extent);
});

test("in space, the ideal and its complement have the same axes, however they are turned", () => {
  const { lattice } = stairsOf(["p", "q", "r"], [[1, 1, 1]], "janet", "given");
  for (const camera of [undefined, { azimuth: 200, elevation: -30 }]) {
    const [ideal, complement] = staircaseScenes({ ...lattice, unknown: "u" }, PALETTES.light, camera).map(
      ({ shapes }) => ["p", "q", "r"].map((name) => shapes.find(({ text }) => text === name).at),
    );
    expect(ideal).toEqual(complement);
  }
});

const plotOf = (text) => plot(new Session(newWorkspace({ text: `vars: x, y\n${text}` })));

test("the plotted curves hold their equations, and the points lie on both", () => {
  const { curves, points } = plotOf("x^2 + y^2 = 4, x*y = 1");
  const residues = [([x, y]) => x * x + y * y - 4, ([x, y]) => x * y - 1];
  expect([curves.map((branches) => branches.length > 0), points.length]).toEqual([[true, true], 4]);
  for (const [i, residue] of residues.entries())
    for (const point of [...curves[i].flat(), ...points]) expect(Math.abs(residue(point))).toBeLessThan(0.01);
});

test("a plot finds a distant curve, and survives any numbers", () => {
  expect(plotOf("x^2 + y^2 = 10000").curves[0]).not.toEqual([]);
  for (const text of [
    "0",
    "1",
    "x, y",
    "x - 10^400, y",
    "10^400*x - 1, y",
    "x^2000 - y",
    "x^2 + 1, y",
    "(x - 1)*(x - 1 - 1/10^30), y",
  ])
    expect(sceneSvg(plotScene(plotOf(text), PALETTES.light)), text).not.toMatch(/NaN|Infinity/);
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
