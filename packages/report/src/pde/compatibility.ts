import { type Compatibility, differentialOrder } from "@inv/pde";
import type { JsonObject } from "../layout/json.js";
import { counted } from "../layout/notation.js";
import { formula, rightAligned, table } from "../layout/table.js";
import type { Report } from "../report.js";
import {
  equationTexts,
  type Provisos,
  provisoJson,
  provisoLatex,
  provisoText,
  sentence,
} from "./notation.js";

function verdict({ conditions, satisfiable }: Compatibility): string {
  if (!satisfiable) return "has no solution: the right-hand sides are not compatible.";
  if (conditions.equations.length === 0) return "is formally solvable, with no condition.";
  return `is formally solvable exactly under ${counted(conditions.equations.length, "condition")}:`;
}

/** The conditions on the right-hand sides, under the equations that they belong to. */
export function compatibilityReport(compatibility: Compatibility): Report {
  const { system, conditions, satisfiable, irredundant, nonZero, certainty } = compatibility;
  const orders = satisfiable ? conditions.equations.map(differentialOrder) : [];
  const remarks = irredundant
    ? []
    : ["Some of the conditions may follow from the others: the test grew too large."];
  const provisos: Provisos = { system, nonZero, remarks, certainty };
  return {
    *text(): Generator<string> {
      yield* [
        "The system",
        ...equationTexts(system).map((equation) => `  ${equation}`),
        verdict(compatibility),
      ];
      const texts = equationTexts(conditions);
      const rows = orders.map((order, i) => [order, texts[i]]);
      if (rows.length > 0) yield* ["", ...table([rightAligned("order"), "condition"], rows)];
      yield* provisoText(provisos);
    },
    json(): JsonObject {
      const texts = equationTexts(conditions);
      const { ring } = conditions.module;
      return {
        variables: system.field.variables,
        unknowns: system.module.componentNames,
        rightHandSides: system.rightModule.componentNames,
        equations: equationTexts(system),
        satisfiable,
        irredundant,
        conditions: orders.map((order, i) => ({
          condition: texts[i],
          order,
          operators: conditions.module.entries(conditions.equations[i]).map((entry) => ring.format(entry)),
        })),
        ...provisoJson(provisos),
      };
    },
    *latex(): Generator<string> {
      yield* [sentence("The system"), ...equationTexts(system, "latex").map((equation) => formula(equation))];
      yield sentence(verdict(compatibility));
      if (satisfiable) yield* equationTexts(conditions, "latex").map((equation) => formula(equation));
      yield* provisoLatex(provisos);
    },
  };
}
