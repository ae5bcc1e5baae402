import type { BasisOptions, GroebnerBasis } from "@inv/basis";
import type { Grading } from "@inv/hilbert";
import { bettiNumbers } from "@inv/resolution";
import { gradingAtHome, workingBasis } from "@inv/resolution/internal";
import type { JsonObject } from "../layout/json.js";
import { caveats, latexCaveats, moduleJson, runJson } from "../layout/notation.js";
import { csvTable } from "../layout/table.js";
import type { Report } from "../report.js";
import { framed, restingOn } from "./parts.js";

/** The graded Betti numbers of the quotient. Given generators, it finds a basis under the order that is quickest. */
export function bettiReport<C>(
  input: GroebnerBasis<C> | Pick<GroebnerBasis<C>, "module" | "generators">,
  options: Partial<Grading> & BasisOptions = {},
): Report {
  const working = workingBasis(input, options);
  const betti = bettiNumbers(working.basis, working.options);
  const basis = restingOn({ ...working.basis, module: working.home }, betti);
  const { entries } = betti;
  const grading = gradingAtHome(betti.grading, working);
  return {
    caveats: caveats(basis),
    text: () => framed(basis, "Betti numbers of the quotient", grading, [betti.format().split("\n")]),
    json: (): JsonObject => ({
      ...moduleJson(basis.module),
      ...runJson(basis),
      ...grading,
      betti: entries.map((entry) => ({ ...entry })),
      totals: betti.totals,
    }),
    latex: () => [`\\[${betti.latex()}\\]`, ...latexCaveats(basis)],
    csv: () =>
      csvTable(
        ["index", "degree", "count"],
        entries.map(({ index, degree, count }) => [index, degree, count]),
      ),
  };
}
