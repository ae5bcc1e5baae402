export { type CompletionOptions, InfiniteCompletionError, minimalCompletion } from "./completion.js";
export { complementCones, idealCones } from "./cones.js";
export type { DivisorIndex, InvolutiveDivision, Obstruction } from "./division.js";
export { janet, janetLike } from "./divisions/janet.js";
export { pommaret } from "./divisions/pommaret.js";
export { thomas } from "./divisions/thomas.js";
export { assertDivision, divisorIndex, separate } from "./separate.js";
