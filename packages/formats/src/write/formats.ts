import { InputError, MAX_EXPONENT, termDegree } from "@inv/monomial";
import { elementaryOf } from "@inv/pde/internal";
import type { FreeModule, Polynomial } from "@inv/polynomial";
import { presentationOf } from "@inv/polynomial/internal";
import { type ForeignNames, foreignNames } from "./names.js";
import { macaulay2Order, singularOrder } from "./orders.js";
import { componentRanking } from "./ranking.js";

/** The formats in which a list of generators can be written for a program to read. */
export type SystemFormats = Readonly<
  Record<"inv" | "singular" | "macaulay2" | "msolve", () => string | Iterable<string>>
>;

/** Generators as a system file, and as input for Singular, Macaulay2 and msolve. The comments are plain lines. */
export function systemFormats<C>(
  module: FreeModule<C>,
  elements: readonly Polynomial<C>[],
  comments: readonly string[] = [],
): SystemFormats {
  return {
    inv: () => writeInv(module, elements, comments),
    singular: () => writeSingular(module, elements, comments),
    macaulay2: () => writeMacaulay2(module, elements, comments),
    msolve: () => writeMsolve(module, elements),
  };
}

function commented(mark: string, comments: readonly string[], names?: ForeignNames): string[] {
  const renamed = names?.changes.length ? [`Renamed: ${names.changes.join(", ")}`] : [];
  return [...comments, ...renamed].map((comment) => `${mark} ${comment.replace(/\s+/g, " ")}`);
}

function* writeInv<C>(
  module: FreeModule<C>,
  elements: readonly Polynomial<C>[],
  comments: readonly string[],
): Generator<string> {
  const { variables, field, algebra, componentNames, shifts } = module;
  // The coefficients of a PDE system are functions of the variables too.
  const parameters = [...field.parameters.keys()].filter((name) => !variables.includes(name));
  yield* commented("#", comments);
  yield `vars: ${variables.join(", ")}`;
  if (componentNames) yield `unknowns: ${componentNames.join(", ")}`;
  const functions = elementaryOf(field)?.declarations() ?? [];
  if (functions.length > 0) yield `functions: ${functions.join(", ")}`;
  const relations = relationsOf(module);
  const constants = parameters.length > 0 ? `QQ(${parameters.join(", ")})` : "QQ";
  yield `field: ${algebra.commutative ? field.name.replace(relations.length > 0 ? /\/.*/ : "", "") : constants}`;
  if (relations.length > 0) yield `minpoly: ${relations.join(", ")}`;
  yield `order: ${algebra.termOrder.name}`;
  if (module !== module.ring && !componentNames) yield `rank: ${module.rank}`;
  if (module !== module.ring) yield rankingLine(module);
  if (shifts) yield `shifts: ${shifts.join(", ")}`;
  yield "";
  for (const f of elements) yield module.format(f);
  if (elements.length === 0) yield "0";
}

/** The minimal polynomials, in the order in which a header lists them. */
function relationsOf<C>({ field }: FreeModule<C>): string[] {
  return presentationOf(field)?.minimalPolynomials.toReversed() ?? [];
}

function rankingLine<C>(module: FreeModule<C>): string {
  const { position, eliminate } = componentRanking(module);
  return eliminate ? `eliminate: ${eliminate}` : `position: ${position}`;
}

/** Refuses what a neighbour cannot take, before anything is written. */
function checkFits<C>(module: FreeModule<C>, program: string, primeBits: number): void {
  const refuse = (what: string): never => {
    throw new InputError(`the ${program} format cannot hold ${what}`, { hint: "use the function `inv`" });
  };
  if (!module.algebra.commutative) refuse("differential equations");
  if (module.variables.length === 0) refuse("a ring without variables");
  if (module.field.characteristic >> BigInt(primeBits) > 0n) refuse(`primes above 2^${primeBits}`);
  if (module.shifts?.some((shift) => shift !== 0)) refuse("degree shifts");
  const hasRelations = relationsOf(module).length > 0;
  if (hasRelations && module.field.parameters.size > 1) refuse("an algebraic parameter beside another");
  if (program !== "msolve") return;
  if (module !== module.ring) refuse("modules");
  if (module.field.parameters.size > 0) refuse("parameters");
}

