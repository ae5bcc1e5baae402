import { unitTerm } from "@inv/monomial";
import type { OperatorSequence, PdeSystem } from "@inv/pde";
import type { RationalFunction } from "@inv/polynomial";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { describeModule, moduleJson } from "../layout/notation.js";
import { formula } from "../layout/table.js";
import type { Report } from "../report.js";
import {
  derivativeText,
  type Provisos,
  provisoJson,
  provisoLatex,
  provisoText,
  type Style,
  sentence,
} from "./notation.js";

/** A resolution of a system of PDEs, as iterated compatibility conditions. `ranksOnly` leaves out the systems. */
export function sequenceReport(
  system: PdeSystem,
  sequence: OperatorSequence<RationalFunction>,
  options: { readonly ranksOnly?: boolean } = {},
): Report {
  const { modules, complete, nonZero, certainty } = sequence;
  const maps = options.ranksOnly ? [] : sequence.maps;
  const { ring, variables } = system.module;
  const ranks = modules.map(({ rank }) => rank);
  const title = `Iterated compatibility conditions: ranks ${ranks.join(", ")}`;
  const ending = complete
    ? "The last system has no conditions."
    : "The sequence is cut off here; --length says where.";
  const provisos: Provisos = {
    system,
    nonZero,
    certainty,
    remarks: sequence.maps.length > 0 || !complete ? [ending] : [],
  };
  const heading = (k: number): string =>
    k === 0 ? "System 1:" : `System ${k + 1}, the conditions of system ${k}:`;
  const equations = (k: number, style: Style): Iterable<string> =>
    lazyMap(maps[k], (row, component) => {
      const right = derivativeText(modules[k + 1], { term: unitTerm(variables.length), component }, style);
      return `${modules[k][style](row)} = ${right}`;
    });
  return {
    *text(): Generator<string> {
      yield* [title, describeModule(system.module)];
      for (const k of maps.keys()) {
        yield* ["", heading(k)];
        yield* lazyMap(equations(k, "format"), (equation) => `  ${equation}`);
      }
      yield* provisoText(provisos);
    },
    json: (): JsonObject => ({
      ...moduleJson(system.module),
      ranks,
      complete,
      ...(!options.ranksOnly && {
        maps: maps.map((rows, k) =>
          lazyMap(rows, (row) => modules[k].entries(row).map((entry) => ring.format(entry))),
        ),
        systems: maps.map((_, k) => equations(k, "format")),
      }),
      ...provisoJson(provisos),
    }),
    *latex(): Generator<string> {
      yield sentence(`${title}.`);
      for (const k of maps.keys()) {
        yield `\\medskip${sentence(heading(k))}`;
        yield* lazyMap(equations(k, "latex"), (equation) => formula(equation));
      }
      yield* provisoLatex(provisos);
    },
  };
}
