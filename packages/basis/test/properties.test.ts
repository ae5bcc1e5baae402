import { janet, janetLike, pommaret, thomas } from "@inv/division";
import { alex } from "@inv/division-alex";
import { DoesNotExistError, divides, inCone, nonMultiplicativeVariables, variableTerm } from "@inv/monomial";
import { GF, QQ } from "@inv/polynomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groebnerBasis, involutiveBasis } from "../src/index.js";
import { elements, systems, texts } from "./arbitraries.js";

const RUNS = { numRuns: Number(process.env.RUNS ?? 60) };

function basisOrNone(module, generators, options) {
  try {
    return involutiveBasis(module, generators, options);
  } catch (error) {
    if (error instanceof DoesNotExistError) return undefined;
    throw error;
  }
}

function* box(bounds) {
  if (bounds.length === 0) yield [];
  else for (const rest of box(bounds.slice(1))) for (let e = 0; e <= bounds[0]; e++) yield [e, ...rest];
}

describe.each([janet, janetLike, pommaret, thomas, alex])("under $name", (division) => {
  test("the three algorithms give one basis", () => {
    fc.assert(
      fc.property(systems(), fc.nat(), ({ module, generators }, seed) => {
        const [matrix, ...others] = ["matrix", "gerdt", "janet"].map((algorithm) => {
          const basis = basisOrNone(module, generators, { division, algorithm, seed });
          expect(basis?.algorithm ?? algorithm).toBe(algorithm);
          return basis && texts(basis);
        });
        for (const other of others) expect(other).toEqual(matrix);
      }),
      RUNS,
    );
  });

  test("generators and prolongations reduce to zero, and the cones tile the leading module", () => {
    fc.assert(
      fc.property(systems(), ({ module, generators }) => {
        const basis = basisOrNone(module, generators, { division, seed: 1 });
        if (!basis) return;
        const prolongations = basis.cones.flatMap(({ separation }, i) =>
          nonMultiplicativeVariables(separation).map((variable) =>
            module.multiplyByTerm(
              variableTerm(separation.length, variable, separation[variable]),
              basis.elements[i],
            ),
          ),
        );
        for (const f of [...generators, ...prolongations])
          expect(basis.represent(f).normalForm.terms).toEqual([]);
        const bounds = module.variables.map((_, i) =>
          Math.min(8, 1 + Math.max(0, ...basis.leads.map(({ term }) => term[i]))),
        );
        for (const term of box(bounds)) {
          for (let component = 0; component < module.rank; component++) {
            const own = basis.cones.filter((cone) => cone.component === component);
            const covering = own.filter(({ vertex, separation }) => inCone(vertex, separation, term));
            if (covering.length !== Number(own.some(({ vertex }) => divides(vertex, term))))
              throw new Error(`at ${term}`);
          }
        }
      }),
      RUNS,
    );
  });
});

test("the representation rebuilds the element, from multiplicative terms alone", () => {
  const inputs = systems().chain((system) => fc.tuple(fc.constant(system), elements(system.module)));
  fc.assert(
    fc.property(inputs, fc.constantFrom(janet, janetLike), ([{ module, generators }, f], division) => {
      const basis = involutiveBasis(module, generators, { division, seed: 1 });
      const { normalForm, quotients } = basis.represent(f);
      const rebuilt = module.sum([
        normalForm,
        ...quotients.map((q, i) => module.multiply(q, basis.elements[i])),
      ]);
      expect(module.format(rebuilt)).toBe(module.format(f));
      expect(module.format(normalForm)).toBe(module.format(basis.reduce(f)));
      expect(basis.contains(f)).toBe(module.isZero(normalForm));
      for (const [i, { terms }] of quotients.entries()) {
        for (const { term } of terms)
          expect(term.every((e, v) => e < basis.cones[i].separation[v])).toBe(true);
      }
    }),
    RUNS,
  );
});

test("the transformation takes the generators to the basis", () => {
  fc.assert(
    fc.property(systems(), ({ module, generators }) => {
      const basis = involutiveBasis(module, generators, { seed: 1 });
      const images = basis
        .transformation()
        .map((row) => module.sum(row.map((r, j) => module.multiply(r, generators[j]))));
      expect(texts(basis, images)).toEqual(texts(basis));
    }),
    RUNS,
  );
});

test("the Gröbner basis is the same alone, inside the Janet basis, and certified", () => {
  fc.assert(
    fc.property(systems({ fields: [QQ, GF(2)] }), ({ module, generators }) => {
      const basis = involutiveBasis(module, generators, { seed: 1 });
      const certified = groebnerBasis(module, generators, { seed: 2, certify: true });
      expect(texts(certified)).toEqual(texts(basis, basis.groebner()));
      expect(certified.certainty).toBe("proved");
    }),
    RUNS,
  );
});

test("a plugin with only `separate` gives the basis of the division that it copies", () => {
  fc.assert(
    fc.property(
      systems({ fields: [GF(7)] }),
      fc.constantFrom(janet, janetLike, thomas),
      fc.constantFrom("matrix", "gerdt", "janet"),
      ({ module, generators }, division, algorithm) => {
        const bare = { name: "bare", separate: (terms) => division.separate(terms) };
        const basis = involutiveBasis(module, generators, { division: bare, algorithm, seed: 1 });
        expect(texts(basis)).toEqual(texts(involutiveBasis(module, generators, { division, seed: 1 })));
      },
    ),
    RUNS,
  );
});
