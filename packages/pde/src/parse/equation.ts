import { type Control, InputError, type Term } from "@inv/monomial";
import {
  type Arithmetic,
  Evaluator,
  type Expression,
  excerpt,
  type FreeModule,
  faultAt,
  indexedName,
  type Polynomial,
  parseExpression,
  type Rational,
  type Reference,
  type Source,
  scalarPower,
  Vocabulary,
} from "@inv/polynomial";
import type { DifferentialField } from "../differential-field.js";
import { DerivativeReader } from "./derivative.js";

/** The sum of a linear differential expression in named functions, and of an explicit function. */
export interface AffineExpression<C> {
  readonly linear: Polynomial<C>;
  readonly explicit: C;
}

/** The spellings of `diff` in the usual computer algebra systems. */
export const DIFF = /^(?:[dD]iff|Derivative)$/;

/** Reads an element of a module whose components have names. */
export function parseDifferentialExpression<C>(
  text: string,
  module: FreeModule<C>,
  field: DifferentialField<C>,
): Polynomial<C> {
  const source = { text };
  const expression = parseExpression(source);
  const { linear, explicit } = equationEvaluator(source, module, field).evaluate(expression);
  if (field.isZero(explicit)) return linear;
  const hint = `every term must hold one of ${module.componentNames?.join(", ")}, or a derivative of one`;
  throw faultAt(source, expression, `the term ${field.format(explicit)} has no unknown`, hint);
}

/** Evaluates the expressions of a source, in which the module's component names are functions. */
export function equationEvaluator<C>(
  source: Source,
  module: FreeModule<C>,
  field: DifferentialField<C>,
  control: Control = {},
): Evaluator<AffineExpression<C>> {
  return new Evaluator(source, new LinearArithmetic(source, module, field, control));
}

/** Arithmetic that refuses whatever would leave the linear expressions. */
class LinearArithmetic<C> implements Arithmetic<AffineExpression<C>> {
  readonly names: readonly string[];
  private readonly functions: readonly string[];
  private readonly vocabulary: Vocabulary;
  private readonly derivatives: DerivativeReader;

  constructor(
    private readonly source: Source,
    private readonly module: FreeModule<C>,
    private readonly field: DifferentialField<C>,
    private readonly control: Control,
  ) {
    this.functions = module.componentNames ?? [];
    this.names = [...this.functions, ...field.parameters.keys()];
    this.vocabulary = new Vocabulary(this.names);
    this.derivatives = new DerivativeReader(field.variables);
  }

  named(name: string): AffineExpression<C> {
    const { field, module } = this;
    const generator = field.parameters.get(name);
    if (generator !== undefined) return this.scalar(generator);
    return {
      linear: module.monomial(field.one, undefined, this.functions.indexOf(name)),
      explicit: field.zero,
    };
  }

  number({ numerator, denominator }: Rational): AffineExpression<C> {
    const { field } = this;
    return this.scalar(
      field.multiply(field.fromInteger(numerator), field.invert(field.fromInteger(denominator))),
    );
  }

  sum(summands: readonly AffineExpression<C>[]): AffineExpression<C> {
    this.control.signal?.throwIfAborted();
    return {
      linear: this.module.sum(summands.map(({ linear }) => linear)),
      explicit: summands.reduce((sum, { explicit }) => this.field.add(sum, explicit), this.field.zero),
    };
  }

  product(factors: readonly AffineExpression<C>[]): AffineExpression<C> {
    const { field, module } = this;
    const [first, second] = factors.filter(({ linear }) => !module.isZero(linear));
    if (second) throw notLinear(`${this.operand(first)}*${this.operand(second)}`);
    let scalar = field.one;
    for (const { linear, explicit } of factors) {
      this.control.signal?.throwIfAborted();
      if (module.isZero(linear)) scalar = field.multiply(scalar, explicit);
    }
    if (!first) return this.scalar(scalar);
    return { linear: module.scale(scalar, first.linear), explicit: field.multiply(scalar, first.explicit) };
  }

  negate({ linear, explicit }: AffineExpression<C>): AffineExpression<C> {
    return { linear: this.module.negate(linear), explicit: this.field.negate(explicit) };
  }

  invert(value: AffineExpression<C>): AffineExpression<C> {
    if (!this.module.isZero(value.linear)) throw notLinear(`1/${this.operand(value)}`);
    return this.scalar(this.field.invert(value.explicit));
  }

