import type { Space } from "../modular-basis.js";
import type { KernelExports } from "./kernel.js";

/** The bytes of a field of a packed term. */
export type FieldSize = 1 | 2 | 4;

/**
 * Starts the kernel on a space: gives a field to each number that the order compares, most significant
 * first (see assembly/packing.ts). Returns the address of the term that the kernel shares with its caller.
 */
export function layOut(call: KernelExports, space: Space, fieldSize: FieldSize): number {
  const { variableCount, rank, blocks, position, shifts, graded } = space;
  const componentFirst = rank > 1 && position === "pot";
  const fieldCount = variableCount + blocks.filter(({ weights }) => weights).length + (rank > 1 ? 1 : 0);
  const sharedTerm = call.start(variableCount, rank, fieldCount, fieldSize);
  let next = componentFirst ? 1 : 0;
  for (const { start, end, weights, tieBreak } of blocks) {
    const degreeField = weights ? next++ : -1;
    const reversed = tieBreak === "revlex";
    for (let variable = start; variable < end; variable++) {
      const field = next + (reversed ? end - 1 - variable : variable - start);
      call.place(field, reversed, degreeField, weights?.[variable - start] ?? 0, space.weights[variable]);
    }
    next += end - start;
  }
  // In a graded order the first field is the degree, in which shifts count.
  if (rank > 1) call.place(componentFirst ? 0 : next, true, graded ? 0 : -1, 0, 0);
  for (const [component, shift] of shifts.entries()) call.setShift(component, shift);
  return sharedTerm;
}
