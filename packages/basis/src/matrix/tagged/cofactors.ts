import { multiplyByVariable, unitTerm } from "@inv/monomial";
import type { FreeModule, Polynomial, Rational } from "@inv/polynomial";
import { dehomogenise, homogenise } from "../../coordinates/homogenise.js";
import type { Engine } from "../f4/engine.js";
import { withEngine } from "../f4/f4.js";
import type { EngineRun, Job } from "../job.js";
import { type ModularBasis, tabulate } from "../modular-basis.js";
import { runJob } from "../run-job.js";
import type { Tape } from "../tape.js";
import { cheapest, routesFor, tableOf } from "./cofactor-routes.js";
import { perform } from "./rehearsal.js";
import { areRelations, extendedSpace, withLabel, withoutLabel, withTag } from "./tags.js";

/** What tags may cost in any case. */
const LEAST_BUDGET = 2_000_000;

/** What tags may cost at the first attempt, as a multiple of the run without them. */
const FIRST_FACTOR = 100;

/** So many rounds are a sign of sparse input of high degree. */
const MANY_ROUNDS = 50;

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
  const n = module.variables.length;
  const negated = members.map((f) => module.negate(f));
  const tagged = (rows: readonly Polynomial<C>[], variableCount: number): Polynomial<C>[] =>
    rows.map((g, j) => withTag(field, g, unitTerm(variableCount), rank + j));
  const labelled = (rows: readonly Polynomial<C>[], variableCount: number): Polynomial<C>[] =>
    rows.map((f, i) => withLabel(field, f, unitTerm(variableCount), rank + generators.length + i));
  const routes = routesFor(module, generators);

  const solve = (tape: Tape): ModularBasis => {
    const { space, leads, generators: own, ...rehearsal } = cheapest(routes, tape);
    const isHomogenised = space.variableCount > n;
    const wanted = isHomogenised ? negated.map((f) => homogenisedMember(f, rehearsal.degree)) : negated;
    const taggedTable = tableOf(tagged(own, space.variableCount), generators, generators.length);
    const labelledTable = tabulate(
      labelled(wanted, space.variableCount).map(({ terms }, i) => ({
        terms,
        vector: 2 * generators.length + i,
      })),
    );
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
      if (rows) return isHomogenised ? { ...rows, terms: rows.terms.map(dehomogenise) } : rows;
    }
  };
  const job: Job = {
    solve,
    proves: (rows) => areRelations(rows, generators.concat(negated) as Polynomial<Rational>[], run.meter),
  };
  const inputs = generators.concat(tagged(generators, n), labelled(negated, n));
  return runJob(field, inputs, job, run).elements.map(withoutLabel);
}

/** It lies in the span of the homogenised generators once it has as much of the new variable as any lead there. */
function homogenisedMember<C>(f: Polynomial<C>, power: number): Polynomial<C> {
  const terms = homogenise(f.terms).map(({ term, component }) => ({
    term: multiplyByVariable(term, term.length - 1, power),
    component,
  }));
  return { ...f, terms };
}
