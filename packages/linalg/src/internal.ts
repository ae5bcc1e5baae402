// For our own packages. Nothing here falls under the promise that exports keep working.

export { copyWords } from "./copy.js";
export { BlockMatrix } from "./dense.js";
export { gcdWith } from "./gcds.js";
export { WordUnivariate } from "./polynomials.js";
export { blockSweeper, sharedEliminator } from "./threads.js";
export { WidePrime } from "./wide-prime.js";
