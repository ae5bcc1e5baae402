import type { Control, Separation, Term } from "@inv/monomial";
import { completeByBoxes, janetWidth, TRY_JANET_LIKE } from "../boxes.js";
import { EMPTY_INDEX } from "../cone-index.js";
import type { DivisorIndex, InvolutiveDivision } from "../division.js";
import { firstDifference, lexPositions, TermTree } from "../term-tree.js";

/** What stops a cone below the next exponent of its group: the variable itself, or the whole gap. */
type Step = "variable" | "gap";

/**
 * One sort and one pass, from the greatest term down. A term shares its powers with its successor until
 * they differ. There the successor stops it, and from there on it is the last of its group.
 */
function separateBySorting(terms: readonly Term[], step: Step): Separation[] {
  const sorted = lexPositions(terms);
  const separations = new Array<Separation>(terms.length);
  let powers = new Array<number>(terms[0]?.length ?? 0).fill(Infinity);
  for (let rank = sorted.length - 1; rank >= 0; rank--) {
    const term = terms[sorted[rank]];
    const successor = terms[sorted[rank + 1] ?? sorted[rank]];
    const variable = firstDifference(term, successor);
    if (variable < term.length) {
      powers = powers.slice();
      powers[variable] = step === "gap" ? successor[variable] - term[variable] : 1;
      for (let i = variable + 1; i < term.length; i++) powers[i] = Infinity;
    }
    separations[sorted[rank]] = powers;
  }
  return separations;
}

/** A divisor lies on one path of the Janet tree, so the search never turns back. */
function treeIndex(terms: readonly Term[], step: Step): DivisorIndex {
  if (terms.length === 0) return EMPTY_INDEX;
  const tree = new TermTree(terms);
  const { exponent, firstChild, position, variableCount } = tree;
  const spansGaps = step === "gap";
  return {
    divisorOf(term: Term): number {
      let node = 0;
      for (let variable = 0; variable < variableCount; variable++) {
        const last = firstChild[node + 1] - 1;
        if (exponent[last] <= term[variable]) {
          node = last;
          continue;
        }
        const child = tree.childAtMost(node, term[variable]);
        if (child < firstChild[node] || !(spansGaps || exponent[child] === term[variable])) return -1;
        node = child;
      }
      return position[node];
    },
  };
}

/** The vertices of Janet's decomposition of an ideal (Corollary 5 of Plesken and Robertz). */
export function janetCompletion(generators: readonly Term[], control: Control): Term[] {
  return completeByBoxes(generators, janetWidth, control, "the Janet completion", TRY_JANET_LIKE);
}

/** Janet division: a variable is multiplicative unless a term that agrees before it has more of it. */
export const janet: InvolutiveDivision = {
  name: "janet",
  separate: (terms) => separateBySorting(terms, "variable"),
  index: (terms) => treeIndex(terms, "variable"),
  complete: janetCompletion,
};

/** Janet-like division: a cone runs up to the next exponent. No cost depends on the size of an exponent. */
export const janetLike: InvolutiveDivision = {
  name: "janet-like",
  separate: (terms) => separateBySorting(terms, "gap"),
  index: (terms) => treeIndex(terms, "gap"),
  complete: (generators, control) =>
    completeByBoxes(generators, () => 1, control, "the Janet-like completion"),
};
