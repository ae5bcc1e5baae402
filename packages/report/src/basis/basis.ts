import type { GroebnerBasis, InvolutiveBasis, RegularCoordinates } from "@inv/basis";
import { systemFormats } from "@inv/formats";
import { type Control, latexName } from "@inv/monomial";
import type { Polynomial, Ring } from "@inv/polynomial";
import { hasPlainFormat } from "@inv/polynomial/internal";
import { type JsonObject, lazyMap, withPlainTexts } from "../layout/json.js";
import {
  capitalised,
  caveats,
  counted,
  describeModule,
  elementJson,
  latexCaveats,
  moduleJson,
  nonMultiplicativeJson,
  runJson,
  separationLatex,
  separationText,
} from "../layout/notation.js";
import { sparseCombination } from "../layout/rows.js";
import { formula, latexText, table } from "../layout/table.js";
import type { Report } from "../report.js";

/** What to show beside a basis. */
export interface BasisReportOptions<C> extends Control {
  /** Also compute the matrix that expresses the basis in the generators. */
  readonly transformation?: boolean;
  /** The change of coordinates that led to the basis. */
  readonly coordinates?: Omit<RegularCoordinates<C>, "basis">;
}

/** An involutive basis, with each element's multiplicative variables beside it. */
export function basisReport<C>(basis: InvolutiveBasis<C>, options: BasisReportOptions<C> = {}): Report {
  return listReport(basis, `${capitalised(basis.division.name)} basis`, options, basis);
}

/** A reduced Gröbner basis, as `groebnerBasis` gives it. */
export function groebnerReport<C>(basis: GroebnerBasis<C>, options: BasisReportOptions<C> = {}): Report {
  return listReport(basis, "Reduced Gröbner basis", options);
}

/** The combination with one coefficient for each position. */
export function combination<C>(
  ring: Ring<C>,
  coefficients: readonly Polynomial<C>[],
  letter: string,
): string {
  return sparseCombination(
    ring,
    [...coefficients.entries()].filter(([, f]) => !ring.isZero(f)),
    letter,
  );
}

function listReport<C>(
  basis: GroebnerBasis<C>,
  name: string,
  options: BasisReportOptions<C>,
  involutive?: InvolutiveBasis<C>,
): Report {
  const { module, elements, leads } = basis;
  const { variables, ring } = module;
  const cones = involutive?.cones;
  const title = `${name}: ${counted(elements.length, "element")}`;
  const matrix = options.transformation ? basis.transformation(options) : undefined;
  const changes = describeCoordinates(ring, options.coordinates);
  const closing = caveats(basis);
  const formatAll = (list?: readonly Polynomial<C>[]): string[] | undefined =>
    list?.map((f) => ring.format(f));
  const leadJson = (i: number): JsonObject => ({
    lead: leads[i].term,
    component: leads[i].component,
    nonMultiplicative: cones && nonMultiplicativeJson(cones[i].separation, variables),
  });
  return {
    ...systemFormats(module, elements, [title.replace("ö", "oe"), ...changes, ...closing]),
    caveats: closing,
    *text(): Generator<string> {
      yield* [title, describeModule(module), ...changes];
      if (elements.length > 0) yield "";
      const rows = elements.map((f, i) => {
        const separation = cones ? [separationText(cones[i].separation, variables)] : [];
        return [`g${i + 1}`, ...separation, (): string => module.format(f)];
      });
      if (elements.length > 0) yield* table(cones ? ["", "multiplicative", "element"] : ["", ""], rows);
      if (matrix)
        yield* ["", `In the generators f1, f2, ...${changes.length > 0 ? " after the substitution" : ""}:`];
      yield* lazyMap(matrix ?? [], (row, i) => `g${i + 1} = ${combination(ring, row, "f")}`);
      if (closing.length > 0) yield* ["", ...closing];
    },
    json: (): JsonObject => ({
      ...moduleJson(module),
      division: involutive?.division.name,
      ...runJson(basis),
      substitution: formatAll(options.coordinates?.substitution),
      inverse: formatAll(options.coordinates?.inverse),
      basis:
        module === module.ring && hasPlainFormat(module.algebra)
          ? withPlainTexts(elements, "element", (f) => module.format(f), leadJson)
          : lazyMap(elements, (f, i) => ({ element: elementJson(module, f), ...leadJson(i) })),
      transformation: matrix && lazyMap(matrix, (row) => formatAll(row) ?? []),
    }),
    *latex(): Generator<string> {
      yield `\\noindent ${latexText(title).replace("ö", '\\"o')}.\\par`;
      const substitution = options.coordinates?.substitution ?? [];
      const images = substitution.map((f, i) => `$${latexName(variables[i])} \\mapsto ${ring.latex(f)}$`);
      if (changes.length > 0) yield `\\noindent After the substitution ${images.join(", ")}.\\par`;
      for (let i = 0; i < elements.length; i++) {
        const separation = cones && separationLatex(cones[i].separation, variables);
        yield `${formula(`g_{${i + 1}} = ${module.latex(elements[i])}`, separation)}\\smallskip`;
      }
      yield* lazyMap(matrix ?? [], (row, i) => {
        const summands = row.flatMap((f, j) =>
          ring.isZero(f) ? [] : [`(${ring.latex(f)})\\, f_{${j + 1}}`],
        );
        return formula(`g_{${i + 1}} = ${summands.join(" + ")}`);
      });
      yield* latexCaveats(basis);
    },
  };
}

function describeCoordinates<C>(ring: Ring<C>, coordinates: BasisReportOptions<C>["coordinates"]): string[] {
  if (!coordinates) return [];
  const moves = (forms: readonly Polynomial<C>[]): string =>
    forms
      .map((form, i) => [ring.variables[i], ring.format(form)])
      .flatMap(([variable, form]) => (variable === form ? [] : [`${variable} -> ${form}`]))
      .join(", ");
  const substitution = moves(coordinates.substitution);
  if (!substitution) return ["The coordinates needed no change."];
  return [`After the substitution ${substitution}`, `Its inverse is ${moves(coordinates.inverse)}`];
}
