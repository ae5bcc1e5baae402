/**
 * The staircase in three variables: a cube for each term. The ideal and its complement fill the lattice and
 * would hide each other, so each is drawn alone. Both pictures put a term in the same place, but the ideal is
 * seen from the far end of the line of sight, since its steps face the origin.
 */
import { equalTerms, type Term, termKey, variableTerm } from "@inv/monomial";
import { termShape } from "./labels.js";
import { type Lattice, latticeTerms, type Place, placeOf } from "./lattice.js";
import { coneColour, mix, PALETTES, type Palette } from "./palette.js";
import { arrow, circle, type Point, type Scene, type Shape } from "./scene.js";

export type Side = "ideal" | "complement";

/** In degrees: the turn about the third axis, from the first towards the second, and the height above them. */
export interface Camera {
  readonly azimuth: number;
  readonly elevation: number;
}

/** Not quite isometric, so that cubes behind each other do not line up. */
export const FIRST_CAMERA: Camera = { azimuth: 39, elevation: 27 };

const AXES = [0, 1, 2];

/** In pixels. */
const EDGE = 56;
const MARGIN = 20;

/** In cubes: how far a cone stands back from its neighbours, and how far an axis passes the lattice. */
const INSET = 0.07;
const OVERHANG = 0.55;

/** How much darker the face across each variable is. The light comes from above, so an underside is darkest. */
const SHADES = [0.08, 0.2, 0];
const SHADES_FROM_BELOW = [0.13, 0, 0.32];

/** A face that is seen at a flatter angle has no room for a name. */
const LEAST_SLANT = 0.25;

class Space {
  /** One step along each variable, on the paper. */
  private readonly steps: readonly Point[];
  /** The unit vector towards the eye. */
  private readonly eye: readonly number[];
  private readonly places: Map<string, Place>;
  readonly size: Point;

  constructor(
    private readonly lattice: Lattice,
    side: Side,
    private readonly palette: Palette,
    camera: Camera,
  ) {
    const [a, e] = [camera.azimuth, camera.elevation].map((degrees) => (degrees * Math.PI) / 180);
    const { sin, cos } = Math;
    this.steps = [
      [-sin(a), sin(e) * cos(a)],
      [cos(a), sin(e) * sin(a)],
      [0, -cos(e)],
    ];
    this.eye = [cos(e) * cos(a), cos(e) * sin(a), sin(e)].map((part) => (side === "ideal" ? -part : part));
    const all = latticeTerms(lattice.extent).map((term): [string, Place] => [
      termKey(term),
      placeOf(lattice, term),
    ]);
    this.places = new Map(
      all.filter(([, place]) => (place.side === "complement") === (side === "complement")),
    );
    // The frame has room for every azimuth, so that the picture keeps its size while it turns.
    const [x, y, z] = lattice.extent;
    const across = Math.hypot(x, y) + 2 * OVERHANG;
    const up = Math.abs(sin(e)) * Math.hypot(x, y) + cos(e) * z + 2 * OVERHANG;
    this.size = [Math.round(EDGE * across) + 2 * MARGIN, Math.round(EDGE * up) + 2 * MARGIN];
  }

  at(position: readonly number[]): Point {
    const along = (coordinate: number): number =>
      AXES.reduce(
        (sum, i) => sum + EDGE * (position[i] - this.lattice.extent[i] / 2) * this.steps[i][coordinate],
        this.size[coordinate] / 2,
      );
    return [along(0), along(1)];
  }

  /** 1 if the eye sees the far side of a cube along this variable, and -1 if it sees the side of the origin. */
  facing(variable: number): number {
    return this.eye[variable] < 0 ? -1 : 1;
  }

  neighbour(term: Term, variable: number, step: number): Place | undefined {
    return this.places.get(termKey(term.with(variable, term[variable] + step)));
  }