  power(base: AffineExpression<C>, exponent: number): AffineExpression<C> {
    if (exponent === 1) return base;
    if (!this.module.isZero(base.linear)) throw notLinear(`${this.operand(base)}^${exponent}`);
    const { explicit } = exponent < 0 ? this.invert(base) : base;
    return this.scalar(scalarPower(this.field, explicit, Math.abs(exponent)));
  }

  interpret(
    reference: Reference,
    evaluate: (expression: Expression) => AffineExpression<C>,
  ): AffineExpression<C> | undefined {
    const { name } = reference;
    if (reference.kind === "call" && DIFF.test(name) && !this.names.includes(name)) {
      const [operand, ...variables] = reference.items;
      if (variables.length === 0)
        throw new InputError(`${name} needs a variable`, { hint: "write diff(u, x)" });
      return this.differentiate(evaluate(operand), this.derivatives.list(variables));
    }
    const indexed = indexedName(reference);
    if (indexed !== undefined && this.vocabulary.read(indexed)) return undefined;
    const value = this.derivativeNamed(name);
    if (!value) return this.refuseUnlessProduct(reference);
    if (reference.kind === "index") return this.differentiate(value, this.derivatives.list(reference.items));
    if (reference.kind === "call") this.checkArguments(name, reference.items);
    return value;
  }

  /** The value of a word such as `u`, `u_xy` or `u''`. */
  private derivativeNamed(word: string): AffineExpression<C> | undefined {
    const declared = (name: string): string | undefined => {
      const [reading] = this.vocabulary.split(name);
      return reading?.length === 1 ? reading[0] : undefined;
    };
    const whole = declared(word);
    if (whole !== undefined) return this.functions.includes(whole) ? this.named(whole) : undefined;
    for (let cut = word.length - 1; cut > 0; cut--) {
      const name = "_'".includes(word[cut]) && declared(word.slice(0, cut));
      if (name && this.functions.includes(name)) {
        return this.differentiate(this.named(name), this.derivatives.suffix(word.slice(cut)));
      }
    }
    return undefined;
  }

  /** Leaves products such as `xy` and `x(y + 1)` to the evaluator, and names the fault in anything else. */
  private refuseUnlessProduct(reference: Reference): undefined {
    const { name } = reference;
    const known = this.vocabulary.read(name);
    const shown = excerpt(this.source, reference);
    if (
      reference.kind === "call" &&
      (!known || reference.items.every((item) => this.derivatives.variableOf(item)))
    ) {
      const mend = known ? "write * for a product" : "declare a right-hand side with a line such as `rhs: f`";
      throw new InputError(`${shown} is not a rational function of the variables`, {
        hint: `change variables until the coefficients are rational, such as c = cos(x); or ${mend}`,
      });
    }
    if (known) return undefined;
    throw new InputError(`${shown} is not a declared name, nor a derivative of one`, {
      hint:
        "write * between factors, and declare variables in `vars:`, unknowns in `unknowns:`, " +
        "right-hand sides in `rhs:` and constants in `field: QQ(a, b)`",
    });
  }

  /** `u(x, y)` is `u`. With fewer arguments it would say more, and with others it is no PDE. */
  private checkArguments(name: string, items: readonly Expression[]): void {
    const { variables } = this.field;
    const given = new Set(items.map((item) => this.derivatives.variableOf(item)));
    if (items.length === variables.length && variables.every((variable) => given.has(variable))) return;
    throw new InputError(`the arguments of ${name} must be the variables ${variables.join(", ")}`, {
      hint: "write * for a product; to say that u does not depend on y, add the equation u_y = 0",
    });
  }

  private differentiate({ linear, explicit }: AffineExpression<C>, derivations: Term): AffineExpression<C> {
    let derivative = explicit;
    derivations.forEach((count, variable) => {
      for (let i = 0; i < count; i++) derivative = this.field.derivative(derivative, variable);
    });
    return { linear: this.module.multiplyByTerm(derivations, linear), explicit: derivative };
  }

  private scalar(explicit: C): AffineExpression<C> {
    return { linear: this.module.zero, explicit };
  }

  /** The leading derivative of a factor, by which a message names it. */
  private operand({ linear }: AffineExpression<C>): string {
    return this.module.format({ terms: [linear.terms[0]], coefficients: [this.field.one] });
  }
}

function notLinear(term: string): InputError {
  return new InputError(`the term ${term} is not linear in the unknowns`, {
    hint: "only linear equations can be completed; linearise the system about a known solution",
  });
}