/** The elements between commas. No neighbour takes an empty list. */
function* listed<C>(
  module: FreeModule<C>,
  elements: readonly Polynomial<C>[],
  write: (f: Polynomial<C>) => string,
  end = "",
): Generator<string> {
  const all = elements.length > 0 ? elements : [module.zero];
  for (let i = 0; i < all.length; i++) yield write(all[i]) + (i + 1 < all.length ? "," : end);
}

/** Singular packs exponents, and unless it is told otherwise, guarantees no more than this. */
const SINGULAR_EXPONENT = 2 ** 15 - 1;

/** A bound on the exponents for Singular, with room to compute, if its own would not do. */
function exponentBlock<C>(elements: readonly Polynomial<C>[]): string[] {
  let degree = 0;
  for (const f of elements) for (const { term } of f.terms) degree = Math.max(degree, termDegree(term));
  return 4 * degree > SINGULAR_EXPONENT ? [`L(${Math.min(1024 * degree, MAX_EXPONENT)})`] : [];
}

function* writeSingular<C>(
  module: FreeModule<C>,
  elements: readonly Polynomial<C>[],
  comments: readonly string[],
): Generator<string> {
  checkFits(module, "Singular", 31);
  const { variables, field } = module;
  const names = foreignNames(module);
  const blocks = [...singularOrder(module), ...exponentBlock(elements)];
  const tuple = (parts: readonly string[]): string => (parts.length > 1 ? `(${parts.join(", ")})` : parts[0]);
  const coefficients = names.rename(tuple([`${field.characteristic}`, ...field.parameters.keys()]));
  yield* commented("//", comments, names);
  yield `ring ${names.unused("R")} = ${coefficients}, (${names.rename(variables.join(", "))}), ${tuple(blocks)};`;
  for (const relation of relationsOf(module)) yield `minpoly = ${names.rename(relation)};`;
  const name = names.unused(module === module.ring ? "I" : "M");
  yield `${module === module.ring ? "ideal" : "module"} ${name} =`;
  // Singular would read the 2/3 of a^2/3 as one number.
  const write = (f: Polynomial<C>): string =>
    `  ${names.rename(module.format(f)).replace(/(\^\d+)\//g, "$1 / ")}`;
  yield* listed(module, elements, write, ";");
  // Singular takes the rank from the last entry that is not zero.
  const showsRank = elements.some((f) => f.terms.some(({ component }) => component === module.rank - 1));
  if (module !== module.ring && !showsRank) yield `attrib(${name}, "rank", ${module.rank});`;
}

function* writeMacaulay2<C>(
  module: FreeModule<C>,
  elements: readonly Polynomial<C>[],
  comments: readonly string[],
): Generator<string> {
  checkFits(module, "Macaulay2", 31);
  const { variables, field, ring } = module;
  const names = foreignNames(module);
  const order = macaulay2Order(module);
  const parameters = names.rename([...field.parameters.keys()].join(", "));
  const prime = field.characteristic > 0n ? `ZZ/${field.characteristic}` : "QQ";
  const R = names.unused("R");
  yield* commented("--", comments, names);
  const [relation] = relationsOf(module);
  const extension = relation
    ? `toField(${prime}[${parameters}]/(${names.rename(relation)}))`
    : `frac(${prime}[${parameters}])`;
  yield `${R} = ${parameters ? extension : prime}[${names.rename(variables.join(", "))}, MonomialOrder => ${order}];`;
  // A constant alone would lie in the coefficients, and not in the ring.
  const entry = (f: Polynomial<C>): string => names.rename(ring.format(f)).replace(/^-?\d+$/, `$&_${R}`);
  if (module === ring) {
    yield `${names.unused("I")} = ideal(`;
    yield* listed(module, elements, (f) => `  ${entry(f)}`, ");");
  } else {
    const row = (f: Polynomial<C>): string => `  vector {${module.entries(f).map(entry).join(", ")}}`;
    yield `${names.unused("M")} = image map(${R}^${module.rank}, , sub(matrix {`;
    yield* listed(module, elements, row, `}, ${R}));`);
  }
}

function* writeMsolve<C>(module: FreeModule<C>, elements: readonly Polynomial<C>[]): Generator<string> {
  checkFits(module, "msolve", 31);
  const generators = elements.filter((f) => !module.isZero(f));
  if (generators.length === 0) {
    throw new InputError("the msolve format cannot hold the zero ideal", { hint: "use the function `inv`" });
  }
  const names = foreignNames(module);
  yield names.rename(module.variables.join(","));
  yield `${module.field.characteristic}`;
  yield* listed(module, generators, (f) => names.rename(module.format(f)).replaceAll(" ", ""));
}
