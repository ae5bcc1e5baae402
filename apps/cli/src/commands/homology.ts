import { type BasisOptions, groebnerBasis, involutiveBasis } from "@inv/basis";
import { provedIfSmall } from "@inv/basis/internal";
import { completeGrading, type Grading } from "@inv/hilbert";
import { InputError } from "@inv/monomial";
import { compatibilitySequence, completeSystem, janetSequence, leadingDerivatives } from "@inv/pde";
import {
  bettiReport,
  hilbertReport,
  invariantsReport,
  pdeHilbertReport,
  type Report,
  ranksReport,
  resolutionReport,
  sequenceReport,
  syzygiesReport,
} from "@inv/report";
import { bettiNumbers, freeResolution, resolutionRanks } from "@inv/resolution";
import { unsortedResolution, workingBasis } from "@inv/resolution/internal";
import type { Command, Context, Option } from "../command.js";
import { BASIS_OPTIONS } from "../options.js";

const GRADING_OPTIONS: readonly Option[] = [
  { name: "weights", value: "W,W", help: "the degree of each variable, a positive integer" },
  { name: "shifts", value: "S,S", help: "the degree of each basis vector of a module" },
];

function integers(context: Context, name: string): number[] | undefined {
  if (!context.has(name)) return undefined;
  return context.values(name).map((word) => {
    if (/^[+-]?\d+$/.test(word)) return Number(word);
    throw new InputError(`--${name} takes integers between commas, not "${word}"`, {
      hint: `write --${name} 2,1,1`,
    });
  });
}

/** The grading, and how to compute a Gröbner basis: unless a division is asked for, the library picks one. */
function optionsOf(context: Context): Partial<Grading> & BasisOptions {
  const options = {
    ...context.basisOptions,
    division: context.has("division") ? context.division : undefined,
    weights: integers(context, "weights"),
    shifts: integers(context, "shifts"),
  };
  // A grading that does not fit is refused before the basis is computed.
  completeGrading(context.system.module, options);
  return options;
}

const hilbert: Command = {
  name: "hilbert",
  summary: "Hilbert series, function and polynomial of the quotient, and its cones",
  description:
    "Weights are 1 and shifts 0, unless they are given. The cones are Janet's, and are counted when they are too many to list.",
  options: [
    ...GRADING_OPTIONS,
    { name: "up-to", value: "D", help: "tabulate the Hilbert function up to this degree" },
    { name: "cones", value: "N", help: "list up to N cones (default 100, and 10000 in JSON)" },
    { name: "terms", value: "N", help: "list the first N terms of a basis of the quotient" },
    { name: "submodule", help: "also give the generalized series of the leading module, cut by --division" },
    { name: "associated-graded", help: "also give the relations of the associated graded module" },
    ...BASIS_OPTIONS,
  ],
  formats: ["latex"],
  examples: [
    "hilbert examples/twisted-cubic.inv",
    "hilbert examples/two-terms.inv --submodule --terms 8",
    "hilbert examples/monomial-curve.inv --weights 3,4,5",
  ],
  run(context: Context): Report {
    const { module, generators, pde } = context.system;
    const options = {
      ...optionsOf(context),
      upTo: context.integer("up-to"),
      cones: context.integer("cones"),
      terms: context.integer("terms"),
      submodule: context.has("submodule"),
      associatedGraded: context.has("associated-graded"),
    };
    if (pde) return pdeHilbertReport(leadingDerivatives(pde, options), options);
    return hilbertReport(groebnerBasis(module, generators, options), options);
  },
};

