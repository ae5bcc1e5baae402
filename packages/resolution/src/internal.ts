// For our own packages. Nothing here falls under the promise that exports keep working.
export { unsortedResolution } from "./minimal-resolution.js";
export { gradingAtHome, workingBasis } from "./quickest-basis.js";
export { rotatedRows } from "./rotation.js";
