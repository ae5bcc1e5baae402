/**
 * The staircase in three variables: a cube for each term. The ideal and its complement fill the lattice and
 * would hide each other, so each is drawn alone, and from the side on which its steps are.
 */
import { equalTerms, type Term, termDegree, termKey, variableTerm } from "@inv/monomial";
import { type Lattice, latticeTerms, type Place, placeOf, termShape } from "./lattice.js";
import { coneColour, mix, PALETTES, type Palette } from "./palette.js";
import { arrow, circle, type Point, type Scene, type Shape } from "./scene.js";

export type Side = "ideal" | "complement";

/** One step along each variable. Not quite isometric, so that cubes behind each other do not line up. */
const STEPS: readonly Point[] = [
  [-36, 19],
  [44, 14],
  [0, -44],
];
const AXES = [0, 1, 2];
const MARGIN = 24;

/** In cubes: how far a cone stands back from its neighbours, and how far an axis passes the lattice. */
const INSET = 0.07;
const OVERHANG = 0.55;

/** How much darker the face across each variable is. */
const SHADES = [0.08, 0.2, 0];

class Space {
  /** 1 if the eye is far out, and -1 if it is behind the origin. */
  private readonly facing: number;
  private readonly places: Map<string, Place>;
  private readonly origin: Point;
  readonly size: Point;

  constructor(
    private readonly lattice: Lattice,
    side: Side,
    private readonly palette: Palette,
  ) {
    this.facing = side === "ideal" ? -1 : 1;
    const all = latticeTerms(lattice.extent).map((term): [string, Place] => [
      termKey(term),
      placeOf(lattice, term),
    ]);
    this.places = new Map(
      all.filter(([, place]) => (place.side === "complement") === (side === "complement")),
    );
    const reach = (coordinate: number, sign: number): number =>
      MARGIN +
      AXES.reduce(
        (sum, i) =>
          sum + Math.max(0, sign * this.facing * STEPS[i][coordinate]) * (lattice.extent[i] + OVERHANG),
        0,
      );
    this.origin = [reach(0, -1), reach(1, -1)];
    this.size = [reach(0, -1) + reach(0, 1), reach(1, -1) + reach(1, 1)];
  }

  at(position: readonly number[]): Point {
    const along = (coordinate: number): number =>
      this.origin[coordinate] +
      this.facing * AXES.reduce((sum, i) => sum + position[i] * STEPS[i][coordinate], 0);
    return [along(0), along(1)];
  }

  neighbour(term: Term, variable: number, step: number): Place | undefined {
    return this.places.get(termKey(term.with(variable, term[variable] + step)));
  }

  axes(): Shape[] {
    const { extent, variables } = this.lattice;
    const { grey, ink } = this.palette;
    return AXES.flatMap((i) => {
      const out = (length: number): Point => this.at([0, 0, 0].with(i, length));
      const name = termShape(out(extent[i] + OVERHANG + 0.3), variableTerm(3, i), variables, ink, 2 * MARGIN);
      const shaft: Shape = {
        kind: "line",
        points: [out(0), out(extent[i])],
        stroke: grey,
        width: 0.7,
        dashed: true,
      };
      return [shaft, ...arrow(out(extent[i]), out(extent[i] + OVERHANG), grey, 1), name];
    });
  }

  colour(place: Place, isVertex: boolean): string {
    const { paper, grey, gap } = this.palette;
    if (place.side === "gap") return mix(paper, gap, 0.14);
    if (place.side === "complement")
      return mix(paper, grey, place.cone.separation.includes(Infinity) ? 0.42 : 0.18);
    if (!isVertex) return mix(coneColour(place.cone.colour), paper, 0.36);
    return mix(coneColour(place.cone.colour), paper, place.cone.isGenerator ? 0 : 0.75);
  }

