import { InputError, type ModuleTerm } from "@inv/monomial";
import {
  barCodeReport,
  checkDivisionReport,
  graphReport,
  holdsOnlyTerms,
  orderingReport,
  type Report,
  separateReport,
  smallestOrderingReport,
  type TermSet,
  type TermSource,
  termSet,
  termsOfLengths,
  treeReport,
} from "@inv/report";
import type { Command, Context, Option } from "../command.js";
import { BASIS_OPTIONS, DIVISION_OPTION } from "../options.js";

const SOURCES = ["leading", "completion", "escalier"] as const;

const COMPONENT: Option = {
  name: "component",
  value: "K",
  help: "in a module, only the terms of eK, counted from 1",
};

const WIDTH: Option = { name: "width", value: "N", help: "cut a diagram into panels of N characters" };

/** The flags that take a set of terms from any system. */
const TERM_OPTIONS: readonly Option[] = [
  { name: "leading", help: "take the minimal generators of the leading ideal" },
  { name: "completion", help: "take their minimal completion under --division" },
  { name: "escalier", help: "take the finitely many terms outside the leading ideal" },
  COMPONENT,
  ...BASIS_OPTIONS,
];

function chosenTerms(context: Context, fallback: TermSource = "given"): TermSet {
  const [source = fallback, other] = SOURCES.filter((name) => context.has(name));
  if (other)
    throw new InputError(`--${source} and --${other} contradict each other`, { hint: "give one of them" });
  const component = context.integer("component", 1);
  return termSet(context.system, { ...context.basisOptions, source, component: component && component - 1 });
}

/** For the commands that always show Janet's division: a flag that changes nothing must not mislead. */
function noteIdleDivision(context: Context, set: TermSet, report: Report): Report {
  if (!context.has("division") || set.source === "completion") return report;
  return {
    ...report,
    warnings: ["this command shows Janet's division; --division only chooses the --completion"],
  };
}

function parseTerm({ system }: Context, text: string): ModuleTerm {
  const { terms } = system.module.parse(text);
  if (terms.length === 1) return terms[0];
  throw new InputError(`"${text}" is not a single term`, { hint: "inv reduce takes polynomials" });
}

const separate: Command = {
  name: "separate",
  summary: "multiplicative variables of a set of terms, and whether it is complete",
  description:
    "It takes the terms exactly as given; --completion gives their minimal completion. Each TERM gets its involutive divisor. In two or three variables, svg and tikz draw the cones.",
  operands: "FILE [TERM...]",
  options: TERM_OPTIONS,
  formats: ["latex", "svg", "tikz"],
  examples: [
    "separate examples/staircase.inv 'x^5*y^2'",
    "separate examples/staircase.inv --completion --division thomas",
  ],
  run(context: Context): Report {
    const questions = context.operands.map((text) => parseTerm(context, text));
    return separateReport(chosenTerms(context), context.division, questions);
  },
};

function barCodeTerms(context: Context): TermSet {
  const lengths = context.value("lengths");
  if (context.systems.length === (lengths === undefined ? 0 : 1)) {
    throw new InputError("inv barcode needs either a FILE or --lengths", {
      hint: "try inv barcode examples/five-terms.inv",
    });
  }
  if (lengths === undefined) return chosenTerms(context);
  const flag = [...SOURCES, "component"].find((name) => context.has(name));
  if (flag) throw new InputError(`--${flag} needs a FILE, and not --lengths`);
  return termsOfLengths(lengths, { ...context.control, vars: context.value("vars") });
}

const barcode: Command = {
  name: "barcode",
  summary: "the Bar Code of a set of terms, with its stars",
  description:
    "A variable is Janet multiplicative for a term exactly when a star follows its bar under that term.",
  operands: "[FILE]",
  options: [
    { name: "table", help: "also list each term's e-list, Janet variables and Janet-like powers" },
    { name: "star-set", help: "for an order ideal, write the terms of its star set in place of the stars" },
    { name: "lengths", value: "ROWS", help: "in place of a FILE: the lengths of the bars, top row first" },
    WIDTH,
    ...TERM_OPTIONS,
  ],
  formats: ["svg", "tikz", "latex"],
  examples: [
    "barcode examples/five-terms.inv --table",
    "barcode examples/circle.inv --escalier --star-set --format tikz",
    "barcode --lengths '1 1 1 1; 2 1 1; 3 1'",
  ],
  run(context: Context): Report {
    const options = {
      table: context.has("table"),
      starSet: context.has("star-set"),
      width: context.integer("width", 1),
    };
    const set = barCodeTerms(context);
    return noteIdleDivision(context, set, barCodeReport(set, options));
  },
};

