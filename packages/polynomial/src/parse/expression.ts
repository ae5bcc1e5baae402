import type { Span } from "./source.js";

/** The deepest nesting of brackets. It keeps every walk over an expression within the stack. */
export const MAX_NESTING = 1000;

/** A name, alone as in `x` and `u_xy`, or applied as in `diff(u, x)` and `u[x1,x2]`. */
export type Reference = Span &
  (
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "call" | "index"; readonly name: string; readonly items: readonly Expression[] }
  );

/**
 * Mathematics as it was typed, before any name has a meaning. Sums and products are flat, so only brackets
 * make the tree deep. `a - b` is a sum with a negation, and `a/b` is a product with a reciprocal. Every pair
 * of brackets is a list, even `(x + 1)`: that tells `(xy)^2` from `xy^2`.
 */
export type Expression =
  | Reference
  | (Span &
      (
        | { readonly kind: "number"; readonly digits: string }
        | { readonly kind: "negation" | "reciprocal"; readonly operand: Expression }
        | { readonly kind: "sum" | "product"; readonly items: readonly Expression[] }
        | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression }
        | { readonly kind: "list"; readonly bracket: string; readonly items: readonly Expression[] }
        | { readonly kind: "equation"; readonly left: Expression; readonly right: Expression }
      ));

/** The expressions directly inside another, from left to right. */
export function subexpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "number":
    case "name":
      return [];
    case "negation":
    case "reciprocal":
      return [expression.operand];
    case "power":
      return [expression.base, expression.exponent];
    case "equation":
      return [expression.left, expression.right];
    default:
      return expression.items;
  }
}
