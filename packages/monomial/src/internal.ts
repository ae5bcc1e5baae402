// For our own packages. Nothing here falls under the promise that exports keep working.

export {
  checkList,
  checkNatural,
  checkOptions,
  describeValue,
  editDistance,
  wholeNumber,
} from "./arguments.js";
export { orderOf } from "./general-order.js";
export { hintWithFlags } from "./hints.js";
export { bindMethods, jsonData, withJson } from "./objects.js";
export { sortedPositions } from "./positions.js";
export { slices } from "./slices.js";
