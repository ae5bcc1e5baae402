import { completeness, divisorIndex, type InvolutiveDivision, separate } from "@inv/division";
import {
  type Cone,
  divideTerms,
  formatTerm,
  type ModuleTerm,
  termsByComponent,
  variableTerm,
} from "@inv/monomial";
import { type JsonObject, lazyMap } from "../layout/json.js";
import {
  capitalised,
  latexCaveats,
  nonMultiplicativeJson,
  separationLatex,
  separationText,
} from "../layout/notation.js";
import { latexTable, table } from "../layout/table.js";
import { type Scene, sceneSvg, sceneTikz } from "../picture/scene.js";
import type { Report } from "../report.js";
import { conesScene } from "./cones-svg.js";
import {
  closingLines,
  heading,
  singleComponent,
  type TermSet,
  termCaveats,
  termSetJson,
  termText,
} from "./term-set.js";

/** The multiplicative variables of each term, whether the set is complete, and the divisors of `questions`. */
export function separateReport(
  set: TermSet,
  division: InvolutiveDivision,
  questions: readonly ModuleTerm[] = [],
): Report {
  const { module } = set;
  const { variables } = module;
  const lists = termsByComponent(set.terms, module.rank);
  const separations = lists.map((terms) => separate(division, terms).values());
  const cones = set.terms.map(
    ({ term, component }): Cone => ({
      vertex: term,
      component,
      separation: separations[component].next().value ?? [],
    }),
  );
  const witness = lists
    .flatMap((terms, component) => {
      const answer = completeness(division, terms);
      return answer.complete ? [] : { ...answer.witness, component, locallyComplete: answer.locallyComplete };
    })
    .at(0);
  const indexes = questions.length > 0 ? lists.map((terms) => divisorIndex(division, terms)) : [];
  const answers = questions.map(({ term, component }) => {
    const position = indexes[component].divisorOf(term);
    return { term, component, divisor: position < 0 ? null : lists[component][position] };
  });
  const verdict = (): string => {
    if (!witness) return "The set is complete.";
    const { term, variable, power, product, component } = witness;
    const factor = formatTerm(variableTerm(variables.length, variable, power), variables);
    const [before, after] = [term, product].map((one) => termText(module, one, component));
    if (witness.locallyComplete) {
      return `The set is not complete: ${after} lies in no cone. Every prolongation does lie in one, so the division is not continuous.`;
    }
    return `The set is not complete: ${before} times ${factor} is ${after}, which lies in no cone.`;
  };
  const scene = (): Scene => {
    const { terms, component } = singleComponent(set);
    return conesScene(cones, {
      variables,
      unknown: module.componentNames?.[component],
      generators: set.source === "completion" ? undefined : terms,
      marked: questions[0]?.term ?? witness?.product,
      prolongation: questions.length > 0 || witness?.locallyComplete ? undefined : witness,
    });
  };
  return {
    caveats: termCaveats(set),
    *text(): Generator<string> {
      yield* [heading(`${capitalised(division.name)} separation`, set), ""];
      const rows = cones.map(({ vertex, component, separation }) => [
        termText(module, vertex, component),
        separationText(separation, variables),
      ]);
      if (rows.length > 0) yield* [...table(["term", "multiplicative"], rows), ""];
      yield verdict();
      for (const { term, component, divisor } of answers) {
        const asked = termText(module, term, component);
        if (!divisor) yield `${asked} has no involutive divisor.`;
        else {
          const quotient = formatTerm(divideTerms(term, divisor), variables);
          yield `${asked} has the involutive divisor ${termText(module, divisor, component)}, with the quotient ${quotient}.`;
        }
      }
      yield* closingLines(set);
    },
    json: (): JsonObject => ({
      ...termSetJson(set),
      division: division.name,
      complete: !witness,
      witness: witness ? { ...witness, variable: variables[witness.variable] } : null,
      terms: lazyMap(cones, ({ vertex, component, separation }) => ({
        lead: vertex,
        component,
        nonMultiplicative: nonMultiplicativeJson(separation, variables),
      })),
      divisors: questions.length > 0 ? answers : undefined,
    }),
    svg: () => sceneSvg(scene()),
    tikz: () => sceneTikz(scene()),
    latex: () => [
      ...latexTable(
        ["term", "multiplicative"],
        lazyMap(cones, ({ vertex, component, separation }) => [
          module.latex(module.monomial(module.field.one, vertex, component)),
          separationLatex(separation, variables),
        ]),
      ),
      ...(set.basis ? latexCaveats(set.basis) : []),
    ],
  };
}
