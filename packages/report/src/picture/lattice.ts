import { complementCones, type Prolongation } from "@inv/division";
import { type Cone, type Control, deglex, inCone, type Term, termKey } from "@inv/monomial";
import type { Naming } from "./labels.js";

/** A cone of the ideal. Its vertex is a generator, or was added by the completion. */
export interface PaintedCone extends Cone {
  readonly colour: number;
  readonly isGenerator: boolean;
}

/** The terms whose exponents are below `extent`, and the cones that start among them. */
export interface Lattice extends Naming {
  readonly extent: readonly number[];
  /** One that is a multiple of another may be no vertex of the completion. */
  readonly generators: readonly Term[];
  readonly cones: readonly PaintedCone[];
  readonly complement: readonly Cone[];
  /** To be drawn as an arrow. */
  readonly prolongation?: Prolongation | undefined;
  /** To be ringed. It is the product of the prolongation, if there is one. */
  readonly marked?: Term | undefined;
}

/** Where a term lies. A gap is in the ideal, but in none of its cones. */
export type Place =
  | { readonly side: "ideal"; readonly cone: PaintedCone }
  | { readonly side: "complement"; readonly cone: Cone }
  | { readonly side: "gap"; readonly cone?: undefined };

/** Room for the terms and a margin that shows which cones go on. By default it stops where labels get too small. */
export function latticeExtent(
  terms: readonly Term[],
  variableCount: number,
  most = variableCount === 2 ? 24 : 10,
): number[] {
  const [least, margin] = variableCount === 2 ? [[8, 6], 3] : [[4, 4, 4], 2];
  const reach = (size: number, i: number): number =>
    terms.reduce((extent, term) => Math.max(extent, term[i] + margin), size);
  return least.map((size, i) => Math.min(most, reach(size, i)));
}

/** Generators take the first colours and added terms the next, so that a cone keeps its colour as the set grows. */
export function paintCones(cones: readonly Cone[], generators: readonly Term[]): PaintedCone[] {
  const given = new Map(generators.map((term, position) => [termKey(term), position]));
  const rank = ({ vertex }: Cone): number => given.get(termKey(vertex)) ?? given.size;
  let next = given.size;
  return cones
    .toSorted((a, b) => rank(a) - rank(b) || deglex.compare(a.vertex, b.vertex))
    .map((cone) => {
      const position = given.get(termKey(cone.vertex));
      return { ...cone, colour: position ?? next++, isGenerator: position !== undefined };
    });
}

/** Keeps the cones that start in sight. */
export function cropped(all: Lattice): Lattice {
  const inSight = ({ vertex }: Cone): boolean => vertex.every((exponent, i) => exponent < all.extent[i]);
  return { ...all, cones: all.cones.filter(inSight), complement: all.complement.filter(inSight) };
}

/** Janet's decomposition of the terms of one component that no generator divides. */
export function outsideCones(
  generators: readonly Term[],
  variableCount: number,
  component: number,
  control?: Control,
): Cone[] {
  const leads = generators.map((term) => ({ term, component: 0 }));
  return complementCones(leads, variableCount, 1, control).map((cone) => ({ ...cone, component }));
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
