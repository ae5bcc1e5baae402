import type { GroebnerBasis, InvolutiveBasis } from "@inv/basis";
import type { Assumed, FreeModule, Polynomial } from "@inv/polynomial";
import { type FreeResolution, type MinimalResolution, type SyzygyOptions, syzygies } from "@inv/resolution";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { capitalised, counted, latexCaveats, moduleJson, runJson } from "../layout/notation.js";
import { nonZeroEntries, rowFormat, sparseCombination } from "../layout/rows.js";
import { sparseMatrix } from "../layout/sparse-json.js";
import { latexTable, rightAligned, table } from "../layout/table.js";
import type { Report } from "../report.js";
import { framed, restingOn } from "./parts.js";

/** A matrix with more columns is mostly zeros, and its rows read better as sums. */
const MAX_COLUMNS = 12;

/** Likewise a matrix with an entry of more terms. */
const MAX_TERMS = 12;

function fitsPage<C>(module: FreeModule<C>, rows: readonly Polynomial<C>[]): boolean {
  return module.rank <= MAX_COLUMNS && rows.every(({ terms }) => terms.length <= MAX_TERMS);
}

function matrixJson<C>(module: FreeModule<C>, rows: readonly Polynomial<C>[]): Iterable<string[]> {
  return sparseMatrix(rows, module.rank, rowFormat(module));
}

function matrixText<C>(module: FreeModule<C>, rows: readonly Polynomial<C>[]): Iterable<string> {
  if (module === module.ring || module.componentNames)
    return lazyMap(rows, (row) => `  ${module.format(row)}`);
  if (!fitsPage(module, rows))
    return lazyMap(rows, (row) => `  ${sparseCombination(module.ring, nonZeroEntries(row), "e")}`);
  const columns = Array.from({ length: module.rank }, () => rightAligned(""));
  return lazyMap(table(columns, [...matrixJson(module, rows)]), (line) => `  | ${line} |`);
}

function matrixLatex<C>(
  module: FreeModule<C>,
  rows: readonly Polynomial<C>[],
  name: string,
): Iterable<string> {
  if (!fitsPage(module, rows)) {
    return lazyMap(rows, (row, i) => {
      // Nothing breaks between \left and \right.
      const entries = module.entries(row).map(module.ring.latex).join(",\\allowbreak\\; ");
      return `{\\raggedright\\noindent\\hangindent=3em $${name}(e_{${i + 1}}) = [${entries}]$\\par}`;
    });
  }
  const cells = rows.map((row) => module.entries(row).map((entry) => module.ring.latex(entry)));
  const [opening, ...rest] = latexTable(new Array<string>(module.rank).fill(""), cells);
  return [
    opening.replace("\\[", () => `\\[${name} = \\left(`),
    ...rest.slice(0, -1),
    "\\end{array}\\right)\\]\\par",
  ];
}

/** The ranks of a resolution of the quotient, without its maps. `minimal` says which resolution it is. */
export function ranksReport<C>(
  basis: GroebnerBasis<C> | InvolutiveBasis<C>,
  ranks: readonly (number | bigint)[],
  minimal: boolean,
): Report {
  const division = "division" in basis ? basis.division.name : undefined;
  return {
    text: () => framed(basis, title(basis, minimal), undefined, [[chain(ranks)]]),
    json: (): JsonObject => ({
      ...moduleJson(basis.module),
      division,
      ...runJson(basis),
      minimal,
      // Only a resolution that is too large to compute has ranks that a number cannot hold.
      ranks: ranks.every((rank) => rank <= Number.MAX_SAFE_INTEGER) ? ranks.map(Number) : ranks.map(BigInt),
    }),
    latex: () => [latexChain(ranks), ...latexCaveats(basis)],
  };
}

function title<C>(basis: GroebnerBasis<C> | InvolutiveBasis<C>, minimal: boolean): string {
  if (minimal || !("division" in basis)) return "Minimal free resolution of the quotient";
  return `Free resolution of the quotient, from its ${capitalised(basis.division.name)} basis`;
}

function chain(ranks: readonly (number | bigint)[]): string {
  return ranks.map((rank) => `R^${rank}`).join(" <- ");
}

function latexChain(ranks: readonly (number | bigint)[]): string {
  return `\\noindent $${ranks.map((rank) => `R^{${rank}}`).join(" \\leftarrow ")}$\\par`;
}

/** A resolution that was made from the basis, with its maps. */
export function resolutionReport<C>(
  input: GroebnerBasis<C> | InvolutiveBasis<C>,
  resolution: FreeResolution<C> | MinimalResolution<C>,
): Report {
  const basis = restingOn(input, resolution as Partial<Assumed<C>>);
  const { ranks, modules, maps, degrees, grading } = resolution;
  const components = "components" in resolution ? resolution.components : undefined;
  const minimal = components !== undefined;
  const kept = components?.map((component) => `e${component + 1}`).join(", ") || "none";
  const notes =
    ranks[0] < basis.module.rank ? [`Of the basis vectors of R^${basis.module.rank}, F0 keeps ${kept}.`] : [];
  function* mapText(k: number): Generator<string> {
    yield `F${k + 1} -> F${k}, one row for each basis vector of F${k + 1}:`;
    yield* matrixText(modules[k], maps[k]);
  }
  return {
    text: () =>
      framed(basis, title(basis, minimal), minimal ? grading : undefined, [
        [chain(ranks), ...notes],
        ...maps.map((_, k) => mapText(k)),
      ]),
    json: (): JsonObject => ({
      ...ranksReport(basis, ranks, minimal).json(),
      weights: grading.weights,
      components,
      degrees,
      maps: lazyMap(maps, (rows, k) => matrixJson(modules[k], rows)),
    }),
    *latex(): Generator<string> {
      yield latexChain(ranks);
      for (const [k, rows] of maps.entries()) yield* matrixLatex(modules[k], rows, `d_{${k + 1}}`);
      yield* latexCaveats(basis);
    },
  };
}

/** The relations between the generators themselves, without those that follow from earlier ones. */
export function syzygiesReport<C>(
  input: InvolutiveBasis<C> | Pick<GroebnerBasis<C>, "module" | "generators">,
  options: SyzygyOptions = {},
): Report {
  const result = syzygies(input, { ...options, prune: true });
  const basis = { ...result, module: input.module };
  const { module, elements, irredundant } = result;
  const remarks = irredundant ? [] : ["Some may follow from the others: the test grew too large."];
  const heading = `${counted(elements.length, "syzygy", "syzygies")} of the generators f1, f2, ...`;
  const relation = (row: Polynomial<C>): string =>
    `${sparseCombination(module.ring, nonZeroEntries(row), "f")} = 0`;
  return {
    text: () => framed(basis, heading, undefined, [lazyMap(elements, relation), remarks]),
    json: (): JsonObject => ({
      ...moduleJson(basis.module),
      ...runJson(basis),
      irredundant,
      syzygies: matrixJson(module, elements),
    }),
    latex: () => [
      ...(elements.length > 0 ? matrixLatex(module, elements, "S") : ["$S = 0$"]),
      ...latexCaveats(basis),
    ],
  };
}
