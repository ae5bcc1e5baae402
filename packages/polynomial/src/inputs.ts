import {
  InputError,
  type ModuleOrder,
  type ModuleOrderOptions,
  type Position,
  type TermOrder,
} from "@inv/monomial";
import { checkNatural, checkOptions } from "@inv/monomial/internal";
import type { Space } from "./membership.js";
import type { Polynomial } from "./polynomial.js";

/** A coefficient as a caller may give it: a value of the field, a whole number, or text such as `1/2`. */
export type Scalar<C> = C | number | bigint | string;

/** An element as a caller may give it: built, as text, as a whole number, or as a row of entries. */
export type ElementInput<C> =
  Polynomial<C> | string | number | bigint | readonly (Polynomial<C> | string | number | bigint)[];

/** How a free module orders and names its basis vectors. */
export interface FreeModuleOptions extends ModuleOrderOptions {
  /** An order of one's own, in place of `position`. */
  readonly order?: ModuleOrder | undefined;
  /** Names of the basis vectors, such as the unknown functions of a PDE system. */
  readonly componentNames?: readonly string[] | undefined;
}

/** Throws unless a free module can have this rank and these options. */
export function checkShape(rank: number, options: FreeModuleOptions): void {
  checkNatural(rank, "the rank");
  checkOptions(options, ["position", "shifts", "order", "componentNames"]);
  if (options.order && (typeof options.order.compare !== "function" || "blocks" in options.order)) {
    throw new InputError("the option `order` takes an order of a module", {
      hint: "the term order is the third argument of polynomialRing",
    });
  }
  for (const key of ["shifts", "componentNames"] as const) {
    const count = options[key]?.length ?? rank;
    if (count !== rank) throw new InputError(`${key} has ${count} entries for a module of rank ${rank}`);
  }
}

/** A ring or a free module as JSON. A ring has no `rank`, and an order of one's own no `position`. */
export interface SavedModule {
  readonly field: string;
  readonly variables: readonly string[];
  readonly order: string;
  readonly commutative: boolean;
  readonly rank?: number | undefined;
  readonly position?: Position | undefined;
  readonly shifts?: readonly number[] | undefined;
  readonly componentNames?: readonly string[] | undefined;
}

/** What is saved of a module. */
interface Described<C> extends Space<C>, Pick<FreeModuleOptions, "shifts" | "componentNames"> {
  readonly algebra: { readonly commutative: boolean; readonly termOrder: TermOrder };
  readonly ring: object;
}

export function savedModule<C>(module: Described<C>): SavedModule {
  const { field, variables, rank, order, shifts, componentNames, algebra } = module;
  return {
    field: field.name,
    variables,
    order: algebra.termOrder.name,
    commutative: algebra.commutative,
    ...(module.ring !== module && { rank }),
    ...(order.position && { position: order.position }),
    ...(shifts && { shifts }),
    ...(componentNames && { componentNames }),
  };
}
