/** The staircase in two variables: a square for each term, the greater variable to the right. */
import {
  type Cone,
  multiplicativeVariables,
  type Term,
  termDegree,
  termKey,
  variableTerm,
} from "@inv/monomial";
import { termShape } from "./labels.js";
import { type Lattice, latticeTerms, type PaintedCone, placeOf } from "./lattice.js";
import { coneColour, mix, PALETTES, type Palette } from "./palette.js";
import { arrow, circle, type Point, type Scene, type Shape } from "./scene.js";

const CELL = 62;
const MARGIN = 44;

/** In cells: between the edge of a cell and that of its cone. */
const INSET = 0.065;

class Plane {
  constructor(
    private readonly lattice: Lattice,
    private readonly palette: Palette,
  ) {}

  /** The square of the term (i, j) reaches from (i, j) to (i + 1, j + 1). */
  at(i: number, j: number): Point {
    return [MARGIN + CELL * i, 4 + CELL * (this.lattice.extent[1] - j)];
  }

  centre([i, j]: Term): Point {
    return this.at(i + 0.5, j + 0.5);
  }

  box(
    [i, j]: Term,
    [width, height]: readonly number[],
    inset = INSET,
  ): { kind: "box"; from: Point; to: Point; radius: number } {
    const [right, top] = this.lattice.extent;
    const to = this.at(Math.min(i + width, right) - inset, Math.min(j + height, top) - inset);
    return { kind: "box", from: this.at(i + inset, j + inset), to, radius: 9 };
  }

  axes(): Shape[] {
    const { extent } = this.lattice;
    return extent.flatMap((size, variable) =>
      Array.from({ length: size }, (_, exponent) => {
        const at = variable === 0 ? this.at(exponent + 0.5, -0.3) : this.at(-0.32, exponent + 0.5);
        return termShape(
          at,
          variableTerm(2, variable, exponent),
          this.lattice,
          this.palette.grey,
          variable === 0 ? CELL - 8 : MARGIN - 8,
        );
      }),
    );
  }

  /** An arrow runs from the vertex along each multiplicative variable. */
  rays({ vertex, separation }: Cone, stroke: string): Shape[] {
    return multiplicativeVariables(separation).flatMap((variable) => {
      const along = (position: number): Point =>
        variable === 0 ? this.at(position, vertex[1] + 0.5) : this.at(vertex[0] + 0.5, position);
      const start = vertex[variable] + 1 - INSET;
      const end = this.lattice.extent[variable] - 0.2;
      return start < end ? arrow(along(start), along(end), stroke) : [];
    });
  }

  outsideCone(cone: Cone): Shape[] {
    const { vertex, separation, component } = cone;
    const { paper, grey } = this.palette;
    return [
      {
        ...this.box(vertex, separation),
        fill: mix(paper, grey, 0.07),
        stroke: mix(paper, grey, 0.35),
        term: termKey(vertex, component),
      },
      ...this.rays(cone, grey),
      termShape(this.centre(vertex), vertex, this.lattice, grey, CELL - 16),
    ];
  }

  /** A generator is a solid tile, and a term that the completion added is an outlined one. */
  insideCone(cone: PaintedCone): Shape[] {
    const { vertex, separation, component, isGenerator } = cone;
    const { paper, ink } = this.palette;
    const colour = coneColour(cone.colour);
    const term = termKey(vertex, component);
    const tile = isGenerator
      ? { fill: colour }
      : { fill: mix(paper, colour, 0.1), stroke: colour, width: 2.5 };
    return [
      { ...this.box(vertex, separation), fill: colour, opacity: 0.3, term },
      ...this.rays(cone, mix(colour, ink, 0.25)),
      { ...this.box(vertex, [1, 1], isGenerator ? INSET : INSET + 0.02), ...tile, term, isVertex: true },
      termShape(this.centre(vertex), vertex, this.lattice, isGenerator ? PALETTES.light.ink : ink, CELL - 18),
    ];
  }

  /** A dot for a term in a cone, and a cross for one in a gap. */
  mark(term: Term): Shape[] {
    const { paper, ink, grey, gap } = this.palette;
    const place = placeOf(this.lattice, term);
    const [x, y] = this.centre(term);
    if (place.side === "gap") {
      const strokes = [1, -1].map(
        (sign): Shape => ({
          kind: "line",
          points: [
            [x - 6, y - 6 * sign],
            [x + 6, y + 6 * sign],
          ],
          stroke: gap,
          width: 2,
        }),
      );
      return [
        {
          ...this.box(term, [1, 1], 0.1),
          fill: mix(paper, gap, 0.06),
          stroke: mix(paper, gap, 0.6),
          dashed: true,
        },
        ...strokes,
      ];
    }
    if (termDegree(term) === termDegree(place.cone.vertex)) return [];
    return [
      circle([x, y], 3, {
        fill: place.side === "ideal" ? mix(coneColour(place.cone.colour), ink, 0.25) : grey,
      }),
    ];
  }

  /** The line between the ideal and its complement. */
  boundary(): Shape[] {
    const [right, top] = this.lattice.extent;
    const corners = this.lattice.cones
      .map(({ vertex }) => vertex)
      .toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    const points: Point[] = [];
    let height = top;
    for (const [i, j] of corners) {
      if (j >= height) continue;
      if (i > 0) points.push(this.at(i, height));
      points.push(this.at(i, j));
      height = j;
    }
    if (height > 0 && height < top) points.push(this.at(right, height));
    return points.length > 1 ? [{ kind: "line", points, stroke: this.palette.ink, width: 2.5 }] : [];
  }

  prolongation(): Shape[] {
    const { prolongation, extent } = this.lattice;
    if (!prolongation || prolongation.product.some((exponent, i) => exponent >= extent[i])) return [];
    const { term, product, variable } = prolongation;
    const stroke = placeOf(this.lattice, product).side === "gap" ? this.palette.gap : this.palette.ink;
    const moved = (from: Term, by: number): Point => this.centre(from.with(variable, from[variable] + by));
    return [
      { ...this.box(product, [1, 1]), stroke, width: 3 },
      ...arrow(moved(term, 0.33), moved(product, -0.26), stroke, 3),
    ];
  }

  ring(): Shape[] {
    const { marked, prolongation } = this.lattice;
    return marked && !prolongation
      ? [circle(this.centre(marked), 22, { stroke: this.palette.ink, width: 2.5 })]
      : [];
  }

  target(cell: Term): Shape {
    const { cone } = placeOf(this.lattice, cell);
    return {
      ...this.box(cell, [1, 1], 0),
      fill: this.palette.ink,
      opacity: 0,
      cell,
      term: cone && termKey(cone.vertex, cone.component),
    };
  }
}

export function planeScene(lattice: Lattice, palette: Palette): Scene {
  const plane = new Plane(lattice, palette);
  const { extent, cones, complement } = lattice;
  const terms = latticeTerms(extent);
  return {
    title: "The staircase, with the cones of the ideal and of its complement",
    width: MARGIN + CELL * extent[0] + 4,
    height: MARGIN + CELL * extent[1] + 4,
    shapes: [
      ...plane.axes(),
      ...complement.flatMap((cone) => plane.outsideCone(cone)),
      ...cones
        .toSorted((a, b) => termDegree(a.vertex) - termDegree(b.vertex))
        .flatMap((cone) => plane.insideCone(cone)),
      ...terms.flatMap((term) => plane.mark(term)),
      ...plane.boundary(),
      ...plane.prolongation(),
      ...plane.ring(),
      ...terms.map((term) => plane.target(term)),
    ],
  };
}
