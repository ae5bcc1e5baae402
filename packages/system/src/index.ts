export { type BasisReportOptions, basisReport, groebnerReport } from "./basis/basis.js";
export { compareReport, type NamedComparison } from "./basis/compare.js";
export { reduceReport } from "./basis/reduce.js";
export * from "./homology/index.js";
export * from "./pde/index.js";
export { decodeText } from "./read/decode.js";
export { type ReadOptions, readSystem, type System } from "./read/system.js";
export { describeError, type Paint } from "./report/error.js";
export type { Json, JsonObject } from "./report/json.js";
export { capitalised, counted, describeModule, separationLatex } from "./report/notation.js";
export {
  type Format,
  type Lines,
  type OptionalFormat,
  type Report,
  render,
  renderToString,
} from "./report/report.js";
export * from "./terms/index.js";
export { type SystemFormats, systemFormats } from "./write/formats.js";
