import type { Lattice } from "./lattice.js";
import type { Palette } from "./palette.js";
import { planeScene } from "./plane.js";
import type { Point, Scene, Shape } from "./scene.js";
import { FIRST_CAMERA, spaceScene } from "./space.js";

/** One picture in two variables, and in three one for the ideal and one for its complement. */
export function staircaseScenes(lattice: Lattice, palette: Palette, camera = FIRST_CAMERA): Scene[] {
  if (lattice.variables.length === 2) return [planeScene(lattice, palette)];
  return [spaceScene(lattice, "ideal", palette, camera), spaceScene(lattice, "complement", palette, camera)];
}

function movedRight(shape: Shape, distance: number): Shape {
  const move = ([x, y]: Point): Point => [x + distance, y];
  if (shape.kind === "label") return { ...shape, at: move(shape.at) };
  return shape.kind === "box"
    ? { ...shape, from: move(shape.from), to: move(shape.to) }
    : { ...shape, points: shape.points.map(move) };
}

/** The pictures as one, for a download. */
export function sideBySide(scenes: readonly Scene[]): Scene {
  return scenes.reduce((left, right) => ({
    title: `${left.title}. ${right.title}`,
    width: left.width + right.width,
    height: Math.max(left.height, right.height),
    shapes: [...left.shapes, ...right.shapes.map((shape) => movedRight(shape, left.width))],
  }));
}
