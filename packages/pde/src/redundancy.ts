import { type BasisOptions, type GroebnerBasis, groebnerBasis } from "@inv/basis";
import { type FreeModule, freeModule, type Polynomial, type RationalFunction } from "@inv/polynomial";
import type { FunctionField } from "./differential-field.js";
import type { Elimination } from "./elimination.js";
import { differentialRing } from "./ring.js";

type Row = Polynomial<RationalFunction>;

/** Consequences of an elimination that generate all the others. */
export interface Selection {
  readonly kept: readonly Row[];
  /** The divisors of the elimination, and those on which dropping the others rests. */
  readonly assumptions: readonly RationalFunction[];
  /** Whether every test for redundancy came to an end. */
  readonly irredundant: boolean;
}

/** A test is given up at a divisor that is this many bits larger than any coefficient of the consequences. */
const SWELL_ALLOWANCE = 200;

class Swell extends Error {}

export function dropRedundant(
  elimination: Elimination,
  field: FunctionField,
  options: BasisOptions,
): Selection {
  const { module, constancy, consequences } = elimination;
  const witnesses: Pick<Elimination, "assumptions">[] = [elimination];
  let kept: Row[] = [];
  let span = groebnerBasis(module, constancy, options);
  for (const consequence of consequences) {
    if (span.contains(consequence, options)) continue;
    kept.push(consequence);
    span = groebnerBasis(module, [...span.elements, consequence], options);
    witnesses.push(span);
  }

  // With variable coefficients or mixed orders, a condition may also follow from later ones. Leaving it out
  // can make a system far harder than the user's own, and a redundant condition is better than no answer.
  const largest = consequences
    .flatMap((f) => f.coefficients)
    .reduce((most, c) => Math.max(most, field.size(c)), 0);
  const guarded = guardedModule(module, field, largest + SWELL_ALLOWANCE);
  let irredundant = true;
  for (const suspect of kept.slice(0, -1).reverse()) {
    const others = kept.filter((condition) => condition !== suspect);
    const rest = basisUnlessSwollen(guarded, [...constancy, ...others], options);
    if (!rest) irredundant = false;
    else if (rest.contains(suspect, options)) {
      kept = others;
      witnesses.push(rest);
    }
  }
  return { kept, assumptions: witnesses.flatMap(({ assumptions }) => assumptions), irredundant };
}

/** The same module, over a field that refuses to divide by anything larger than `limit`. */
function guardedModule(
  { rank, order, shifts }: FreeModule<RationalFunction>,
  field: FunctionField,
  limit: number,
): FreeModule<RationalFunction> {
  const invert = (a: RationalFunction): RationalFunction => {
    if (field.size(a) > limit) throw new Swell();
    return field.invert(a);
  };
  return freeModule(differentialRing({ ...field, invert }), rank, { order, shifts });
}

function basisUnlessSwollen(
  module: FreeModule<RationalFunction>,
  generators: readonly Row[],
  options: BasisOptions,
): GroebnerBasis<RationalFunction> | undefined {
  try {
    return groebnerBasis(module, generators, options);
  } catch (error) {
    if (error instanceof Swell) return undefined;
    throw error;
  }
}