const resolve: Command = {
  name: "resolve",
  summary: "a free resolution of the quotient, or the syzygies of the generators",
  description: "Maps act on rows: each row of a matrix is the image of one basis vector.",
  options: [
    {
      name: "minimal",
      help: "the minimal resolution, of homogeneous input; for PDEs, no redundant conditions",
    },
    { name: "ranks", help: "only the ranks, for which no map is computed (but for PDEs with --minimal)" },
    { name: "length", value: "N", help: "only the first N maps" },
    { name: "syzygies", help: "only the relations between the generators of the file" },
    ...GRADING_OPTIONS,
    ...BASIS_OPTIONS,
  ],
  formats: ["latex"],
  examples: [
    "resolve examples/twisted-cubic.inv",
    "resolve examples/rational-quartic.inv --minimal",
    "resolve examples/rational-quartic.inv --syzygies",
  ],
  run(context: Context): Report {
    const { module, generators } = context.system;
    const options = { ...optionsOf(context), length: context.integer("length") };
    const other = ["minimal", "ranks", "length"].find((name) => context.has(name));
    if (context.has("syzygies") && other) {
      throw new InputError(`--syzygies does not go with --${other}`, { hint: "leave out one of them" });
    }
    const minimal = context.has("minimal");
    const { pde } = context.system;
    if (pde && minimal) {
      return sequenceReport(pde, compatibilitySequence(pde, options), { ranksOnly: context.has("ranks") });
    }
    const cut = <T>(ranks: readonly T[]): T[] => ranks.slice(0, (options.length ?? Infinity) + 1);
    if (pde && !context.has("syzygies")) {
      const { basis } = completeSystem({ ...pde, homogeneous: true }, options);
      if (context.has("ranks")) return ranksReport(basis, cut(resolutionRanks(basis, options)), minimal);
      return sequenceReport(pde, janetSequence(basis, options));
    }
    if (minimal) {
      return provedIfSmall(module, options, (settings) => {
        const input = options.division
          ? involutiveBasis(module, generators, settings)
          : { module, generators };
        // Whatever order the work was done in, the result is written in the file's.
        const working = { ...workingBasis(input, settings), home: module };
        const basis = { ...working.basis, module };
        if (!context.has("ranks")) return resolutionReport(basis, unsortedResolution(working));
        const { totals, assumptions } = bettiNumbers(working.basis, working.options);
        return ranksReport({ ...basis, assumptions }, totals.length > 0 ? cut(totals) : [0], minimal);
      });
    }
    // Syzygies need no basis, unless a division is asked for.
    if (context.has("syzygies") && !options.division) return syzygiesReport({ module, generators }, options);
    const basis = involutiveBasis(module, generators, options);
    if (context.has("syzygies")) return syzygiesReport(basis, options);
    if (context.has("ranks")) return ranksReport(basis, cut(resolutionRanks(basis, options)), minimal);
    return resolutionReport(basis, freeResolution(basis, options));
  },
};

const betti: Command = {
  name: "betti",
  summary: "the graded Betti numbers of the quotient",
  description:
    "Column i of row r counts the i-th syzygies of degree i + r. The input must be homogeneous; shifts are inferred.",
  options: [...GRADING_OPTIONS, ...BASIS_OPTIONS],
  formats: ["latex", "csv"],
  examples: ["betti examples/rational-quartic.inv", "betti examples/projective-plane.inv --field 'GF(2)'"],
  run(context: Context): Report {
    return provedIfSmall(context.system.module, optionsOf(context), (options) =>
      bettiReport(context.system, options),
    );
  },
};

const invariants: Command = {
  name: "invariants",
  summary: "dimension, degree, depth, regularity and a Noether normalisation",
  description: "They are those of the quotient. The regularity of an ideal is one more.",
  options: [...GRADING_OPTIONS, ...BASIS_OPTIONS],
  formats: ["latex"],
  examples: ["invariants examples/rational-quartic.inv", "invariants examples/projective-plane.inv --json"],
  run(context: Context): Report {
    return provedIfSmall(context.system.module, optionsOf(context), (options) =>
      invariantsReport(context.system, options),
    );
  },
};

export const homologyCommands: readonly Command[] = [hilbert, resolve, betti, invariants];
