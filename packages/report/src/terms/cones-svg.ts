import { type Cone, InputError, LimitError, lex, minimalGenerators, type Term } from "@inv/monomial";
import type { Naming } from "../picture/labels.js";
import { type Lattice, latticeExtent, outsideCones, paintCones } from "../picture/lattice.js";
import { PALETTES } from "../picture/palette.js";
import { type Scene, sceneSvg } from "../picture/scene.js";
import { sideBySide, staircaseScenes } from "../picture/staircase.js";

/** The greatest exponents that leave the lattice readable, in two variables and in three. */
const MAX_IN_PLANE = 60;
const MAX_IN_SPACE = 20;

/** What a picture shows beside the cones. By default the minimal vertices are the generators. */
type Extras = Naming & Partial<Pick<Lattice, "generators" | "prolongation" | "marked">>;

/** The whole staircase, for a file: where the page would crop it, it is refused. */
export function conesScene(cones: readonly Cone[], extras: Extras): Scene {
  const { length } = extras.variables;
  if (length !== 2 && length !== 3) {
    throw new InputError(`cones can be drawn in two or three variables, and there are ${length}`, {
      hint: "inv barcode, inv tree and inv graph draw any number of variables",
    });
  }
  const vertices = cones.map(({ vertex }) => vertex);
  const shown = extras.marked ? [...vertices, extras.marked] : vertices;
  const limit = length === 2 ? MAX_IN_PLANE : MAX_IN_SPACE;
  if (shown.some((term) => term.some((exponent) => exponent > limit))) {
    throw new LimitError("exponent", `a picture of cones has a limit of ${limit} on exponents`, {
      hint: "inv barcode draws terms of any degree",
    });
  }
  // In one order, so that a generator has one colour in the pictures of a set and of its completions.
  const generators = (extras.generators ?? minimalGenerators(vertices)).toSorted((a, b) => lex.compare(b, a));
  const extent = latticeExtent(shown, length, Infinity);
  const complement = outsideCones(generators, length, cones[0]?.component ?? 0);
  const lattice = { ...extras, extent, generators, cones: paintCones(cones, generators), complement };
  return sideBySide(staircaseScenes(lattice, PALETTES.light));
}

/**
 * The cones of one component in the lattice of terms in two or three variables, beside those of the complement.
 * A cross is a multiple of a vertex that lies in no cone. A ring surrounds `marked`.
 */
export function conesSvg(cones: readonly Cone[], variables: readonly string[], marked?: Term): string {
  return sceneSvg(conesScene(cones, { variables, marked }));
}
