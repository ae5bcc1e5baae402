import type { Term } from "@inv/monomial";
import type { Grouping } from "./grouping.js";
import { prepare, type SearchOptions, variableSet, watchMemo } from "./search.js";

/** The ways to slip free variables into an ordering of `bound` others, to make `total`: total! / bound!. */
function interleavings(total: number, bound: number): bigint {
  let product = 1n;
  for (let factor = bound + 1; factor <= total; factor++) product *= BigInt(factor);
  return product;
}

interface Frame {
  readonly grouping: Grouping;
  readonly key: bigint;
  /** How many of the active variables have been counted as the next one. */
  tried: number;
  /** The orderings of the active variables found so far. */
  count: bigint;
}

/** How many orderings make the terms Janet complete. It lists none, and visits each set of variables once. */
export function countOrderings(terms: readonly Term[], options: SearchOptions = {}): bigint {
  const [grouper, variableCount] = prepare(terms, options);
  // For each set of variables still to place, the number of their orderings that work.
  const counts = new Map<bigint, bigint>([[0n, 1n]]);
  const open = (grouping: Grouping): Frame => ({
    grouping,
    key: variableSet(grouping.active),
    tried: 0,
    count: 0n,
  });
  const root = open(grouper.root);
  const frames = counts.has(root.key) ? [] : [root];
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { active } = frame.grouping;
    if (frame.tried === active.length) {
      counts.set(frame.key, frame.count);
      watchMemo(counts.size, options);
      frames.pop();
      continue;
    }
    const variable = active[frame.tried];
    const rest = frame.key & ~(1n << BigInt(variable));
    let count = counts.get(rest);
    if (count === 0n || grouper.obstacle(frame.grouping, variable)) {
      frame.tried++;
      continue;
    }
    if (count === undefined) {
      const child = open(grouper.place(frame.grouping, variable));
      const known = counts.get(child.key);
      if (known === undefined) {
        // This variable is taken up again once the child is counted.
        frames.push(child);
        continue;
      }
      count = known * interleavings(active.length - 1, child.grouping.active.length);
      counts.set(rest, count);
    }
    frame.count += count;
    frame.tried++;
  }
  return (counts.get(root.key) ?? 0n) * interleavings(variableCount, grouper.root.active.length);
}
