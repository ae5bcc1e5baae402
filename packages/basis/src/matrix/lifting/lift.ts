import { Eliminator, multiplyModulo } from "@inv/linalg";
import { type Control, equalTerms, type ModuleTerm, type Random } from "@inv/monomial";
import type { Polynomial, Rational } from "@inv/polynomial";
import type { Statistics } from "../../options.js";
import { mapTask, type Pool } from "../../pool.js";
import { minimalPositions } from "../../reduction/divisors.js";
import { lead } from "../../run.js";
import { termsOf } from "../modular-basis.js";
import { type Problem, solveModulo } from "../problem.js";
import { modularGroebner } from "../route.js";
import { Tape } from "../tape.js";
import type { PrimeSource } from "./primes.js";
import { Reconstruction } from "./reconstruction.js";
import { concatenate, inputResidues, REPLAY, replay, type Trace } from "./replay.js";

/** Workers run ahead within a batch of primes, so this bounds the images that wait in memory. */
const MAX_BATCH = 32;

/** What a lifting draws on. */
export interface Lifting {
  readonly problem: Problem;
  readonly inputs: Trace["inputs"];
  readonly nextPrime: PrimeSource;
  readonly random: Random;
  readonly control: Control & { readonly pool?: Pool };
}

export interface Lifted {
  readonly elements: Polynomial<Rational>[];
  readonly statistics: Statistics;
  readonly trace: Trace;
}

/**
 * The basis over QQ, from its images modulo many primes. The first prime records a trace, and the others
 * replay it. A fresh prime then checks the result without the trace. If the first prime was unlucky, either
 * the others do not fit its trace or the check fails, and it all starts again.
 */
export function lift(lifting: Lifting): Lifted {
  return Eliminator.borrow((eliminator) => {
    // A failure shows that this input has unlucky primes, so each one raises the number of checks.
    for (let checks = 1; ; checks += 2) {
      const lifted = liftFromOneTrace(lifting, eliminator);
      let passed = 0;
      while (lifted && passed < checks && agreesWithFreshPrime(lifting, eliminator, lifted)) passed++;
      if (lifted && passed === checks) return lifted;
    }
  });
}

function liftFromOneTrace(
  { problem, inputs, nextPrime, control }: Lifting,
  eliminator: Eliminator,
): Lifted | undefined {
  const first = nextPrime();
  const tape = new Tape(eliminator, first, inputResidues(inputs, first), control, { record: true });
  const basis = solveModulo(problem, tape);
  const trace: Trace = { inputs, steps: tape.steps, outputs: basis.elements.map(({ vector }) => vector) };
  const reconstruction = new Reconstruction(
    basis.elements.map(({ ids }) => ids.length),
    control.signal,
  );
  reconstruction.add(first, concatenate(trace.outputs.map((vector) => tape.vectors[vector])));
  let [fits, misfits] = [1, 0];
  for (const { prime, image } of reconstruction.finished
    ? []
    : images(trace, nextPrime, eliminator, control)) {
    if (image) reconstruction.add(prime, image);
    if (image) fits++;
    else if (++misfits > fits) return undefined;
    if (reconstruction.finished) break;
    control.onProgress?.({ phase: "lifting", primes: fits, size: reconstruction.lifted.length });
  }
  const elements = basis.elements.map((element, i) => ({
    terms: termsOf(basis, element),
    coefficients: reconstruction.lifted[i],
  }));
  return { elements, statistics: tape.statistics, trace };
}

/** The images modulo ever more primes. They come in the order of the primes, whichever thread made them. */
function* images(
  trace: Trace,
  nextPrime: PrimeSource,
  eliminator: Eliminator,
  { pool, signal }: Lifting["control"],
): Generator<{ prime: number; image: Int32Array | undefined }> {
  const task = {
    name: REPLAY,
    data: trace,
    run: (prime: number) => replay(trace, prime, eliminator, signal),
  };
  for (let count = 2; ; count = Math.min(2 * count, MAX_BATCH)) {
    // Primes are drawn alike with and without a pool, so that a seed repeats a run on any machine.
    const primes = Array.from({ length: count }, nextPrime);
    let next = 0;
    for (const image of mapTask(pool, task, primes, signal)) yield { prime: primes[next++], image };
  }
}

/**
 * A new run checks the Gröbner basis, for the trace may have dropped rows that matter. The elements that
 * the division adds are normal forms, which hide no such decision, so a replay is enough for them.
 */
function agreesWithFreshPrime(
  lifting: Lifting,
  eliminator: Eliminator,
  { elements, trace }: Lifted,
): boolean {
  const { problem, inputs, nextPrime, random, control } = lifting;
  const prime = nextPrime();
  const tape = new Tape(eliminator, prime, inputResidues(inputs, prime), control, { random });
  const fresh = modularGroebner(problem.space, problem.order, problem.generators, tape);
  const minimal = minimalPositions(elements.map(lead));
  const agrees = (position: number, i: number): boolean =>
    isImage(
      elements[position],
      termsOf(fresh, fresh.elements[i]),
      tape.vectors[fresh.elements[i].vector],
      prime,
    );
  if (minimal.length !== fresh.elements.length || !minimal.every(agrees)) return false;
  if (minimal.length === elements.length) return true;

  const image = replay(trace, prime, eliminator, control.signal);
  const checked = new Set(minimal);
  let end = 0;
  return elements.every((f, position) => {
    end += f.terms.length;
    return (
      image &&
      (checked.has(position) || isImage(f, f.terms, image.subarray(end - f.terms.length, end), prime))
    );
  });
}

/** Whether `f` modulo the prime has these values on these terms, and vanishes on all others. */
function isImage(
  f: Polynomial<Rational>,
  terms: readonly ModuleTerm[],
  values: Int32Array,
  prime: number,
): boolean {
  const modulus = BigInt(prime);
  const residueOf = (integer: bigint): number => (Number(integer % modulus) + prime) % prime;
  let k = 0;
  for (let i = 0; i < f.terms.length; i++) {
    const { term, component } = f.terms[i];
    const listed = k < terms.length && component === terms[k].component && equalTerms(term, terms[k].term);
    const { numerator, denominator } = f.coefficients[i];
    if (residueOf(numerator) !== (listed ? multiplyModulo(values[k++], residueOf(denominator), prime) : 0))
      return false;
  }
  return k === terms.length;
}
