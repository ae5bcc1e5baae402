import type { BasisOptions, GroebnerBasis } from "@inv/basis";
import type { Grading } from "@inv/hilbert";
import { type HomologicalInvariants, invariants } from "@inv/resolution";
import { gradingAtHome, rotatedRows, workingBasis } from "@inv/resolution/internal";
import type { JsonObject } from "../layout/json.js";
import { moduleJson, runJson } from "../layout/notation.js";
import { table } from "../layout/table.js";
import type { Report } from "../report.js";
import { solutionCount } from "./hilbert-data.js";
import { type Fact, framed, latexFacts, restingOn } from "./parts.js";

const NAMES: readonly (readonly [keyof HomologicalInvariants, string])[] = [
  ["depth", "depth"],
  ["projectiveDimension", "projective dimension"],
  ["regularity", "regularity"],
  ["cohenMacaulay", "Cohen-Macaulay"],
];

function describe(value: number | boolean): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return `${value}`.toLowerCase();
}

/** JSON has no infinity: the depth and the regularity of the zero module are null, like what is unknown. */
function homologicalJson(values: Partial<HomologicalInvariants>): JsonObject {
  return Object.fromEntries(
    NAMES.map(([key]) => [key, Math.abs(Number(values[key])) < Infinity ? values[key] : null]),
  );
}

/**
 * Dimension, degree, depth, projective dimension, regularity and a Noether normalisation of the quotient. Given
 * generators, it finds a basis under the order that is quickest.
 */
export function invariantsReport<C>(
  input: GroebnerBasis<C> | Pick<GroebnerBasis<C>, "module" | "generators">,
  options: Partial<Grading> & BasisOptions = {},
): Report {
  const working = workingBasis(input, options);
  const result = invariants(working.basis, working.options);
  const { dimension, degree, associatedGraded } = result;
  const grading = result.grading && gradingAtHome(result.grading, working);
  const basis = restingOn({ ...working.basis, module: working.home }, result);
  const { ring } = basis.module;
  const forms = rotatedRows(result.noetherNormalisation, -working.turn).map((form) => ring.monic(form));
  const formatted = forms.map((form) => ring.format(form));
  const facts: Fact[] = [
    { name: "dimension", text: `${dimension}` },
    { name: "degree", text: `${degree}` },
    ...NAMES.map(([key, name]) => {
      const own = result[key];
      return {
        name,
        text: own === undefined ? `${describe(associatedGraded[key])} (for gr)` : describe(own),
      };
    }),
    {
      name: "Noether normalisation",
      text: forms.length > 0 ? `finite over K[${formatted.join(", ")}]` : "finite over the field K",
      latex: forms.length > 0 ? `K[${forms.map((form) => ring.latex(form)).join(",\\; ")}]` : "K",
    },
  ];
  const ungraded = grading
    ? []
    : [
        "The input is not homogeneous. What is marked (for gr) belongs to the associated graded",
        "module. The quotient has at least its depth, and at most its projective dimension.",
      ];
  const notes = [...solutionCount(basis, dimension, degree), ...ungraded];
  const rows = facts.map(({ name, text }) => [name, text]);
  return {
    text: () => framed(basis, "Invariants of the quotient", grading, [table(["", ""], rows), notes]),
    json: (): JsonObject => ({
      ...moduleJson(basis.module),
      ...runJson(basis),
      graded: grading !== undefined,
      ...grading,
      dimension,
      degree,
      ...homologicalJson(result),
      associatedGraded: homologicalJson(associatedGraded),
      noetherNormalisation: formatted,
    }),
    latex: () => latexFacts(basis, facts, notes),
  };
}
