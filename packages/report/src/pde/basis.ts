import type { Control } from "@inv/monomial";
import type { CompletedSystem } from "@inv/pde";
import { assumedFactors } from "@inv/polynomial";
import { basisReport, combination } from "../basis/basis.js";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { capitalised, counted, describeModule, separationLatex, separationText } from "../layout/notation.js";
import { formula, table } from "../layout/table.js";
import type { Report } from "../report.js";
import {
  completionProvisos,
  equationText,
  provisoJson,
  provisoLatex,
  provisoText,
  rightSideText,
  type Style,
  sentence,
} from "./notation.js";

/** The involutive basis of a system of PDEs, as equations with their multiplicative derivations. */
export function pdeBasisReport(
  completed: CompletedSystem,
  options: Control & { readonly transformation?: boolean } = {},
): Report {
  const { system, basis, rightSides, solvable } = completed;
  const { module, elements, cones } = basis;
  const { ring, variables } = module;
  const plain = basisReport(basis);
  const title = `${capitalised(basis.division.name)} basis: ${counted(elements.length, "equation")}`;
  const matrix = options.transformation ? basis.transformation(options) : undefined;
  // Cofactors can have denominators that the basis has not.
  const nonZero = matrix
    ? assumedFactors({ generators: matrix.flat(), assumptions: completed.nonZero })
    : completed.nonZero;
  const provisos = completionProvisos({ ...completed, nonZero });
  const equation = (i: number, style?: Style): string =>
    equationText(system, elements[i], rightSides[i], style);
  return {
    ...plain,
    // A system file of the left sides alone would pose another problem.
    inv: system.homogeneous ? plain.inv : undefined,
    *text(): Generator<string> {
      yield* [title, describeModule(module)];
      const rows = cones.map(({ separation }, i) => [
        `g${i + 1}`,
        separationText(separation, variables),
        () => equation(i),
      ]);
      if (rows.length > 0) yield* ["", ...table(["", "multiplicative", "equation"], rows)];
      if (matrix) yield* ["", "In the left sides e1, e2, ... of the given equations:"];
      yield* lazyMap(matrix ?? [], (row, i) => `g${i + 1} = ${combination(ring, row, "e")}`);
      yield* provisoText(provisos);
    },
    json: (): JsonObject => ({
      ...plain.json(),
      ...provisoJson(provisos),
      rightSides: rightSides.map((side) => rightSideText(system, side)),
      solvable,
      transformation: matrix?.map((row) => row.map((entry) => ring.format(entry))),
    }),
    *latex(): Generator<string> {
      yield sentence(`${title}.`);
      yield* lazyMap(cones, ({ separation }, i) =>
        formula(equation(i, "latex"), separationLatex(separation, variables)),
      );
      yield* provisoLatex(provisos);
    },
  };
}
