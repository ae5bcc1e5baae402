import type { Rational } from "@inv/arithmetic";
import { multiplyModulo, residueMap } from "@inv/arithmetic";
import type { Eliminator } from "@inv/linalg";
import { equalTerms, type ModuleTerm } from "@inv/monomial";
import type { Polynomial } from "@inv/polynomial";
import { lead } from "../../exact/run.js";
import { termsOf } from "../modular-basis.js";
import { Tape } from "../tape.js";
import type { Lifted, Lifting } from "./context.js";
import { inputResidues, replayer } from "./replay.js";

/**
 * A new run checks the results, for the trace may have dropped rows that matter. Those outside the job's core
 * hide no such decision, so a replay is enough for them.
 */
export function agreesWithFreshPrime(
  lifting: Lifting,
  eliminator: Eliminator,
  { elements, trace }: Lifted,
): boolean {
  const { job, inputs, nextPrime, random, run } = lifting;
  const prime = nextPrime();
  const tape = new Tape(eliminator, prime, inputResidues(inputs, prime), run.meter, {
    random,
    pool: run.pool,
  });
  const fresh = (job.core ?? job).solve(tape);
  const core = job.core?.positions(elements.map(lead)) ?? [...elements.keys()];
  const agrees = (position: number, i: number): boolean =>
    isImage(
      elements[position],
      termsOf(fresh, fresh.elements[i]),
      tape.vectors[fresh.elements[i].vector],
      prime,
    );
  if (core.length !== fresh.elements.length || !core.every(agrees)) return false;
  if (core.length === elements.length) return true;

  const image = replayer(trace)(prime, eliminator, run.meter.control.signal);
  const checked = new Set(core);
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
  const residueOf = residueMap(prime);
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
