import {
  type Control,
  idealContains,
  lex,
  type ModuleTerm,
  minimalGenerators,
  multiplyByVariable,
  type Term,
  termsByComponent,
  unitTerm,
} from "@inv/monomial";
import { completeGrading, type Grading, type HilbertInput, leadingModule } from "./input.js";
import type { HilbertOptions } from "./series.js";

/**
 * The terms that no leading term divides, whose classes are a basis of the quotient over the field. They come
 * lazily, and may never end: by increasing degree, then by component, then in decreasing lex order.
 */
export function standardTerms(
  input: HilbertInput,
  options: HilbertOptions = {},
): Generator<ModuleTerm, void> {
  const { module, leads } = leadingModule(input, options);
  const ideals = termsByComponent(leads, module.rank).map(minimalGenerators);
  return enumerate(ideals, completeGrading(module, options), options);
}

function* enumerate(
  ideals: readonly (readonly Term[])[],
  { weights, shifts }: Grading,
  control: Control,
): Generator<ModuleTerm, void> {
  const waiting = new Map<number, ModuleTerm[]>();
  const offer = (term: Term, component: number, degree: number): void => {
    if (idealContains(ideals[component], term)) return;
    const terms = waiting.get(degree) ?? [];
    waiting.set(degree, terms);
    terms.push({ term, component });
  };
  for (const [component, shift] of shifts.entries()) offer(unitTerm(weights.length), component, shift);
  while (waiting.size > 0) {
    const [degree, terms] = [...waiting].reduce((least, entry) => (entry[0] < least[0] ? entry : least));
    waiting.delete(degree);
    terms.sort((a, b) => a.component - b.component || lex.compare(b.term, a.term));
    for (const { term, component } of terms) {
      control.signal?.throwIfAborted();
      yield { term, component };
      // Each term is reached once: from its quotient by its last variable.
      const last = term.findLastIndex((exponent) => exponent > 0);
      for (let variable = Math.max(0, last); variable < weights.length; variable++) {
        offer(multiplyByVariable(term, variable), component, degree + weights[variable]);
      }
    }
  }
}
