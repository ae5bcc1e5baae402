import {
  type ModuleOrder,
  type ModuleTerm,
  multiplyByVariable,
  multiplyTerms,
  nonMultiplicativeVariables,
} from "@inv/monomial";
import { type ConeBasis, unlawfulDivision } from "./cone-basis.js";

/**
 * The order of Theorem 19 on the free module whose basis vectors stand for the elements of a basis. Terms are
 * compared by the leading terms of their images. A tie goes to the element that comes first on a path of the
 * Janet graph.
 *
 * Along a resolution these orders nest. They are kept flat: each basis vector knows the term that it becomes
 * in the first module, and one number that settles the ties of all steps.
 */
export class SyzygyOrder implements ModuleOrder {
  /** For each basis vector, its leading term carried down to the first module. */
  readonly images: readonly ModuleTerm[];
  private readonly first: ModuleOrder;
  private readonly priorities: Int32Array;
  // Comparing is the hot loop of a resolution, so the two products are written into the same arrays each time.
  private readonly left: { term: number[]; component: number };
  private readonly right: { term: number[]; component: number };

  constructor(basis: ConeBasis<unknown>) {
    const { module, cones } = basis;
    const below = module.order instanceof SyzygyOrder ? module.order : undefined;
    this.first = below?.first ?? module.order;
    this.images = cones.map(({ vertex, component }) => {
      const image = below?.images[component];
      return image ? { ...image, term: multiplyTerms(vertex, image.term) } : { term: vertex, component };
    });
    const inherited = (position: number): number => below?.priorities[cones[position].component] ?? 0;
    const greatestFirst = pathOrder(basis).sort((a, b) => inherited(b) - inherited(a));
    this.priorities = new Int32Array(cones.length);
    for (const [place, position] of greatestFirst.entries()) this.priorities[position] = -place;
    this.left = { term: module.variables.map(() => 0), component: 0 };
    this.right = { term: module.variables.map(() => 0), component: 0 };
  }

  compare(a: ModuleTerm, b: ModuleTerm): number {
    const { left, right, images, priorities } = this;
    const leftImage = images[a.component];
    const rightImage = images[b.component];
    for (let i = 0; i < left.term.length; i++) {
      left.term[i] = a.term[i] + leftImage.term[i];
      right.term[i] = b.term[i] + rightImage.term[i];
    }
    left.component = leftImage.component;
    right.component = rightImage.component;
    return this.first.compare(left, right) || priorities[a.component] - priorities[b.component];
  }
}

/** The positions of the elements, so that every edge of the Janet graph points forward. */
function pathOrder({ cones, divisorOf }: ConeBasis<unknown>): number[] {
  const incoming = new Int32Array(cones.length);
  const edges = cones.map(({ vertex, component, separation }) =>
    nonMultiplicativeVariables(separation).map((variable) => {
      const target = divisorOf({
        term: multiplyByVariable(vertex, variable, separation[variable]),
        component,
      });
      if (target < 0) throw unlawfulDivision("a prolongation lies in no cone");
      incoming[target]++;
      return target;
    }),
  );
  const order = [...cones.keys()].filter((position) => incoming[position] === 0);
  for (const position of order)
    for (const target of edges[position]) if (--incoming[target] === 0) order.push(target);
  if (order.length < cones.length) throw unlawfulDivision("its graph has a cycle, so it is not continuous");
  return order;
}
