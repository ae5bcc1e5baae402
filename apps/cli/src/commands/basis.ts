import { compareDivisions, groebnerBasis, involutiveBasis, regularCoordinates } from "@inv/basis";
import { pommaret } from "@inv/division";
import { InputError } from "@inv/monomial";
import { completeSystem } from "@inv/pde";
import {
  basisReport,
  compareReport,
  groebnerReport,
  pdeBasisReport,
  type Report,
  reduceReport,
} from "@inv/system";
import type { Command, Context, Option } from "../command.js";
import { findAlgorithm } from "../context.js";
import { BASIS_OPTIONS } from "../options.js";
import { findDivision } from "../plugins.js";

const TRANSFORMATION: Option = {
  name: "transformation",
  help: "also express each element in the generators of the file",
};

const basis: Command = {
  name: "basis",
  summary: "the minimal involutive basis, with each element's multiplicative variables",
  description:
    "A dot marks a non-multiplicative variable, and x<3 one whose powers below 3 alone are allowed.",
  options: [
    {
      name: "change-coordinates",
      help: "find coordinates in which a Pommaret basis exists, and give that basis",
    },
    TRANSFORMATION,
    ...BASIS_OPTIONS,
  ],
  formats: ["latex", "inv", "singular", "macaulay2", "msolve"],
  heedsRightSides: true,
  examples: [
    "basis examples/cyclic-5.inv",
    "basis examples/module.inv --json",
    "basis examples/two-lines.inv --division pommaret --change-coordinates",
  ],
  run(context: Context): Report {
    const { system, basisOptions, control } = context;
    const options = { ...control, transformation: context.has("transformation") };
    if (!context.has("change-coordinates")) {
      if (system.pde) return pdeBasisReport(completeSystem(system.pde, basisOptions), options);
      return basisReport(involutiveBasis(system.module, system.generators, basisOptions), options);
    }
    if (context.has("division") && context.division !== pommaret) {
      throw new InputError("--change-coordinates is for the Pommaret division", {
        hint: "add --division pommaret, or leave out --change-coordinates",
      });
    }
    const coordinates = regularCoordinates(system.module, system.generators, basisOptions);
    return basisReport(coordinates.basis, { ...options, coordinates });
  },
};

const groebner: Command = {
  name: "groebner",
  summary: "the reduced Gröbner basis",
  options: [TRANSFORMATION, ...BASIS_OPTIONS],
  formats: basis.formats,
  examples: ["groebner examples/circle.inv --order lex", "groebner examples/katsura-4.inv --format singular"],
  run(context: Context): Report {
    const { system, basisOptions, control } = context;
    // Unless one is asked for, the library picks the division that is quickest.
    const division = context.has("division") ? context.division : undefined;
    const result = groebnerBasis(system.module, system.generators, { ...basisOptions, division });
    return groebnerReport(result, { ...control, transformation: context.has("transformation") });
  },
};

const reduce: Command = {
  name: "reduce",
  summary: "normal forms, membership, and the involutive representation",
  operands: "FILE EXPR...",
  options: BASIS_OPTIONS,
  formats: ["latex"],
  examples: ["reduce examples/circle.inv 'x^3' 'x^4 - y^4'", "reduce examples/module.inv '[x*y, 0]'"],
  run({ system, operands, basisOptions, control }: Context): Report {
    const elements = operands.map((text) => system.module.parse(text));
    return reduceReport(involutiveBasis(system.module, system.generators, basisOptions), elements, control);
  },
};

/** One slow row should not keep the user from the others. */
const DEFAULT_ROW_SECONDS = 60;

const compare: Command = {
  name: "compare",
  summary: "every division and algorithm side by side",
  description: `Here --timeout limits each row (default ${DEFAULT_ROW_SECONDS} s). A row without a basis says why, and the run goes on.`,
  operands: "FILE...",
  options: [
    { name: "division", value: "D,D", help: "the divisions to compare (default: all, those of plugins too)" },
    { name: "algorithm", value: "A,A", help: "the algorithms to compare (default: gerdt, matrix)" },
    ...BASIS_OPTIONS.filter(({ name }) => name !== "division" && name !== "algorithm"),
  ],
  formats: ["csv", "latex"],
  ownsTimeout: true,
  examples: [
    "compare examples/cyclic-5.inv",
    "compare examples/cyclic-5.inv examples/katsura-4.inv --division janet,thomas --format csv",
  ],
  run(context: Context): Report {
    const chosen = context.values("division").map((name) => findDivision(name, context.divisions));
    const options = {
      ...context.basisOptions,
      divisions: chosen.length > 0 ? chosen : context.divisions,
      algorithms: context.has("algorithm") ? context.values("algorithm").map(findAlgorithm) : undefined,
      seconds: context.seconds ?? DEFAULT_ROW_SECONDS,
    };
    return compareReport(
      context.systems.map(({ source, module, generators }) => ({
        file: source.name ?? "",
        ...compareDivisions(module, generators, options),
      })),
    );
  },
};

export const basisCommands: readonly Command[] = [basis, groebner, reduce, compare];
