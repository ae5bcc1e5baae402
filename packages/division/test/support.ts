import { inCone } from "@inv/monomial";

export { box, gaps, janetPowers, read, termSets } from "../../barcode/test/support.js";

/** The division without its fast paths. */
export const stripped = ({ name, separate }) => ({ name, separate });

/** Terms as leads of an ideal. */
export const leadsOf = (terms) => terms.map((term) => ({ term, component: 0 }));

/** How many of the cones hold the term. */
export function coverage(cones, term, component = 0) {
  return cones.filter((cone) => cone.component === component && inCone(cone.vertex, cone.separation, term))
    .length;
}
