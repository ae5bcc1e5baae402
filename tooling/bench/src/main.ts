// Runs the named parts of the benchmark, or all but the slow ones, and prints Markdown.
// With --write, it runs the slow ones only if they are named, and all others, and puts the tables and the chart into the performance page.
// With `hunt`, it looks for cliffs instead: see hunt.ts.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { benchmarkBarCode } from "./barcode.js";
import { chart } from "./chart.js";
import { CONTESTS, runHeat } from "./contests.js";
import { hunt } from "./hunt.js";
import { kernelTable } from "./kernel.js";
import { canPin, isInstalled } from "./process.js";
import { contestTable, fieldsTable, ownTable, pdeTable } from "./tables.js";

const OTHER_PARTS: Readonly<Record<string, () => string | Promise<string>>> = {
  kernel: kernelTable,
  own: ownTable,
  fields: fieldsTable,
  pde: pdeTable,
  barcode: benchmarkBarCode,
};
const MARKER = "<!-- The benchmark writes the rest of this page. -->";

function versionOf(program: string, flag: string): string[] {
  if (!isInstalled(program)) return [];
  const { stdout } = spawnSync(program, [flag], { encoding: "utf8", input: "" });
  return [`${program} ${/\d+\.\d+\.\d+/.exec(stdout)?.[0] ?? ""}`];
}

function machine(): string {
  const versions = [
    `Node.js ${process.versions.node}`,
    ...versionOf("Singular", "--dump-versiontuple"),
    ...versionOf("msolve", "-V"),
  ];
  const pinning = canPin() ? "pinned to one core where no threads are named" : "not pinned to a core";
  return `Measured on ${cpus()[0].model.trim()} (${cpus().length} cores, ${process.platform}), ${pinning}, with ${versions.join(", ")}.`;
}

if (process.argv[2] === "hunt") {
  hunt(process.argv.slice(3));
  process.exit();
}

const write = process.argv.includes("--write");
const wanted = process.argv.slice(2).filter((word) => word !== "--write");
const names = [...CONTESTS.map(({ name }) => name), ...Object.keys(OTHER_PARTS)];
if (wanted.some((name) => !names.includes(name))) {
  console.error(`The parts are: ${names.join(", ")}.`);
  process.exit(2);
}
const isWanted = (name: string, slow = false): boolean =>
  wanted.includes(name) || (!slow && (write || wanted.length === 0));

const sections: string[] = [];
function report(section: string): void {
  sections.push(section);
  console.log(`${section}\n`);
}

report(machine());
const results = CONTESTS.filter(({ name, slow }) => isWanted(name, slow)).map((contest) => {
  const heats = contest.systems.map((system) => runHeat(contest, system));
  report(contestTable(contest, heats));
  return { contest, heats };
});
for (const [name, part] of Object.entries(OTHER_PARTS)) if (isWanted(name)) report(await part());

if (write) {
  const page = new URL("../../../docs/performance.md", import.meta.url);
  const [introduction] = readFileSync(page, "utf8").split(MARKER);
  writeFileSync(page, `${introduction}${MARKER}\n\n${sections.join("\n\n").trimEnd()}\n`);
  writeFileSync(new URL("images/speed.svg", page), chart(results));
}
