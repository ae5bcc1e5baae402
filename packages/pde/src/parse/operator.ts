import { InputError, variableTerm } from "@inv/monomial";
import {
  type Arithmetic,
  Evaluator,
  type FreeModule,
  type Polynomial,
  parseExpression,
  type Reference,
  type Ring,
  scalarPower,
} from "@inv/polynomial";
import { derivationNames } from "../format.js";
import { differentialOrder } from "../module.js";
import { checkOrder } from "./derivative.js";

/** Reads an operator such as `Dx*y + 1`, whose products are compositions, or a row of operators. */
export function parseOperators<C>(text: string, module: FreeModule<C>): Polynomial<C> {
  const source = { text };
  const expression = parseExpression(source);
  const evaluator = new Evaluator(source, operatorArithmetic(module.ring));
  if (module === module.ring) return evaluator.evaluate(expression);
  const entries = expression.kind === "list" ? expression.items : [expression];
  return module.fromEntries(entries.map((entry) => evaluator.evaluate(entry)));
}

function operatorArithmetic<C>(ring: Ring<C>): Arithmetic<Polynomial<C>> {
  const { field } = ring;
  const derivations = derivationNames(ring);
  const names = [...derivations, ...field.parameters.keys()];
  const invert = (f: Polynomial<C>): Polynomial<C> => {
    if (differentialOrder(f) > 0) throw new InputError("a differential operator has no inverse");
    return ring.monomial(field.invert(f.coefficients[0] ?? field.zero));
  };
  return {
    names,
    named(name: string): Polynomial<C> {
      const variable = derivations.indexOf(name);
      if (variable < 0) return ring.monomial(field.parameters.get(name));
      return ring.monomial(field.one, variableTerm(derivations.length, variable));
    },
    number: ({ numerator, denominator }) =>
      ring.scale(field.fromInteger(numerator), invert(ring.monomial(field.fromInteger(denominator)))),
    sum: (summands) => ring.sum(summands),
    product: (factors) => factors.reduceRight((right, left) => ring.multiply(left, right)),
    negate: (f) => ring.negate(f),
    invert,
    power(base: Polynomial<C>, exponent: number): Polynomial<C> {
      const f = exponent < 0 ? invert(base) : base;
      const order = differentialOrder(f);
      if (order <= 0)
        return ring.monomial(scalarPower(field, f.coefficients[0] ?? field.zero, Math.abs(exponent)));
      checkOrder(order * exponent);
      let result = ring.monomial();
      for (let i = 0; i < exponent; i++) result = ring.multiply(f, result);
      return result;
    },
    // As a product, `Dxx` would be Dx*x, which nobody means.
    interpret({ name }: Reference): undefined {
      if (names.includes(name) || !derivations.some((derivation) => name.includes(derivation)))
        return undefined;
      throw new InputError(`ambiguous: ${name} is not one derivation`, {
        hint: "write Dx^2*Dy, with * and ^",
      });
    },
  };
}
