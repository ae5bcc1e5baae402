// For our own packages. Nothing here falls under the promise that exports keep working.

export { clearedSums, type Presentation, presentationOf, type Sum } from "./extensions/presentation.js";
export { uncheckedField } from "./fields/checked.js";
export { hasPlainFormat } from "./format.js";
export { elementJson, own, scalarJson } from "./membership.js";
export { withJsonOver } from "./rational-functions/assumptions.js";
export { termValues, type WordField } from "./rational-functions/images.js";
export { Interpolation, solveVandermonde } from "./rational-functions/interpolation.js";
export * from "./rational-functions/parts.js";
export { restoreModule } from "./restore.js";
export { shortened } from "./shortened.js";
