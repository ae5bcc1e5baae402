import { type ModuleTerm, type OrderBlock, unitTerm } from "@inv/monomial";
import { orderOf } from "@inv/monomial/internal";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import { areBinomials, lastVariableMatters, leadUnder, standardDegrees } from "../../coordinates/grading.js";
import { homogenise } from "../../coordinates/homogenise.js";
import { areModest, homogenisingDegrees, nearestWeights } from "../../coordinates/weights.js";
import { type ModularBasis, reverseLexSpace, type Space, spaceOf, tabulate } from "../modular-basis.js";
import type { Tape } from "../tape.js";
import { type Rehearsal, rehearse } from "./rehearsal.js";

const FIRST_BUDGET = 20_000;

/** A later route must be so many times cheaper, for the members are a basis only under the first. */
const ADVANTAGE = 1.5;

/** The choices of a last variable are many, so each gets little work. One that helps needs little. */
const ADVANTAGE_OF_A_ROTATION = 4;

/** Homogenising bounds the degrees of the cofactors, which is worth a basis that is so many times dearer. */
const TOLERANCE = 4;

/** An order to work in, with the generators as they are there, and the lead of each. */
export interface Route<C> {
  /** If it has one more variable, the generators are homogenised. */
  readonly space: Space;
  readonly generators: readonly Polynomial<C>[];
  readonly leads: readonly ModuleTerm[];
  /** It is taken if its work is less than so many times that of the best route before it. */
  readonly allowance: number;
}

/** Those of the rows whose generator is not zero, as elements whose vectors count from the given one. */
export function tableOf<C>(
  rows: readonly Polynomial<C>[],
  generators: readonly Polynomial<C>[],
  firstVector: number,
): ModularBasis {
  return tabulate(
    rows.flatMap(({ terms }, j) =>
      generators[j].terms.length === 0 ? [] : { terms, vector: firstVector + j },
    ),
  );
}

/**
 * Any order will do for the tagged basis, and the cheapest basis tends to give the shortest cofactors. So an order under
 * which F4 may stall has degrevlex beside it. Binomials have more choices: whatever the order, their remainders are terms.
 */
export function routesFor<C>(module: FreeModule<C>, given: readonly Polynomial<C>[]): Route<C>[] {
  const n = module.variables.length;
  const own = spaceOf(module);
  const degrees = homogenisingDegrees(given, own);
  const bySugar = !degrees && areBinomials(given);
  const route = (
    space: Space,
    leadOf: (f: Polynomial<C>) => ModuleTerm | undefined,
    generators = given,
  ): Route<C> => {
    const origin = { term: unitTerm(space.variableCount), component: 0 };
    return {
      space: { ...space, bySugar },
      generators,
      leads: generators.map((f) => leadOf(f) ?? origin),
      allowance: 1 / ADVANTAGE,
    };
  };
  const inDegrevlex = (variableCount: number, generators = given): Route<C> => {
    const standard = standardDegrees(variableCount, module.rank);
    return route(reverseLexSpace(standard), (f) => f.terms[leadUnder(f, standard)], generators);
  };
  const routes = [route({ ...own, ...degrees }, ({ terms }) => terms[0])];
  if (!degrees && !own.orderShifts) routes.push(inDegrevlex(n));
  if (module.rank > 1 || !areBinomials(given)) return routes;

  const standard = standardDegrees(n, 1);
  const weights = degrees?.weights ?? nearestWeights(given, standard) ?? standard.weights;
  for (
    let end = lastVariableMatters(given, weights) && areModest(given, weights) ? 1 : Infinity;
    end <= n;
    end++
  ) {
    // Reverse lex in which the variable before `end` is the last.
    const blocks: OrderBlock[] = [
      { start: 0, end, row: weights, tieBreak: "revlex" },
      { start: end, end: n, tieBreak: "revlex" },
    ];
    const { compare } = orderOf("", blocks, n);
    const space = { ...reverseLexSpace({ weights, shifts: [0] }), blocks };
    const rotation = route(space, ({ terms }) => terms.toSorted((a, b) => compare(b.term, a.term))[0]);
    routes.push({ ...rotation, allowance: 1 / ADVANTAGE_OF_A_ROTATION });
  }
  if (!degrees && areModest(given, standard.weights)) {
    const homogenised = given.map((f) => ({ ...f, terms: homogenise(f.terms) }));
    routes.push({ ...inDegrevlex(n + 1, homogenised), allowance: TOLERANCE });
  }
  return routes;
}

/** The route that is the cheapest without tags. */
export function cheapest<C>(routes: readonly Route<C>[], tape: Tape): Route<C> & Rehearsal {
  for (let budget = routes.length > 1 ? FIRST_BUDGET : Infinity; ; budget *= 3) {
    let best: (Route<C> & Rehearsal) | undefined;
    for (const route of routes) {
      const { space, generators, allowance } = route;
      const rehearsal = rehearse(
        space,
        tableOf(generators, generators, 0),
        best ? allowance * best.work : Math.min(1, allowance) * budget,
        tape,
      );
      if (rehearsal) best = { ...route, ...rehearsal };
    }
    if (best) return best;
  }
}
