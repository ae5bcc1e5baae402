// For our own packages. Nothing here falls under the promise that exports keep working.

export type { Piece } from "./layout/json.js";
export { type Naming, termNames } from "./picture/labels.js";
export {
  cropped,
  type Lattice,
  latticeExtent,
  latticeTerms,
  outsideCones,
  type PaintedCone,
  paintCones,
  placeOf,
} from "./picture/lattice.js";
export { coneColour, mix, PALETTES, type Palette, type Theme } from "./picture/palette.js";
export {
  circle,
  type Label,
  type Point,
  type Scene,
  type Shape,
  sceneSvg,
  sceneTikz,
} from "./picture/scene.js";
export { type Camera, FIRST_CAMERA } from "./picture/space.js";
export { sideBySide, staircaseScenes } from "./picture/staircase.js";
export { rawPieces } from "./report.js";
