import { type Field, FreeModule, freeModule } from "@inv/polynomial";
import { uncheckedField } from "@inv/polynomial/internal";
import type { Meter } from "./meter.js";

/** In units of the engine's work: what any operation on values costs, and how many products of bits cost one more. */
const WORK_OF_AN_OPERATION = 40;
const BITS_OF_A_UNIT = 256;

/** What a field charges for its operations. */
export interface Costs<C> {
  /** From the arguments, by the name of the operation. Others are free. */
  readonly before: Readonly<Record<string, (a: C, b: C) => number>>;
  /** From the result of any of those. */
  after?(result: C): number;
}

/** Costs that go by the bits of the values. */
export function costsBySize<C>(field: Field<C>): Costs<C> {
  const { size = () => 0 } = uncheckedField(field);
  const cost = (a: C, b: C): number => WORK_OF_AN_OPERATION + (size(a) * size(b)) / BITS_OF_A_UNIT;
  return { before: { add: cost, subtract: cost, multiply: cost } };
}

/** The same module, over a field that counts its work. One product of rational functions can outweigh a whole matrix. */
export function meteredModule<C>(
  module: FreeModule<C>,
  meter: Meter,
  { before, after }: Costs<C>,
): FreeModule<C> {
  const field = uncheckedField(module.field);
  const counted = Object.entries(before).map(([name, cost]) => {
    const operation: (a: C, b: C) => C = Reflect.get(field, name).bind(field);
    const paid = (a: C, b: C): C => {
      meter.spend(cost(a, b));
      const result = operation(a, b);
      if (after) meter.spend(after(result));
      return result;
    };
    return [name, paid];
  });
  const ring = new FreeModule<C>({ ...module.algebra, field: { ...field, ...Object.fromEntries(counted) } });
  return module === module.ring ? ring : freeModule(ring, module.rank, module);
}
