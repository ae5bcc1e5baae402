import {
  type Control,
  checkSize,
  DEFAULT_MAX_SIZE,
  divides,
  LimitError,
  lcmTerms,
  lex,
  minimalGenerators,
  type Term,
} from "@inv/monomial";
import type { InvolutiveDivision } from "./division.js";
import { checkPartition } from "./partition.js";
import { uncoveredProlongations } from "./prolongation.js";
import { indexDistinct, separateDistinct } from "./separate.js";

const MAX_ROUNDS = 2000;
const MAX_STRAYS = 1000;

/**
 * Watches a completion that nothing promises to end. The size limit alone would take hours to reach, because
 * each round separates the whole set again. So it also counts strays: added terms that do not divide the least
 * common multiple of the generators. An endless completion has infinitely many, and the built-in divisions
 * have none. The limits grow in proportion when `maxSize` is raised.
 */
export class CompletionGuard {
  private readonly top: Term;
  private readonly scale: number;
  private size: number;
  private strays = 0;
  private rounds = 0;

  constructor(
    private readonly division: InvolutiveDivision,
    generators: readonly Term[],
    private readonly control: Control,
  ) {
    this.top = generators.reduce(lcmTerms, generators[0]);
    this.scale = Math.max(1, (control.maxSize ?? DEFAULT_MAX_SIZE) / DEFAULT_MAX_SIZE);
    this.size = generators.length;
  }

  /** Counts a term that joins the set. */
  add(term: Term): void {
    checkSize(++this.size, `the ${this.division.name} completion`, this.control);
    if (divides(term, this.top)) return;
    this.check(++this.strays, MAX_STRAYS, "terms that do not divide the lcm of the generators");
  }

  /** Counts a pass over the whole set. */
  round(): void {
    this.check(++this.rounds, MAX_ROUNDS, "rounds");
  }

  private check(count: number, base: number, what: string): void {
    const limit = Math.floor(base * this.scale);
    if (count <= limit) return;
    throw new LimitError(
      "size",
      `the ${this.division.name} completion may never end: it passes the limit of ${limit} ${what}`,
      {
        hint:
          "give the division an `obstruction` or a `complete` function, or raise --max-size " +
          `(the option maxSize) above ${DEFAULT_MAX_SIZE}: this limit grows in proportion`,
      },
    );
  }
}

/**
 * Completes minimal generators with `separate` alone. For a constructive division, an uncovered prolongation
 * that no other one divides belongs to the minimal completion, so each round adds all of these at once.
 */
export function genericCompletion(
  division: InvolutiveDivision,
  generators: readonly Term[],
  control: Control,
): Term[] {
  const guard = new CompletionGuard(division, generators, control);
  for (let terms = generators.slice(); ; guard.round()) {
    control.signal?.throwIfAborted();
    const separations = separateDistinct(division, terms);
    const index = indexDistinct(division, terms, separations);
    const uncovered = Array.from(uncoveredProlongations(terms, separations, index), ({ product }) => product);
    control.onProgress?.({ phase: "completion", size: terms.length, pending: uncovered.length });
    if (uncovered.length === 0) {
      checkPartition(division, generators, terms, separations, control);
      return terms;
    }
    const added = minimalGenerators(uncovered);
    for (const term of added) guard.add(term);
    terms = terms.concat(added).sort(lex.compare);
  }
}
