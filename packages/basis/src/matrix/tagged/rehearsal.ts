import type { Engine } from "../f4/engine.js";
import { withEngine } from "../f4/f4.js";
import type { ModularBasis, Space } from "../modular-basis.js";
import type { Tape } from "../tape.js";

/** A run of F4 without tags, of which nothing stays on the tape. */
export interface Rehearsal {
  /** For each round, the rows that yielded an element. */
  readonly rounds: readonly (readonly number[])[];
  readonly work: number;
  /** That of the last round. */
  readonly degree: number;
}

/** It is `undefined` if it passes the budget. */
export function rehearse(
  space: Space,
  generators: ModularBasis,
  budget: number,
  tape: Tape,
): Rehearsal | undefined {
  const start = tape.meter.work;
  let rounds: number[][] | undefined;
  let degree = 0;
  tape.within(budget, (): undefined => {
    rounds = withEngine(space, tape, (engine) => {
      tape.yielding = [];
      engine.import(generators, engine.call.addGenerator);
      for (let next = engine.lowestDegree(); next < Infinity; next = engine.lowestDegree()) {
        degree = next;
        engine.round({ degree, components: [0, space.rank], generators: true });
      }
      return tape.yielding;
    });
  });
  tape.yielding = undefined;
  return rounds && { rounds, degree, work: tape.meter.work - start };
}

/** Does the same with tags on the generators, but leaves out the rows that would only give syzygies. */
export function perform(engine: Engine, { rounds }: Rehearsal, firstTag: number): void {
  for (const rows of rounds) {
    const degree = engine.lowestDegree(firstTag);
    for (const row of rows) engine.call.keepRow(row);
    if (rows.length > 0) engine.round({ degree, components: [0, firstTag], generators: true });
    else engine.call.dropUpTo(degree);
  }
}
