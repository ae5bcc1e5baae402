import { multiplyByVariable, type Term } from "@inv/monomial";
import type { RationalFunction } from "@inv/polynomial";
import type { FunctionField } from "../differential-field.js";
import type { Point } from "./point.js";

/** A summand of Leibniz's rule: `weight` times the derivative of u by `rest`. */
export interface LeibnizTerm {
  readonly weight: RationalFunction;
  readonly rest: Term;
}

/**
 * The Taylor expansion of a polynomial p at a point, as a tree that grows on demand.
 * The node of the multi-index γ holds ∂^γ p / γ!, and its children raise γ from its last non-zero place on.
 */
export class Expansion {
  /** The Taylor coefficient of this node. */
  readonly value: RationalFunction;
  private readonly children: (Expansion | undefined)[] = [];

  constructor(
    private readonly field: FunctionField,
    private readonly point: Point,
    private readonly polynomial: RationalFunction,
  ) {
    this.value = field.evaluate(polynomial, point);
  }

  /** The non-zero summands of ∂^β (p u) at the point. */
  leibniz(beta: Term): LeibnizTerm[] {
    const { field } = this;
    const summands: LeibnizTerm[] = [];
    const pending = [{ node: this as Expansion, rest: beta, from: 0, fallingFactorial: 1n }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, rest, from, fallingFactorial } = next;
      if (field.isZero(node.polynomial)) continue;
      if (!field.isZero(node.value)) {
        summands.push({ weight: field.multiply(node.value, field.fromInteger(fallingFactorial)), rest });
      }
      for (let variable = from; variable < rest.length; variable++) {
        if (rest[variable] === 0) continue;
        pending.push({
          node: node.child(variable, beta[variable] - rest[variable] + 1),
          rest: multiplyByVariable(rest, variable, -1),
          from: variable,
          fallingFactorial: fallingFactorial * BigInt(rest[variable]),
        });
      }
    }
    return summands;
  }

  private child(variable: number, exponent: number): Expansion {
    const { field, point, polynomial, children } = this;
    children[variable] ??= new Expansion(
      field,
      point,
      field.multiply(
        field.derivative(polynomial, variable),
        field.invert(field.fromInteger(BigInt(exponent))),
      ),
    );
    return children[variable];
  }
}
