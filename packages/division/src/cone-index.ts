import { inCone, type Separation, type Term } from "@inv/monomial";
import type { DivisorIndex } from "./division.js";
import { TermTree } from "./term-tree.js";

/** The index of the empty set. */
export const EMPTY_INDEX: DivisorIndex = { divisorOf: () => -1 };

/**
 * An index of any cones, whatever division they come from. Each node of the vertices' tree knows how far
 * the cones below it reach in its variable, so a search enters few branches that cannot hold the term.
 */
export function coneIndex(vertices: readonly Term[], separations: readonly Separation[]): DivisorIndex {
  if (vertices.length === 0) return EMPTY_INDEX;
  const tree = new TermTree(vertices);
  const reach = new Float64Array(tree.exponent.length);
  vertices.forEach((vertex, position) => {
    let node = 0;
    for (let variable = 0; variable < vertex.length; variable++) {
      node = tree.childAtMost(node, vertex[variable]);
      reach[node] = Math.max(reach[node], vertex[variable] + separations[position][variable]);
    }
  });
  return {
    divisorOf: (term) =>
      tree.findDivisor(term, (position) => inCone(vertices[position], separations[position], term), reach),
  };
}
