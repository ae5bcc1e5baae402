import { Eliminator } from "@inv/linalg";
import { mapTask } from "../../api/pool.js";
import { termsOf } from "../modular-basis.js";
import { type Step, Tape } from "../tape.js";
import type { Lifted, Lifting } from "./context.js";
import { agreesWithFreshPrime } from "./fresh-prime.js";
import type { PrimeSource } from "./primes.js";
import { Reconstruction } from "./reconstruction.js";
import { concatenate, inputResidues, REPLAY, replayer, type Trace } from "./replay.js";

/** Workers run ahead within a batch of primes, so this bounds the images that wait in memory. */
const MAX_BATCH = 32;
const WORK_OF_A_STEP = 100;

/** The coefficients modulo a prime, if it fits the trace. */
interface Image {
  readonly prime: number;
  readonly image: Int32Array | undefined;
}

/**
 * The results of a job over QQ, from their images modulo many primes. The first prime records a trace, and the others
 * replay it. A fresh prime then checks the result without the trace. If the first prime was unlucky, either
 * the others do not fit its trace or the check fails, and it all starts again.
 */
export function lift(lifting: Lifting, firstChecks: number): Lifted {
  return Eliminator.borrow((eliminator) => {
    // A failure shows that this input has unlucky primes, so each one raises the number of checks.
    for (let checks = firstChecks; ; checks += 2) {
      const lifted = liftFromOneTrace(lifting, eliminator);
      let passed = 0;
      while (lifted && passed < checks && agreesWithFreshPrime(lifting, eliminator, lifted)) passed++;
      if (lifted && passed === checks) return lifted;
    }
  });
}

function liftFromOneTrace(
  { job, inputs, nextPrime, run }: Lifting,
  eliminator: Eliminator,
): Lifted | undefined {
  const first = nextPrime();
  const tape = new Tape(eliminator, first, inputResidues(inputs, first), run.meter, {
    record: true,
  });
  const basis = job.solve(tape);
  const trace: Trace = { inputs, steps: tape.steps, outputs: basis.elements.map(({ vector }) => vector) };
  const reconstruction = new Reconstruction(
    basis.elements.map(({ ids }) => ids.length),
    run.meter.control.signal,
    job.unreduced,
  );
  reconstruction.add(first, concatenate(trace.outputs.map((vector) => tape.vectors[vector])));
  const work = workOfReplay(trace);
  const replays = images(trace, nextPrime, eliminator, run);
  try {
    for (let [fits, misfits] = [1, 0]; !reconstruction.finished; ) {
      run.meter.report({ phase: "lifting", primes: fits, size: reconstruction.lifted.length });
      const { prime, image } = replays.next().value as Image;
      run.meter.spend(work + fits);
      if (image) {
        fits++;
        reconstruction.add(prime, image);
      } else if (++misfits > fits) {
        return undefined;
      }
    }
  } finally {
    // This stops the workers.
    replays.return(undefined);
  }
  const elements = basis.elements.map((element, i) => ({
    terms: termsOf(basis, element),
    coefficients: reconstruction.lifted[i],
  }));
  return { elements, statistics: tape.statistics, trace };
}

/** A replay spares the search for terms, which is most of the work of a small matrix. */
function workOfReplay({ steps }: Trace): number {
  const sizeOf = (step: Step): number =>
    "pattern" in step
      ? step.pattern.entries.length
      : step.supports.reduce((sum, { length }) => sum + length ** 2, 0);
  return steps.reduce((sum, step) => sum + WORK_OF_A_STEP + sizeOf(step) / 4, WORK_OF_A_STEP);
}

/** The images modulo ever more primes. They come in the order of the primes, whichever thread made them. */
function* images(
  trace: Trace,
  nextPrime: PrimeSource,
  eliminator: Eliminator,
  { pool, meter }: Lifting["run"],
): Generator<Image> {
  const { signal } = meter.control;
  const replay = replayer(trace);
  const task = { name: REPLAY, data: trace, run: (prime: number) => replay(prime, eliminator, signal) };
  for (let count = 2; ; count = Math.min(2 * count, MAX_BATCH)) {
    // Primes are drawn alike with and without a pool, so that a seed repeats a run on any machine.
    const primes = Array.from({ length: count }, nextPrime);
    let next = 0;
    for (const image of mapTask(pool, task, primes, signal)) yield { prime: primes[next++], image };
  }
}
