import { deglex, degrevlex, eliminationOrder, lex, weightedOrder } from "@inv/monomial";
import { freeModule, GF, polynomialRing, QQ } from "@inv/polynomial";
import fc from "fast-check";

const NAMES = ["x", "y", "z", "w"];

export const SMALL_FIELDS = [GF(2), GF(3), GF(7), GF(32003), GF(2147483647)];

/** A module and a few generators, small enough for every algorithm. */
export function systems({
  fields = [...SMALL_FIELDS, QQ],
  maxRank = 2,
  maxVariables = 3,
  orders = undefined,
} = {}) {
  return fc
    .record({
      field: fc.constantFrom(...fields),
      n: fc.integer({ min: 1, max: maxVariables }),
      rank: fc.integer({ min: 1, max: maxRank }),
      order: fc.nat(4),
      position: fc.constantFrom("top", "pot"),
      shifts: fc.option(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 })),
    })
    .chain(({ field, n, rank, order, position, shifts }) => {
      const choices = orders ?? [
        degrevlex,
        deglex,
        lex,
        eliminationOrder(1),
        weightedOrder([2, 1, 3, 1].slice(0, n)),
      ];
      const ring = polynomialRing(field, NAMES.slice(0, n), choices[order % choices.length]);
      const module = rank === 1 ? ring : freeModule(ring, rank, { position, shifts: shifts?.slice(0, rank) });
      const generators = fc.array(elements(module), { minLength: 1, maxLength: rank + 2 });
      const header = `${field.name} ${ring.algebra.termOrder.name} ${position} ${module.shifts}`;
      return generators.map((list) => ({
        module,
        generators: list,
        [fc.toStringMethod]: () => `${header}: ${list.map((f) => module.format(f)).join(", ")}`,
      }));
    });
}

export function elements(module) {
  const n = module.variables.length;
  const summand = fc.record({
    term: fc.array(fc.nat(2), { minLength: n, maxLength: n }),
    component: fc.nat(module.rank - 1),
    coefficient: fc.bigInt(-4n, 4n),
  });
  return fc.array(summand, { minLength: 1, maxLength: 3 }).map((summands) =>
    module.fromTerms(
      summands.map(({ term, component }) => ({ term, component })),
      summands.map(({ coefficient }) => module.field.fromInteger(coefficient)),
    ),
  );
}

export const texts = (basis, list = basis.elements) => list.map((element) => basis.module.format(element));

const names = (count) => Array.from({ length: count }, (_, i) => `x${i + 1}`);

export function cyclic(field, n, order = degrevlex) {
  const x = names(n);
  const runs = (length) =>
    x.map((_, start) => Array.from({ length }, (_, i) => x[(start + i) % n]).join("*")).join("+");
  return [polynomialRing(field, x, order), [...x.slice(1).map((_, i) => runs(i + 1)), `${x.join("*")} - 1`]];
}

export function katsura(field, n, order = degrevlex) {
  const x = names(n + 1);
  const at = (i) => x[Math.abs(i)] ?? "0";
  const span = Array.from({ length: 2 * n + 1 }, (_, i) => i - n);
  const quadrics = x
    .slice(0, n)
    .map((own, m) => `${span.map((l) => `${at(l)}*${at(m - l)}`).join("+")} - ${own}`);
  return [polynomialRing(field, x, order), [`${span.map(at).join("+")} - 1`, ...quadrics]];
}
