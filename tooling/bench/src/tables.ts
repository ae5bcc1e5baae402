import { type Contest, type Heat, speedUp, titleOf } from "./contests.js";
import { pdeSystems } from "./pde-systems.js";
import { scratchFile, type Timing, time } from "./process.js";
import { INV, inv } from "./programs.js";
import { type System, system } from "./systems.js";

export function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = titles.map((_, i) => (i === 0 ? "---" : "---:"));
  return [titles, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export const figure = (value: number | undefined): string =>
  value === undefined ? "-" : value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1);

const megabytes = (timing?: Pick<Timing, "megabytes">): string => timing?.megabytes?.toFixed(0) ?? "-";

export function contestTable(contest: Contest, heats: readonly Heat[]): string {
  const rows = heats.map((heat) => [
    heat.system.name,
    figure(heat.ours.seconds),
    figure(heat.peer?.seconds),
    figure(speedUp(heat)),
    megabytes(heat.ours),
    megabytes(heat.peer),
  ]);
  const ratios = heats.flatMap((heat) => speedUp(heat) ?? []);
  const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
  const verdict =
    ratios.length > 0
      ? `Geometric mean: **${figure(mean)}**. Worst row: **${figure(Math.min(...ratios))}**.`
      : `${contest.peer.needs} is not on PATH.`;
  const titles = ["system", "inv, s", "peer, s", "times faster", "inv, MB", "peer, MB"];
  return `### ${titleOf(contest, "`")}\n\n${table(titles, rows)}\n\n${verdict}`;
}

/** What has no peer: start-up, the cost of completing, a change of order, a proof, and threads. */
export function ownTable(): string {
  const rowsOf = (problem: System, variants: readonly string[][], oneCore = true): string[][] =>
    time(
      variants.map((words) => inv(...words).command(problem)),
      oneCore,
    ).map((timing, i) => [
      `\`inv ${variants[i].join(" ")}\`, ${problem.name}${oneCore ? "" : ", all cores"}`,
      figure(timing.seconds),
      megabytes(timing),
    ]);
  const trivial = scratchFile("trivial.inv", "x^2 + y^2 - 1\nx - y\n");
  const startUp = time([
    [process.execPath, scratchFile("empty.cjs")],
    [...INV, "basis", trivial],
  ]);
  const threads = [1, 2].map((count) => ["groebner", "--threads", `${count}`]);
  const rows = [
    ...["bare `node`", "`inv basis`, two small polynomials"].map((label, i) => [
      label,
      figure(startUp[i].seconds),
      megabytes(startUp[i]),
    ]),
    ...rowsOf(system("noon-#", 8, 32003), [["groebner"], ["basis"]]),
    ...rowsOf(system("Katsura-#", 7, 32003), [["groebner", "--order", "lex"]]),
    ...rowsOf(system("Katsura-#", 7, 0), [["groebner"], ["groebner", "--certify"]]),
    ...rowsOf(system("cyclic-#", 6, 0), [["groebner"], ["groebner", "--certify"]]),
    ...rowsOf(system("Katsura-#", 12, 1073741827), threads, false),
    ...rowsOf(system("cyclic-#", 8, 0), threads, false),
  ];
  return `### Start-up, completion, lex, proofs and threads\n\n${table(["run", "s", "MB"], rows)}`;
}

/** Katsura's system, with more terms in its last equations. */
function perturbed(size: number, ...summands: string[]): System {
  const { name, generators, ...rest } = system("Katsura-#", size, 0);
  const changed = generators.map((text, i) =>
    [text, ...summands.slice(generators.length - 1 - i).slice(0, 1)].join("+"),
  );
  return {
    ...rest,
    name: name.replace("over QQ", `with ${summands.join(" and ")} added`),
    generators: changed,
  };
}

/** Large primes, parameters, algebraic numbers, and many primes. */
export function fieldsTable(): string {
  const primes = ["GF(2^31 - 1)", "GF(2^61 - 1)", "GF(2^255 - 19)"];
  const runs: readonly (readonly [System, string[], ...string[]])[] = [
    [system("cyclic-#", 8, 0), primes.slice(0, 2)],
    [system("Katsura-#", 9, 0), primes],
    [perturbed(6, "a", "b"), ["QQ(a, b)", "GF(32003)(a, b)"]],
    [perturbed(5, "a*x2^2"), ["QQ(a)"]],
    [perturbed(7, "a*x2^2"), ["QQ(a)/(a^2 - 2)"]],
    [system("Katsura-#", 7, 0), ["QQ"], "--order", "lex"],
  ];
  const rows = runs.flatMap(([problem, fields, ...flags]) =>
    time(fields.map((field) => inv("groebner", "--field", field, ...flags).command(problem))).map(
      (timing, i) => [
        [problem.name.replace(" over QQ", ""), ...flags.slice(1)].join(" in "),
        `\`${fields[i]}\``,
        figure(timing.seconds),
        megabytes(timing),
      ],
    ),
  );
  return `### \`inv groebner\` over other fields\n\n${table(["system", "field", "s", "MB"], rows)}`;
}

export function pdeTable(): string {
  const rows = pdeSystems().map(({ name, text }) => {
    const [{ seconds }] = time([[...INV, "hilbert", scratchFile("pde.inv", text), "--json"]]);
    return [name, figure(seconds)];
  });
  return `### \`inv hilbert\` on PDE systems\n\n${table(["system", "s"], rows)}`;
}
