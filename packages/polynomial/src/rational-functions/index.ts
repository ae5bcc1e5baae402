export type { RationalFunction } from "./arithmetic.js";
export { type Assumed, assumedFactors } from "./assumptions.js";
export { type RationalFunctionField, rationalFunctionField } from "./field.js";
