import { Reducer } from "@inv/basis";
import {
  type Cone,
  type Control,
  checkSize,
  DEFAULT_MAX_SIZE,
  divides,
  type ModuleTerm,
  minimalGenerators,
  type Term,
  termDegree,
  termsByComponent,
  unitTerm,
} from "@inv/monomial";
import { slices } from "@inv/monomial/internal";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import type { ConeBasis } from "./cone-basis.js";

/**
 * A node cuts the terms by the exponent of one variable: `children[i]` has those from `steps[i]` up to the next
 * step. A leaf holds the position of a cone, or -1 outside the leading module.
 */
interface Node {
  variable: number;
  steps: readonly number[];
  children: readonly Node[];
  cone: number;
}

/** The cones of a leading module, with one tree for each component to find them. */
interface Partition {
  readonly cones: readonly Cone[];
  readonly roots: readonly Node[];
  /** The sum of the ranks in the resolution, from F_1 on. */
  readonly cost: number;
}

/** `maxSize` bounds the basis vectors of one index and degree. A resolution has seldom more such groups than this. */
const MAX_COST_PER_UNIT_OF_SIZE = 256;

/** Chooses the variable by which to cut an ideal, from its minimal generators in increasing lex order. */
type Strategy = (generators: readonly Term[]) => number;

/** Janet's rule, which is the best for stable ideals. */
function greatestVariable(generators: readonly Term[]): number {
  return generators[generators.length - 1].findIndex((exponent) => exponent > 0);
}

/** A power that shares its variable with no other generator, or else the most frequent variable. */
function busiestVariable(generators: readonly Term[]): number {
  const counts = generators[0].map((_, i) => generators.reduce((sum, term) => sum + Math.sign(term[i]), 0));
  for (const term of generators) {
    const variable = term.indexOf(termDegree(term));
    if (counts[variable] === 1) return variable;
  }
  return counts.reduce((best, count, i) => (count > counts[best] ? i : best), 0);
}

/** Cuts as the Janet-like division does, but lets each slice choose its next variable. Gives up past `budget`. */
function partition(
  module: FreeModule<unknown>,
  leads: readonly ModuleTerm[],
  strategy: Strategy,
  budget: number,
  control: Control,
): Partition | undefined {
  const leaf = (): Node => ({ variable: -1, steps: [], children: [], cone: -1 });
  const origin = unitTerm(module.variables.length);
  const pending = termsByComponent(leads, module.rank).map((terms, component) => ({
    node: leaf(),
    generators: minimalGenerators(terms) as readonly Term[],
    cone: { vertex: origin, component, separation: origin.map(() => Infinity) },
  }));
  const roots = pending.map(({ node }) => node);
  const cones: Cone[] = [];
  const hopeless = MAX_COST_PER_UNIT_OF_SIZE * (control.maxSize ?? DEFAULT_MAX_SIZE);
  let cost = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    control.signal?.throwIfAborted();
    const { node, cone, generators } = next;
    if (generators.length === 0) continue;
    if (termDegree(generators[0]) === 0) {
      node.cone = cones.push(cone) - 1;
      cost += 2 ** cone.separation.filter(Number.isFinite).length;
      // With no more cones than leads, the resolution may be minimal already, and is then only counted.
      if (cost > budget || (cost > hopeless && cones.length > leads.length)) return undefined;
      checkSize(cones.length, "the cone decomposition of the leading module", control);
      continue;
    }
    const variable = strategy(generators);
    const cut = [...slices(generators, variable)];
    const steps = cut.map(({ exponent }) => exponent);
    Object.assign(node, { variable, steps, children: steps.map(leaf) });
    for (const [i, step] of steps.entries()) {
      pending.push({
        node: node.children[i],
        generators: cut[i].generators,
        cone: {
          vertex: cone.vertex.with(variable, step),
          component: cone.component,
          separation: cone.separation.with(variable, (steps[i + 1] ?? Infinity) - step),
        },
      });
    }
  }
  return { cones, roots, cost };
}

/** The cones alone, by the rule that mostly gives the smaller resolution, unless that is out of reach. */
export function smallCones(
  module: FreeModule<unknown>,
  leads: readonly ModuleTerm[],
  control: Control,
): readonly Cone[] | undefined {
  return partition(module, leads, busiestVariable, Infinity, control)?.cones;
}

/**
 * Completes a reduced Gröbner basis with cones that keep the resolution small. Each non-multiplicative variable
 * doubles the share of an element, so the choice matters: for the 2x2 minors of a 4x5 matrix these cones give
 * 64,513 generators, and Janet's 891,503. Their graph has no cycle, since every edge leads to a later slice.
 */
export function smallConeBasis<C>(
  module: FreeModule<C>,
  reduced: readonly Polynomial<C>[],
  control: Control,
): ConeBasis<C> {
  const leads = reduced.map(({ terms }) => terms[0]);
  const greedy = partition(module, leads, busiestVariable, Infinity, control);
  const best = partition(module, leads, greatestVariable, greedy?.cost ?? Infinity, control) ?? greedy;
  if (!best) checkSize(Infinity, "the resolution", control);
  const { cones, roots } = best as Partition;
  const anyDivisor = ({ term, component }: ModuleTerm): number =>
    leads.findIndex((lead) => lead.component === component && divides(lead.term, term));
  const reducer = new Reducer(module, reduced, anyDivisor, control);
  const elements = cones.map(({ vertex, component }) => {
    const lead = module.monomial(module.field.one, vertex, component);
    return module.subtract(lead, reducer.normalForm(lead));
  });
  const divisorOf = ({ term, component }: ModuleTerm): number => {
    let node = roots[component];
    while (node.variable >= 0) {
      let i = node.steps.length - 1;
      while (i >= 0 && node.steps[i] > term[node.variable]) i--;
      if (i < 0) return -1;
      node = node.children[i];
    }
    return node.cone;
  };
  return { module, elements, cones, divisorOf };
}
