export type { Field } from "./fields/field.js";
export { integerGcd, lehmerMatrix } from "./fields/integer.js";
export { isPrime } from "./fields/primality.js";
export { GF, type Residue } from "./fields/prime.js";
export { QQ, type Rational, rational } from "./fields/rational.js";
export { formatSum } from "./format.js";
export {
  type Algebra,
  type ElementInput,
  FreeModule,
  type FreeModuleOptions,
  freeModule,
  type Ring,
} from "./free-module.js";
export * from "./parse/index.js";
export type { Polynomial } from "./polynomial.js";
export { polynomialRing } from "./polynomial-ring.js";
export * from "./rational-functions/index.js";
