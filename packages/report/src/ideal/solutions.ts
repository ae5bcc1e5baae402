import type { Coordinate, FieldSolutions, Solutions, Solved, UnivariateRepresentation } from "@inv/ideal";
import { latexName } from "@inv/monomial";
import { type Polynomial, QQ } from "@inv/polynomial";
import { presentationOf } from "@inv/polynomial/internal";
import { type Fact, framed, latexFacts } from "../homology/parts.js";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { caveats, counted, latexCaveats, moduleJson, runJson } from "../layout/notation.js";
import { csvTable, formula, latexText, rightAligned, table } from "../layout/table.js";
import type { Report } from "../report.js";

function solvedJson<C>(solved: Solved<C>): JsonObject {
  return { ...moduleJson(solved.module), ...runJson(solved), degree: solved.degree };
}

function withMultiplicities(count: number, degree: number): string {
  return degree > count ? ` (${degree} with multiplicities)` : "";
}

/** `1/3`, `0.5 - 1.25*i` or `1.25*i`. A variable that is called i leaves the unit another name. */
function complex(
  { re, im, exact }: Coordinate,
  unit: string,
  number = (text: string): string => text,
): string {
  if (exact) return QQ.format(exact);
  if (im === "0") return number(re);
  if (re === "0") return number(im) + unit;
  return `${number(re)} ${im.startsWith("-") ? "-" : "+"} ${number(im.replace(/^-/, ""))}${unit}`;
}

function latexDecimal(text: string): string {
  return text.replace(/e(.*)/, " \\cdot 10^{$1}");
}

function* latexPoints<C>(
  solved: Solved<C>,
  title: string,
  points: Iterable<readonly [values: readonly string[], remark: string]>,
): Generator<string> {
  const names = solved.module.variables.map(latexName);
  yield `\\noindent ${latexText(title)}.\\par`;
  for (const [values, remark] of points)
    yield `\\noindent\\hangindent=3em ${values.map((value, i) => `$${names[i]} = ${value}$`).join(", ")}${remark}\\par\\smallskip`;
  yield* latexCaveats(solved);
}

/** The complex or real solutions of a system over QQ, as `solve` gives them. */
export function solutionsReport(result: Solutions): Report {
  const { module, count, realCount, degree, digits, solutions } = result;
  const { variables } = module;
  const all = counted(count, "complex solution") + withMultiplicities(count, degree);
  const reals = realCount > 0 ? counted(realCount, "real solution") : "No real solution";
  const title =
    count === 0
      ? "No solution"
      : solutions.length < count
        ? `${reals}, of ${all}`
        : `${all}, ${realCount} real`;
  const unit = ["i", "I"].find((name) => !variables.includes(name)) ?? "sqrt(-1)";
  const texts = solutions.map(({ coordinates }) => coordinates.map((value) => complex(value, `*${unit}`)));
  const areAlike = new Set(texts.map(String)).size < texts.length;
  const width = variables.reduce((greatest, { length }) => Math.max(greatest, length), 0);
  const paragraphs = (): Iterable<string[]> =>
    lazyMap(solutions, ({ real, multiplicity }, k) => [
      `Solution ${k + 1}${real ? ", real" : ""}${multiplicity > 1 ? `, of multiplicity ${multiplicity}` : ""}`,
      ...texts[k].map((text, i) => `  ${variables[i].padEnd(width)} = ${text}`),
    ]);
  return {
    caveats: caveats(result),
    warnings: areAlike
      ? [
          `some solutions agree in all ${counted(digits, "digit")}; raise the option \`digits\` to tell them apart`,
        ]
      : [],
    text: () => framed(result, title, undefined, paragraphs()),
    json: (): JsonObject => ({
      ...solvedJson(result),
      count,
      realCount,
      digits,
      solutions: lazyMap(solutions, ({ real, multiplicity, coordinates }) => ({
        real,
        multiplicity,
        coordinates: coordinates.map(({ re, im, exact }) => ({ re, im, exact: exact && QQ.format(exact) })),
      })),
    }),
    latex: () =>
      latexPoints(
        result,
        title,
        lazyMap(solutions, ({ coordinates, multiplicity }) => [
          coordinates.map((value) =>
            value.exact ? QQ.latex(value.exact) : complex(value, "\\,\\mathrm{i}", latexDecimal),
          ),
          multiplicity > 1 ? ` (multiplicity ${multiplicity})` : "",
        ]),
      ),
    csv: () =>
      csvTable(
        ["real", "multiplicity", ...variables.flatMap((name) => [`re(${name})`, `im(${name})`])],
        lazyMap(solutions, ({ real, multiplicity, coordinates }) => [
          `${real}`,
          multiplicity,
          ...coordinates.flatMap(({ re, im }) => [re, im]),
        ]),
      ),
  };
}

