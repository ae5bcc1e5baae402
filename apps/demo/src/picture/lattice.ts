import { termLabel } from "@inv/barcode";
import type { Prolongation } from "@inv/division";
import { type Cone, inCone, latexTerm, type Term } from "@inv/monomial";
import type { Label, Point } from "./scene.js";

/** A cone of the ideal. Its vertex is a generator, or was added by the completion. */
export interface PaintedCone extends Cone {
  readonly colour: number;
  readonly isGenerator: boolean;
}

/** The terms whose exponents are below `extent`, and the cones that start among them. */
export interface Lattice {
  readonly variables: readonly string[];
  readonly extent: readonly number[];
  /** One that is a multiple of another may be no vertex of the completion. */
  readonly generators: readonly Term[];
  readonly cones: readonly PaintedCone[];
  readonly complement: readonly Cone[];
  /** To be drawn as an arrow. */
  readonly prolongation?: Prolongation;
}

/** Where a term lies. A gap is in the ideal, but in none of its cones. */
export type Place =
  | { readonly side: "ideal"; readonly cone: PaintedCone }
  | { readonly side: "complement"; readonly cone: Cone }
  | { readonly side: "gap"; readonly cone?: undefined };

/** Room for the terms and a margin that shows which cones go on, as far as labels stay readable. */
export function latticeExtent(terms: readonly Term[], variableCount: number): number[] {
  const [least, margin, most] = variableCount === 2 ? [[8, 6], 3, 24] : [[4, 4, 4], 2, 10];
  return least.map((size, i) =>
    Math.min(
      most,
      terms.reduce((extent, term) => Math.max(extent, term[i] + margin), size),
    ),
  );
}

export function latticeTerms(extent: readonly number[]): Term[] {
  return extent.reduce<Term[]>(
    (terms, size) =>
      terms.flatMap((term) => Array.from({ length: size }, (_, exponent) => [...term, exponent])),
    [[]],
  );
}

export function placeOf({ cones, complement }: Lattice, term: Term): Place {
  const holds = ({ vertex, separation }: Cone): boolean => inCone(vertex, separation, term);
  // Pommaret cones can nest, and then the inner one is the one to show.
  const inside = cones
    .filter(holds)
    .reduce<PaintedCone | undefined>(
      (outer, cone) => (!outer || inCone(outer.vertex, outer.separation, cone.vertex) ? cone : outer),
      undefined,
    );
  if (inside) return { side: "ideal", cone: inside };
  const outside = complement.find(holds);
  return outside ? { side: "complement", cone: outside } : { side: "gap" };
}

/** A term around a point, small enough to fit `room` pixels. */
export function termShape(
  at: Point,
  term: Term,
  variables: readonly string[],
  fill: string,
  room: number,
  greatest = 18,
): Label {
  const text = termLabel(term, variables);
  const width = Array.from(text).reduce(
    (sum, character) => sum + (/\p{No}/u.test(character) ? 0.36 : 0.5),
    0,
  );
  return {
    kind: "label",
    at,
    text,
    latex: latexTerm(term, variables),
    size: Math.min(greatest, room / width),
    fill,
    isMath: true,
  };
}
