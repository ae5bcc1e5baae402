import { type ModuleTerm, type OrderBlock, unitTerm } from "@inv/monomial";
import { orderOf } from "@inv/monomial/internal";
import type { FreeModule, Polynomial, Rational } from "@inv/polynomial";
import { areBinomials, lastVariableMatters, leadUnder, standardDegrees } from "../../coordinates/grading.js";
import { areModest, homogenisingDegrees, nearestWeights } from "../../coordinates/weights.js";
import type { Engine } from "../f4/engine.js";
import { withEngine } from "../f4/f4.js";
import type { EngineRun, Job } from "../job.js";
import { type ModularBasis, reverseLexSpace, type Space, spaceOf, tabulate } from "../modular-basis.js";
import { runJob } from "../run-job.js";
import type { Tape } from "../tape.js";
import { perform, type Rehearsal, rehearse } from "./rehearsal.js";
import { areRelations, extendedSpace, withLabel, withoutLabel, withTag } from "./tags.js";

const FIRST_BUDGET = 20_000;

/** A later route must be so many times cheaper, for the members are a basis only under the first. */
const ADVANTAGE = 1.5;

/** What tags may cost in any case. */
const LEAST_BUDGET = 2_000_000;

/** What tags may cost at the first attempt, as a multiple of the run without them. */
const FIRST_FACTOR = 100;

/** So many rounds are a sign of sparse input of high degree. */
const MANY_ROUNDS = 50;

/** An order to work in, and the lead of each generator under it. */
interface Route {
  readonly space: Space;
  readonly leads: readonly ModuleTerm[];
}

/**
 * Writes members of a submodule in its generators, as rows whose terms are in no order. Modulo a basis of the
 * tagged generators, (-f, 0) is (0, cofactors of f).
 *
 * Rows that reduce to zero give syzygies. On dense input these keep the cofactors ten times shorter. On sparse input
 * of high degree they cost far more than all else, so the two ways take turns.
 */
export function cofactorRows<C>(
  module: FreeModule<C>,
  generators: readonly Polynomial<C>[],
  members: readonly Polynomial<C>[],
  run: EngineRun,
): Polynomial<C>[] {
  const { field, rank } = module;
  const origin = unitTerm(module.variables.length);
  const negated = members.map((f) => module.negate(f));
  const tagged = generators.map((g, j) => withTag(field, g, origin, rank + j));
  const labelled = negated.map((f, i) => withLabel(field, f, origin, rank + generators.length + i));
  const nonZero = (list: readonly Polynomial<C>[], firstVector: number): ModularBasis =>
    tabulate(
      list.flatMap(({ terms }, j) =>
        module.isZero(generators[j]) ? [] : { terms, vector: firstVector + j },
      ),
    );
  const plainTable = nonZero(generators, 0);
  const taggedTable = nonZero(tagged, generators.length);
  const labelledTable = tabulate(
    labelled.map(({ terms }, i) => ({ terms, vector: 2 * generators.length + i })),
  );
  const routes = routesFor(module, generators);

  const solve = (tape: Tape): ModularBasis => {
    const { space, leads, ...rehearsal } = cheapest(routes, plainTable, tape);
    const attempt = (budget: number, complete: (engine: Engine) => void): ModularBasis | undefined =>
      tape.within(budget, () =>
        withEngine(extendedSpace(space, leads, members.length), tape, (engine) => {
          engine.import(taggedTable, engine.call.addGenerator);
          complete(engine);
          // If 1 was found early, some generators still wait.
          engine.call.dropUpTo(Infinity);
          engine.import(labelledTable, engine.call.addGenerator);
          return engine.export(engine.reduce({ degree: Infinity, generators: true }), rank);
        }),
      );
    const ways = [
      (engine: Engine): void => engine.finish(rank),
      (engine: Engine): void => perform(engine, rehearsal, rank),
    ];
    if (rehearsal.rounds.length > MANY_ROUNDS) ways.reverse();
    for (let budget = LEAST_BUDGET + FIRST_FACTOR * rehearsal.work; ; budget *= 4) {
      const rows = attempt(budget, ways[0]) ?? attempt(budget / 2, ways[1]);
      if (rows?.terms.some(({ component }) => component < 0))
        throw new Error("a basis element does not lie in the module of its generators");
      if (rows) return rows;
    }
  };
  const job: Job = {
    solve,
    proves: (rows) => areRelations(rows, generators.concat(negated) as Polynomial<Rational>[], run.meter),
  };
  return runJob(field, generators.concat(tagged, labelled), job, run).elements.map(withoutLabel);
}

/**
 * Any order will do for the tagged basis, and the cheapest basis tends to give the shortest cofactors. So an order under
 * which F4 may stall has degrevlex beside it, and binomials have reverse lex with each variable in the last place.
 * Other sparse input does not, since its members would have dense remainders on the way.
 */
function routesFor<C>(module: FreeModule<C>, generators: readonly Polynomial<C>[]): Route[] {
  const n = module.variables.length;
  const origin: ModuleTerm = { term: unitTerm(n), component: 0 };
  const space = spaceOf(module);
  const degrees = homogenisingDegrees(generators, space);
  const routes = [
    { space: { ...space, ...degrees }, leads: generators.map(({ terms }) => terms[0] ?? origin) },
  ];
  const standard = standardDegrees(n, module.rank);
  if (!degrees && !space.orderShifts) {
    const leads = generators.map((g) => g.terms[leadUnder(g, standard)] ?? origin);
    routes.push({ space: reverseLexSpace(standard), leads });
  }
  const weights = degrees?.weights ?? nearestWeights(generators, standard) ?? standard.weights;
  if (module.rank > 1 || !areBinomials(generators)) return routes;
  if (!lastVariableMatters(generators, weights) || !areModest(generators, weights)) return routes;
  for (let end = 1; end <= n; end++) {
    const blocks: OrderBlock[] = [
      { start: 0, end, row: weights, tieBreak: "revlex" },
      { start: end, end: n, tieBreak: "revlex" },
    ];
    const { compare } = orderOf("", blocks, n);
    const leads = generators.map(({ terms }) =>
      terms.reduce((lead, term) => (compare(term.term, lead.term) > 0 ? term : lead), terms[0] ?? origin),
    );
    routes.push({ space: { ...reverseLexSpace({ weights, shifts: [0] }), blocks }, leads });
  }
  return routes;
}

/** The route that takes the least work without tags. */
function cheapest(routes: readonly Route[], generators: ModularBasis, tape: Tape): Route & Rehearsal {
  for (let budget = routes.length > 1 ? FIRST_BUDGET : Infinity; ; budget *= 3) {
    let best: (Route & Rehearsal) | undefined;
    for (const route of routes) {
      const rehearsal = rehearse(route.space, generators, best ? best.work / ADVANTAGE : budget, tape);
      if (rehearsal) best = { ...route, ...rehearsal };
    }
    if (best) return best;
  }
}