  cube(term: Term): Shape[] {
    const place = this.places.get(termKey(term));
    if (!place) return [];
    const joins = (i: number, step: number): boolean =>
      place.cone !== undefined && this.neighbour(term, i, step)?.cone === place.cone;
    const low = AXES.map((i) => term[i] + (joins(i, -1) ? 0 : INSET));
    const high = AXES.map((i) => term[i] + 1 - (joins(i, 1) ? 0 : INSET));
    const faces = AXES.filter((i) => !joins(i, this.facing));
    const isVertex = place.cone !== undefined && equalTerms(place.cone.vertex, term);
    const named = isVertex ? [2, 0, 1].find((i) => !this.neighbour(term, i, this.facing)) : undefined;
    return faces.flatMap((across) => {
      const [u, v] = AXES.filter((i) => i !== across);
      const on = (s: number, t: number): Point =>
        this.at(
          (this.facing > 0 ? high : low)
            .with(u, low[u] + s * (high[u] - low[u]))
            .with(v, low[v] + t * (high[v] - low[v])),
        );
      const fill = mix(this.colour(place, isVertex), "#141a2e", SHADES[across]);
      const face: Shape = {
        kind: "polygon",
        points: [on(0, 0), on(1, 0), on(1, 1), on(0, 1)],
        fill,
        stroke: place.cone ? mix(fill, this.palette.ink, isVertex ? 0.5 : 0.12) : this.palette.gap,
        width: isVertex ? 1.2 : 0.7,
        cell: term,
        term: place.cone && termKey(place.cone.vertex, place.cone.component),
      };
      if (across !== named) return [face, ...this.marks(term, place, [u, v], on, fill)];
      const ink = place.side === "ideal" && place.cone.isGenerator ? PALETTES.light.ink : this.palette.ink;
      return [face, termShape(on(0.5, 0.5), term, this.lattice.variables, ink, 30, 15)];
    });
  }

  /** On a face: a cross for a gap, and a chevron where a cone leaves the lattice for good. */
  marks(
    term: Term,
    { cone }: Place,
    [u, v]: number[],
    on: (s: number, t: number) => Point,
    fill: string,
  ): Shape[] {
    const stroke = cone ? mix(fill, this.palette.ink, 0.55) : this.palette.gap;
    const line = (...points: Point[]): Shape => ({ kind: "line", points, stroke, width: 1.4 });
    if (!cone) return [line(on(0.35, 0.35), on(0.65, 0.65)), line(on(0.35, 0.65), on(0.65, 0.35))];
    const leaves = (i: number): boolean =>
      cone.separation[i] === Infinity && term[i] === this.lattice.extent[i] - 1;
    return [
      ...(leaves(u) ? [line(on(0.72, 0.38), on(0.88, 0.5), on(0.72, 0.62))] : []),
      ...(leaves(v) ? [line(on(0.38, 0.72), on(0.5, 0.88), on(0.62, 0.72))] : []),
    ];
  }

  /** Drawn over everything, since its end may lie inside the solid. */
  prolongation(): Shape[] {
    const { prolongation } = this.lattice;
    const place = prolongation && this.places.get(termKey(prolongation.product));
    if (!prolongation || !place) return [];
    const { term, product, variable } = prolongation;
    const across = variable === 2 ? 0 : 2;
    const on = (cube: Term, by: number): Point =>
      this.at(cube.map((exponent, i) => exponent + (i === across ? INSET : i === variable ? 0.5 + by : 0.5)));
    const stroke = place.side === "gap" ? this.palette.gap : this.palette.ink;
    return [
      ...arrow(on(term, 0.3), on(product, -0.25), stroke, 3),
      circle(on(product, 0), 10, { stroke, width: 3 }),
    ];
  }

  shapes(): Shape[] {
    const backToFront = latticeTerms(this.lattice.extent).sort(
      (a, b) => this.facing * (termDegree(a) - termDegree(b)),
    );
    const cubes = backToFront.flatMap((term) => this.cube(term));
    return this.facing > 0 ? [...this.axes(), ...cubes] : [...cubes, ...this.axes(), ...this.prolongation()];
  }
}

export function spaceScene(lattice: Lattice, side: Side, palette: Palette): Scene {
  const space = new Space(lattice, side, palette);
  const title = side === "ideal" ? "The ideal, seen from the origin" : "Its complement, seen from outside";
  return { title, width: space.size[0], height: space.size[1], shapes: space.shapes() };
}
