import { type Control, InputError, type TermOrder } from "@inv/monomial";
import {
  type Expression,
  type FreeModule,
  type Polynomial,
  parseExpression,
  type RationalFunction,
  type Source,
  subexpressions,
} from "@inv/polynomial";
import { type FunctionField, functionField } from "./differential-field.js";
import type { Notation } from "./format.js";
import { components, pdeModule, type Ranking } from "./module.js";
import { type AffineExpression, DIFF, equationEvaluator } from "./parse/equation.js";
import { differentialRing } from "./ring.js";

/** The names of a system, and its ranking: what the header of a system file says. */
export interface PdeDeclaration extends Ranking {
  /** The independent variables, greatest first. */
  readonly variables: readonly string[];
  readonly unknowns: readonly string[];
  /** Constants that may occur in the coefficients. */
  readonly parameters?: readonly string[];
  /** Functions that are given, such as the f of `u_x = f`. */
  readonly rightHandSides?: readonly string[];
  /** The default is degrevlex. */
  readonly termOrder?: TermOrder;
  /** The default is the notation of the first derivative in the equations. */
  readonly notation?: Notation;
}

/** Equations that are already parsed, with the text that errors are to point into. */
export interface ParsedEquations {
  readonly source: Source;
  readonly expressions: readonly Expression[];
}

/** An expression in the named right-hand sides, plus an explicit function. */
export type RightSide = AffineExpression<RationalFunction>;

/** The linear system `equations[i] = rightSides[i]`, with rational functions as coefficients. */
export interface PdeSystem {
  readonly field: FunctionField;
  /** Its components are the unknowns. */
  readonly module: FreeModule<RationalFunction>;
  /** The terms of each equation that hold an unknown: the rows of the operator. */
  readonly equations: readonly Polynomial<RationalFunction>[];
  /** Its components are the named right-hand sides. */
  readonly rightModule: FreeModule<RationalFunction>;
  /** The other terms of each equation, moved to the right. */
  readonly rightSides: readonly RightSide[];
  /** Whether every right side is zero. */
  readonly homogeneous: boolean;
}

/** Reads a system of linear PDEs. Throws an `InputError` that names any term that does not belong in one. */
export function pdeSystem(
  declaration: PdeDeclaration,
  equations: readonly string[] | ParsedEquations,
  control: Control = {},
): PdeSystem {
  const { variables, unknowns, parameters, rightHandSides = [], termOrder } = declaration;
  if (unknowns.length === 0) throw new InputError("a system of PDEs needs an unknown");
  const parsed = "source" in equations ? [equations] : equations.map(parseEquation);
  const functions = [...unknowns, ...rightHandSides];
  const notation = declaration.notation ?? notationOf(parsed, functions);
  const field = functionField(variables, parameters);
  const ring = differentialRing(field, { termOrder, notation });
  const both = pdeModule(ring, functions);
  const module = pdeModule(ring, unknowns, declaration);
  const rightModule = pdeModule(ring, rightHandSides);
  const values = parsed.flatMap(({ source, expressions }) => {
    const evaluator = equationEvaluator(source, both, field, control);
    return expressions.map((expression) => evaluator.evaluate(expression));
  });
  const rightSides = values.map(({ linear, explicit }) => ({
    linear: rightModule.negate(components(linear, unknowns.length, rightModule)),
    explicit: field.negate(explicit),
  }));
  return {
    field,
    module,
    equations: values.map(({ linear }) => components(linear, 0, module)),
    rightModule,
    rightSides,
    homogeneous: rightSides.every(
      ({ linear, explicit }) => rightModule.isZero(linear) && field.isZero(explicit),
    ),
  };
}

function parseEquation(text: string, index: number): ParsedEquations {
  const source = { text, name: `equation ${index + 1}` };
  return { source, expressions: [parseExpression(source)] };
}

/** The notation of the first derivative that was typed. */
function notationOf(equations: readonly ParsedEquations[], functions: readonly string[]): Notation {
  const pending = equations.flatMap(({ expressions }) => expressions).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [operand] = next.kind === "call" && DIFF.test(next.name) ? next.items : [];
    if (operand && "name" in operand && functions.includes(operand.name)) return "diff";
    if (next.kind === "index" && functions.includes(next.name)) return "index";
    if (next.kind === "name" && /_\p{L}/u.test(next.name)) break;
    for (const inner of subexpressions(next).toReversed()) pending.push(inner);
  }
  return "subscript";
}
