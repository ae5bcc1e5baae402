export { bettiReport } from "./betti.js";
export { recordingDivisors } from "./divisors.js";
export { type HilbertReport, type HilbertReportOptions, hilbertReport } from "./hilbert.js";
export { invariantsReport } from "./invariants.js";
export type { Fact } from "./parts.js";
export { quickestBasis } from "./quickest-basis.js";
export { ranksReport, resolutionReport, syzygiesReport } from "./resolution.js";
