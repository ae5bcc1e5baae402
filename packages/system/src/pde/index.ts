export { readCoordinates, readDerivativeValues } from "./assignments.js";
export { pdeBasisReport } from "./basis.js";
export { compatibilityReport } from "./compatibility.js";
export { pdeHilbertReport } from "./hilbert.js";
export { sequenceReport } from "./sequence.js";
export { seriesBasisReport, seriesSolutionReport } from "./series.js";
