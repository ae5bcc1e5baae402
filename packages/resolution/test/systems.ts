import { janet, janetLike, thomas } from "@inv/division";
import { alex } from "@inv/division-alex";
import { deglex, degrevlex, lex } from "@inv/monomial";
import { freeModule, GF, polynomialRing, QQ } from "@inv/polynomial";
import fc from "fast-check";

export const DIVISIONS = [janet, janetLike, thomas, alex];

export const QUARTIC = ["b*c - a*d", "b^3 - a^2*c", "a*c^2 - b^2*d", "c^3 - b*d^2"];
export const PROJECTIVE_PLANE = "abc abf ace ade adf bcd bde bef cdf cef"
  .split(" ")
  .map((t) => [...t].join("*"));

export const ring = (variables, field = QQ, order = degrevlex) =>
  polynomialRing(field, [...variables], order);

/** Small submodules. Unless they are to be `graded`, the summands lose factors at random. */
export function submodules(graded) {
  const summand = fc.record({
    coefficient: fc.constantFrom(1n, -1n, 2n, 3n),
    component: fc.nat(1),
    factors: fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }),
    lost: fc.nat(graded ? 0 : 1),
  });
  return fc
    .record({
      field: fc.constantFrom(QQ, GF(2), GF(32003), GF(2n ** 61n - 1n)),
      order: fc.constantFrom(degrevlex, deglex, ...(graded ? [lex] : [])),
      shifts: fc.constantFrom([0], [0], [0, 0], [0, 1]),
      position: fc.constantFrom("top", ...(graded ? ["pot"] : [])),
      rows: fc.array(
        fc.tuple(fc.constantFrom(1, 2, 2, 3), fc.array(summand, { minLength: 1, maxLength: 3 })),
        {
          minLength: 2,
          maxLength: 4,
        },
      ),
    })
    .map(({ field, order, shifts, position, rows }) => {
      const module = freeModule(ring("xyz", field, order), shifts.length, { position });
      const generators = rows.map(([degree, summands]) =>
        module.sum(
          summands.map(({ coefficient, component, factors, lost }) => {
            const c = component % shifts.length;
            const used = factors.slice(0, Math.max(0, degree - shifts[c] - lost));
            const term = [0, 1, 2].map((i) => used.filter((factor) => factor === i).length);
            return module.monomial(field.fromInteger(coefficient), term, c);
          }),
        ),
      );
      return { module, generators };
    });
}

/** The 2x2 minors of a matrix of names. */
export function minors(matrix) {
  const pairs = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
  return pairs(matrix).flatMap(([top, bottom]) =>
    pairs([...top.keys()]).map(([i, j]) => `${top[i]}*${bottom[j]} - ${top[j]}*${bottom[i]}`),
  );
}