  /** An axis is an edge of the lattice, and lies in front if one of its two walls faces the eye. */
  axes(inFront: boolean): Shape[] {
    const { extent, variables } = this.lattice;
    const { grey, ink } = this.palette;
    const isInFront = (i: number): boolean => AXES.some((j) => j !== i && this.facing(j) < 0);
    return AXES.filter((i) => isInFront(i) === inFront).flatMap((i) => {
      const out = (length: number): Point => this.at([0, 0, 0].with(i, length));
      const name = termShape(
        out(extent[i] + OVERHANG + 0.2),
        variableTerm(3, i),
        { variables },
        ink,
        2 * MARGIN,
      );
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
    const faces = AXES.filter((i) => !joins(i, this.facing(i)));
    const isVertex = place.cone !== undefined && equalTerms(place.cone.vertex, term);
    const isFree = (i: number): boolean =>
      Math.abs(this.eye[i]) > LEAST_SLANT && !this.neighbour(term, i, this.facing(i));
    const isBelow = this.facing(2) < 0;
    const named = isVertex ? (isBelow ? [1, 0, 2] : [2, 0, 1]).find(isFree) : undefined;
    return faces.flatMap((across) => {
      const [u, v] = AXES.filter((i) => i !== across);
      const on = (s: number, t: number): Point =>
        this.at(
          (this.facing(across) > 0 ? high : low)
            .with(u, low[u] + s * (high[u] - low[u]))
            .with(v, low[v] + t * (high[v] - low[v])),
        );
      const fill = mix(
        this.colour(place, isVertex),
        "#141a2e",
        (isBelow ? SHADES_FROM_BELOW : SHADES)[across],
      );
      const face: Shape = {
        kind: "polygon",
        points: [on(0, 0), on(1, 0), on(1, 1), on(0, 1)],
        fill,
        stroke: place.cone ? mix(fill, this.palette.ink, isVertex ? 0.5 : 0.12) : this.palette.gap,
        width: isVertex ? 1.2 : 0.7,
        cell: term,
        term: place.cone && termKey(place.cone.vertex, place.cone.component),
        isVertex: isVertex && place.side === "ideal" && across === faces[0],
      };
      if (across !== named) return [face, ...this.marks(term, place, [u, v], on, fill)];
      const ink = place.side === "ideal" && place.cone.isGenerator ? PALETTES.light.ink : this.palette.ink;
      return [face, termShape(on(0.5, 0.5), term, this.lattice, ink, 36, 16)];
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

  /** The prolongation and the marked term. They are drawn over everything, since they may lie inside the solid. */
  pointers(): Shape[] {
    const { prolongation, marked = prolongation?.product } = this.lattice;
    const place = marked && this.places.get(termKey(marked));
    if (!marked || !place) return [];
    const across = prolongation?.variable === 2 ? 0 : 2;
    const on = (cube: Term, by: number): Point =>
      this.at(
        cube.map((exponent, i) => {
          if (i === across) return exponent + 0.5 + this.facing(i) * (0.5 - INSET);
          return exponent + 0.5 + (i === prolongation?.variable ? by : 0);
        }),
      );
    const stroke = place.side === "gap" ? this.palette.gap : this.palette.ink;
    return [
      ...(prolongation ? arrow(on(prolongation.term, 0.3), on(marked, -0.25), stroke, 3) : []),
      circle(on(marked, 0), 10, { stroke, width: 3 }),
    ];
  }

  shapes(): Shape[] {
    const nearness = (term: Term): number => AXES.reduce((sum, i) => sum + this.facing(i) * term[i], 0);
    const backToFront = latticeTerms(this.lattice.extent).sort((a, b) => nearness(a) - nearness(b));
    const cubes = backToFront.flatMap((term) => this.cube(term));
    return [...this.axes(false), ...cubes, ...this.axes(true), ...this.pointers()];
  }
}

export function spaceScene(lattice: Lattice, side: Side, palette: Palette, camera: Camera): Scene {
  const space = new Space(lattice, side, palette, camera);
  const titles =
    lattice.unknown === undefined
      ? { ideal: "The ideal", complement: "Its complement" }
      : { ideal: "Principal", complement: "Parametric" };
  return { title: titles[side], width: space.size[0], height: space.size[1], shapes: space.shapes() };
}
