export type { GroebnerBasis, InvolutiveBasis, Representation } from "./basis.js";
export {
  type CompareOptions,
  type Comparison,
  type ComparisonRow,
  compareDivisions,
  mergeComparisons,
} from "./compare.js";
export { groebnerBasis, involutiveBasis } from "./compute.js";
export { type RegularCoordinates, regularCoordinates } from "./coordinates.js";
export type { Algorithm, BasisOptions, Certainty, Statistics } from "./options.js";
export type { Pool, Task } from "./pool.js";
export { type DivisorOf, type Quotient, Reducer } from "./reduction/reducer.js";