/** The solutions in GF(p), as `solveInField` gives them. */
export function fieldSolutionsReport(result: FieldSolutions): Report {
  const { module, degree } = result;
  const rows = result.solutions.map(({ coordinates }) => coordinates.map(String));
  const title = `${rows.length > 0 ? counted(rows.length, "solution") : "No solution"} in ${module.field.name}`;
  const closure =
    degree > rows.length
      ? [`Over the algebraic closure, and with multiplicities, the number is ${degree}.`]
      : [];
  return {
    caveats: caveats(result),
    text: () =>
      framed(result, title, undefined, [
        rows.length > 0 ? table(module.variables.map(rightAligned), rows) : [],
        closure,
      ]),
    json: (): JsonObject => ({
      ...solvedJson(result),
      count: rows.length,
      solutions: lazyMap(rows, (coordinates) => ({ coordinates })),
    }),
    latex: () =>
      latexPoints(
        result,
        title,
        lazyMap(rows, (row) => [row, ""]),
      ),
    csv: () => csvTable(module.variables, rows),
  };
}

/** A rational univariate representation, as `univariateRepresentation` gives it. */
export function representationReport<C>(result: UnivariateRepresentation<C>): Report {
  const { module, ring, count, degree, form, polynomial, denominator, numerators } = result;
  const [root] = ring.variables;
  const isTaken = (name: string): boolean =>
    module.variables.includes(name) || module.field.parameters.has(name);
  const [f, d] = ["f", "d"].map(
    (name) => [name, name.toUpperCase(), `${name}0`].find((one) => !isTaken(one)) ?? name,
  );
  const title =
    count > 0
      ? `Rational univariate representation of ${counted(count, "solution")}${withMultiplicities(count, degree)}`
      : "No solution";
  const facts = (): Fact[] => {
    if (count === 0) return [];
    const named = (name: string, g: Polynomial<C>): Fact => ({
      name: `${name}(${root})`,
      text: ring.format(g),
      latex: `${latexName(name)}(${latexName(root)}) = ${ring.latex(g)}`,
    });
    const quotient = (g: Polynomial<C>, i: number): Fact => ({
      name: module.variables[i],
      text: ring.isZero(g) ? "0" : `(${ring.format(g)}) / ${d}(${root})`,
      latex: `${latexName(module.variables[i])} = ${ring.isZero(g) ? "0" : `(${ring.latex(g)}) / ${latexName(d)}(${latexName(root)})`}`,
    });
    return [
      { name: root, text: module.format(form), latex: `${latexName(root)} = ${module.latex(form)}` },
      named(f, polynomial),
      named(d, denominator),
      ...numerators.map(quotient),
    ];
  };
  const notes = [
    ...(count > 0
      ? [
          `Each root of ${f} gives one solution${degree > count ? `, of multiplicity ${d}(${root}) / ${f}'(${root})` : ""}.`,
        ]
      : []),
    ...(module.field.parameters.size > (presentationOf(module.field)?.relations.length ?? 0)
      ? [`This holds for generic parameters: special values may merge roots, or change the solutions.`]
      : []),
  ];
  return {
    text: () =>
      framed(result, title, undefined, [
        table(
          ["", ""],
          facts().map(({ name, text }) => [name, `= ${text}`]),
        ),
        notes,
      ]),
    json: (): JsonObject => ({
      ...solvedJson(result),
      count,
      parameter: root,
      form: module.format(form),
      polynomial: ring.format(polynomial),
      denominator: ring.format(denominator),
      numerators: lazyMap(numerators, (g) => ring.format(g)),
    }),
    latex: () => [
      `\\noindent ${latexText(title)}.\\par`,
      ...facts().map(({ latex = "" }) => formula(latex)),
      ...latexFacts(result, [], notes),
    ],
  };
}
