import { barCode, countOrderings, janetCompleteness } from "@inv/barcode";

// Not complete in this order of the variables, but complete in two others.
const terms = [
  [0, 0, 2],
  [0, 1, 1],
  [0, 2, 0],
  [1, 0, 1],
  [2, 1, 0],
];
const complete: boolean = janetCompleteness(barCode(terms)).complete;
console.log(`complete: ${complete}, orderings: ${countOrderings(terms)}`);
