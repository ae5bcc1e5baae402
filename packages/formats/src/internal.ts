// For our own packages. Nothing here falls under the promise that exports keep working.

export { readElements } from "./read/elements.js";
export { readHeader } from "./read/header.js";
export { isSystemFile } from "./read/recognise.js";
export { withHeaderLine } from "./write/header.js";
export { componentRanking } from "./write/ranking.js";
