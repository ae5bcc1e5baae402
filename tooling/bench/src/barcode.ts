import { barCode, countOrderings, findOrdering } from "@inv/barcode";
import {
  type InvolutiveDivision,
  janet,
  janetByBarCode,
  janetByTree,
  janetTree,
  minimalCompletion,
} from "@inv/division";
import { checkTerms, distinctTerms, LimitError, type Random, seededRandom, type Term } from "@inv/monomial";
import { Bench } from "tinybench";
import { table } from "./tables.js";

/** The median time of a task, in milliseconds. */
function milliseconds(task: () => unknown): string {
  const bench = new Bench({ time: 200, iterations: 5, warmupTime: 50, warmupIterations: 1, throws: true });
  const [{ result }] = bench.add("task", () => void task()).runSync();
  if (result.state !== "completed") throw new Error(`a benchmark ended as ${result.state}`);
  return `${Number(result.latency.p50.toPrecision(3))}`;
}

function section(
  title: string,
  note: string,
  titles: readonly string[],
  rows: readonly (readonly (string | number | bigint)[])[],
): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell : cell.toLocaleString("en"))),
  );
  return [`### ${title}`, note, table(titles, cells)].join("\n\n");
}

function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** Distinct terms with exponents below 10, in random order. */
function randomTerms(count: number, variableCount: number): Term[] {
  const random = seededRandom(count, variableCount);
  const term = (): Term => Array.from({ length: variableCount }, () => random() % 10);
  return shuffled(distinctTerms(Array.from({ length: 2 * count }, term)), random).slice(0, count);
}

function construction(): string {
  const rows = [1_000, 10_000, 100_000].map((count) => {
    const terms = randomTerms(count, 10);
    return [count, milliseconds(() => barCode(terms)), milliseconds(() => checkTerms(terms))];
  });
  return section(
    "Building a Bar Code",
    "Random terms in 10 variables, in random order. The last column is one pass that only reads them: it shows how much of the growth comes from leaving the cache.",
    ["terms", "Bar Code, ms", "reading once, ms"],
    rows,
  );
}

/** The Janet basis of a random ideal that has about 1,500 elements, with its 16 variables shuffled. */
function shuffledCompleteSet(sparseness: number): Term[] {
  const random = seededRandom(sparseness);
  const exponent = (): number => (random() % sparseness === 0 ? 1 + (random() % 3) : 0);
  for (;;) {
    const generators = Array.from({ length: 5 + (random() % 40) }, () =>
      Array.from({ length: 16 }, exponent),
    );
    try {
      const basis = minimalCompletion(janet, generators, { maxSize: 1600 });
      const ordering = shuffled([...generators[0].keys()], random);
      if (basis.length >= 1500) return basis.map((term) => ordering.map((variable) => term[variable]));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  }
}

function orderingSearch(): string {
  const rows = [2, 3, 5, 8].map((sparseness) => {
    const terms = shuffledCompleteSet(sparseness);
    const times = [findOrdering, countOrderings].map((search) => milliseconds(() => search(terms)));
    return [`1/${sparseness}`, terms.length, countOrderings(terms), ...times];
  });
  return section(
    "The ordering search",
    "Janet bases of random monomial ideals in 16 shuffled variables. The density is the share of non-zero exponents in the generators.",
    ["density", "terms", "orderings that work", "find one, ms", "count all, ms"],
    rows,
  );
}

/** Sizes, and the time to separate the terms and then to find a divisor of each. */
function contest(terms: readonly Term[]): (string | number)[] {
  const code = barCode(terms);
  const bars = terms[0].reduce((sum, _, variable) => sum + code.bars(variable).length, 0);
  const run = (division: InvolutiveDivision): unknown => {
    const index = division.index?.(terms);
    return [division.separate(terms), terms.map((term) => index?.divisorOf(term))];
  };
  const times = [janetByBarCode, janetByTree, janet].map((division) => milliseconds(() => run(division)));
  return [bars, janetTree(terms, { maxSize: Infinity }).nodes.length, ...times];
}

function againstTree(): string[] {
  const titles = ["bars", "tree nodes", "Bar Code, ms", "Janet tree, ms", "`janet`, ms"];
  const small = randomTerms(200, 4);
  return [
    section(
      "Bar Code against Janet tree: more terms",
      "Random terms in 6 variables. Each time covers the separation and one divisor search for each term. `janet`, the default, uses a tree with nodes only for the degrees that occur.",
      ["terms", ...titles],
      [100, 1_000, 10_000, 100_000].map((count) => [count, ...contest(randomTerms(count, 6))]),
    ),
    section(
      "Bar Code against Janet tree: higher degree",
      "The same 200 terms in 4 variables, with every exponent multiplied by a factor.",
      ["factor", ...titles],
      [1, 10, 100, 1_000].map((factor) => [
        factor,
        ...contest(small.map((term) => term.map((e) => e * factor))),
      ]),
    ),
  ];
}

/** Times the Bar Code, the ordering search and the Janet tree. The result is Markdown. */
export function benchmarkBarCode(): string {
  return [construction(), orderingSearch(), ...againstTree()].join("\n\n");
}