const ordering: Command = {
  name: "ordering",
  summary: "an ordering of the variables that makes a set of terms Janet complete",
  options: [
    { name: "all", help: "list every such ordering" },
    { name: "count", help: "count them without listing them" },
    { name: "explain", help: "show each choice and each retreat of the search" },
    {
      name: "smallest",
      help: "find the ordering that gives the ideal of the terms its smallest Janet basis",
    },
    { name: "effort", value: "N", help: "the steps that --smallest may take (default 10000000)" },
    WIDTH,
    ...TERM_OPTIONS,
  ],
  examples: [
    "ordering examples/ten-terms.inv --all",
    "ordering examples/ten-terms.inv --explain",
    "ordering random:6,10,5,1 --smallest",
  ],
  run(context: Context): Report {
    const smallest = context.has("smallest");
    const stray = (smallest ? ["all", "count", "explain"] : ["effort"]).find((name) => context.has(name));
    if (stray) throw new InputError(`--${stray} ${smallest ? "does not go with" : "needs"} --smallest`);
    const set = chosenTerms(context);
    if (smallest) {
      const options = { ...context.control, effort: context.integer("effort") };
      return noteIdleDivision(context, set, smallestOrderingReport(set, options));
    }
    const report = orderingReport(set, {
      ...context.control,
      all: context.has("all"),
      count: context.has("count"),
      explain: context.has("explain"),
      width: context.integer("width", 1),
    });
    return noteIdleDivision(context, set, report);
  },
};

const tree: Command = {
  name: "tree",
  summary: "the Janet tree, with multiplicative variables read off its paths",
  description:
    "Terms are taken exactly as given. For polynomials, it shows the leading terms of the Janet basis.",
  options: [{ name: "compact", help: "skip the degrees that no term has" }, ...TERM_OPTIONS],
  formats: ["dot", "svg"],
  examples: ["tree examples/five-terms.inv", "tree examples/cyclic-5.inv --compact --format svg"],
  run(context: Context): Report {
    const set = chosenTerms(context, holdsOnlyTerms(context.system) ? "given" : "completion");
    const report = treeReport(set, { ...context.control, compact: context.has("compact") });
    return noteIdleDivision(context, set, report);
  },
};

const graph: Command = {
  name: "graph",
  summary: "the Janet graph of the leading ideal, with its layers",
  description:
    "An edge leads from a vertex, by a non-multiplicative variable, to the cone that holds their product.",
  options: [COMPONENT, ...BASIS_OPTIONS],
  formats: ["dot", "svg"],
  examples: ["graph examples/two-terms.inv", "graph examples/module.inv --format dot"],
  run: (context) =>
    graphReport(chosenTerms(context, "leading"), { ...context.control, division: context.division }),
};

const checkDivision: Command = {
  name: "check-division",
  summary: "test the divisions of a plugin against the axioms",
  description: "It prints a shrunk counterexample for each law that fails, and then ends with status 2.",
  operands: "[MODULE]",
  options: [
    { ...DIVISION_OPTION, value: "NAME", help: "check only this division, which may be a built-in one" },
    { name: "runs", value: "N", help: "how many small and how many wide random sets to try (default 300)" },
    { name: "seed", value: "N", help: "fix other random sets (default 1)" },
  ],
  examples: ["check-division examples/division-two.js", "check-division --division pommaret"],
  run(context: Context): Report {
    const divisions = context.has("division") ? [context.division] : context.plugins;
    if (divisions.length === 0) {
      throw new InputError("inv check-division needs a MODULE", {
        hint: "give a plugin's file or package, or --division NAME",
      });
    }
    const options = { ...context.control, runs: context.integer("runs"), seed: context.integer("seed") };
    const report = checkDivisionReport(divisions, options);
    // A broken plugin is bad input, and a script that checks one must be able to tell.
    if (!report.passed) process.exitCode = 2;
    return report;
  },
};

export const termsCommands: readonly Command[] = [separate, barcode, ordering, tree, graph, checkDivision];
