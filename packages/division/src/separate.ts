import { checkTerms, InputError, InvError, type Separation, type Term, termKey } from "@inv/monomial";
import { coneIndex, EMPTY_INDEX } from "./cone-index.js";
import type { DivisorIndex, InvolutiveDivision } from "./division.js";

const CHECK_HINT = "test the division with `inv check-division` (the function checkDivision)";

/** The error for a division that breaks its contract. */
export function divisionFault(division: InvolutiveDivision, fault: string): InputError {
  return new InputError(`the division "${division.name}" ${fault}`, { hint: CHECK_HINT });
}

/** Calls a method of a division. A crash in a plugin is bad input, and not a bug in the caller. */
export function callDivision<T>(division: InvolutiveDivision, method: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (error instanceof InvError) throw error;
    const fault = divisionFault(
      division,
      `failed in ${method}: ${error instanceof Error ? error.message : error}`,
    );
    fault.cause = error;
    throw fault;
  }
}

/** Throws an `InputError` unless the value has the shape of a division. It does not test the axioms. */
export function assertDivision(value: unknown): asserts value is InvolutiveDivision {
  const division = Object(value) as Record<string, unknown>;
  if (typeof division.name !== "string" || !division.name || typeof division.separate !== "function") {
    throw new InputError("a division must be an object with a `name` and a function `separate`", {
      hint: "pass a value such as `janet`, or see docs/writing-a-division.md",
    });
  }
  for (const method of ["index", "complete", "obstruction"]) {
    if (division[method] === undefined || typeof division[method] === "function") continue;
    throw new InputError(`\`${method}\` of the division "${division.name}" must be a function, or absent`);
  }
}

/** False only if the terms are surely distinct. A hash is much cheaper than a key for each term. */
function mayRepeat(terms: readonly Term[]): boolean {
  const hashes = new Set<number>();
  for (const term of terms) {
    let hash = 0;
    for (let i = 0; i < term.length; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + term[i] + 1;
    hashes.add(hash >> 1);
  }
  return hashes.size < terms.length;
}

/** The position of the first occurrence of each distinct term, and for each term the number of its own. */
function firstOccurrences(terms: readonly Term[]): { positions: number[]; numbers: number[] } {
  const seen = new Map<string, number>();
  const positions: number[] = [];
  const numbers = terms.map((term, position) => {
    const key = termKey(term);
    const number = seen.get(key) ?? positions.push(position) - 1;
    seen.set(key, number);
    return number;
  });
  return { positions, numbers };
}

/** `separate` for terms that are known to be valid and distinct. */
export function separateDistinct(division: InvolutiveDivision, terms: readonly Term[]): Separation[] {
  if (terms.length === 0) return [];
  // A copy, so that a division that sorts its argument is caught and does not disturb the caller.
  const given = terms.slice();
  const separations = callDivision(division, "separate", () => division.separate(given));
  if (!Array.isArray(separations) || separations.length !== terms.length) {
    throw divisionFault(division, `must return one list of powers for each of the ${terms.length} terms`);
  }
  for (let position = 0; position < terms.length; position++) {
    const term = terms[position];
    const separation = separations[position];
    if (given[position] !== term)
      throw divisionFault(division, "changed the list of terms that it was given");
    if (!Array.isArray(separation) || separation.length !== term.length) {
      throw divisionFault(division, `must give the term [${term}] a list of ${term.length} powers`);
    }
    for (let variable = 0; variable < term.length; variable++) {
      const power = separation[variable];
      if (power === Infinity || (Number.isInteger(power) && power > 0)) continue;
      throw divisionFault(
        division,
        `gave the term [${term}] the power ${power}, which is neither a positive integer nor Infinity`,
      );
    }
  }
  return separations;
}

/**
 * The non-multiplicative powers of each term, in the order given. A repeated term counts once.
 * Throws an `InputError` if the division's answer is malformed.
 */
export function separate(division: InvolutiveDivision, terms: readonly Term[]): Separation[] {
  assertDivision(division);
  checkTerms(terms);
  if (!mayRepeat(terms)) return separateDistinct(division, terms);
  const { positions, numbers } = firstOccurrences(terms);
  const separations = separateDistinct(
    division,
    positions.map((position) => terms[position]),
  );
  return numbers.map((number) => separations[number]);
}

/** `divisorIndex` for terms that are known to be valid and distinct. */
export function indexDistinct(
  division: InvolutiveDivision,
  terms: readonly Term[],
  separations?: readonly Separation[],
): DivisorIndex {
  if (terms.length === 0) return EMPTY_INDEX;
  if (!division.index) return coneIndex(terms, separations ?? separateDistinct(division, terms));
  const index = callDivision(division, "index", () => division.index?.(terms));
  if (typeof index?.divisorOf !== "function") {
    throw divisionFault(division, "must return an object with a function `divisorOf` from `index`");
  }
  return index;
}

/**
 * Finds involutive divisors among the terms, by the division's own index if it has one.
 * For speed, `divisorOf` trusts that its argument is a term in the same variables.
 */
export function divisorIndex(division: InvolutiveDivision, terms: readonly Term[]): DivisorIndex {
  assertDivision(division);
  checkTerms(terms);
  // The copy keeps the index valid when the caller's list grows.
  if (!mayRepeat(terms)) return indexDistinct(division, terms.slice());
  const { positions } = firstOccurrences(terms);
  const index = indexDistinct(
    division,
    positions.map((position) => terms[position]),
  );
  return {
    divisorOf(term: Term): number {
      const number = index.divisorOf(term);
      return number < 0 ? -1 : positions[number];
    },
  };
}
