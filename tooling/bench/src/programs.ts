import { fileURLToPath } from "node:url";
import { basisDigest } from "./answers.js";
import { scratchFile } from "./process.js";
import { invFile, msolveFile, type System } from "./systems.js";

/** A way to solve a system, and to bring its output to a form that can be compared. */
export interface Program {
  readonly label: string;
  /** What must be on PATH. */
  readonly needs?: string;
  command(system: System): string[];
  answer(output: string, system: System): string;
}

export const INV: readonly string[] = [
  process.execPath,
  fileURLToPath(new URL("../../../apps/cli/dist/inv.js", import.meta.url)),
];

interface Output {
  readonly basis?: readonly { readonly element: string | string[] }[];
  readonly betti?: readonly { readonly index: number; readonly degree: number; readonly count: string }[];
  readonly results?: readonly { readonly normalForm: string | string[] }[];
  readonly ranks?: readonly number[];
  readonly syzygies?: readonly unknown[];
  readonly realCount?: number;
  readonly dimension?: number;
  readonly projectiveDimension?: number | null;
}

/** A row as Singular writes it. */
function asSum(element: string | string[]): string {
  if (typeof element === "string") return element;
  return (
    element
      .flatMap((entry, i) =>
        entry === "0" ? [] : `+${entry}`.replace(/^\+-/, "-").replace(/([^\s+-]+)/g, `$1*gen(${i + 1})`),
      )
      .join("") || "0"
  );
}

function answerOfInv(output: string, system: System): string {
  // The maps of a resolution may be too long to parse.
  const { basis, betti, results, ranks, syzygies, realCount, dimension, projectiveDimension }: Output =
    JSON.parse(output.replace(/,"maps":.*/s, "}"));
  if (realCount !== undefined) return `${realCount} real solutions`;
  if (betti)
    return betti
      .map(({ index, degree, count }) => `${index} ${degree} ${count}`)
      .sort()
      .join(", ");
  if (basis)
    return basisDigest(
      basis.map(({ element }) => asSum(element)),
      system,
    );
  if (results)
    return basisDigest(
      results.map(({ normalForm }) => asSum(normalForm)),
      system,
    );
  if (syzygies) return system.isHomogeneous ? `${syzygies.length}` : "";
  return (
    ranks?.join() ??
    (system.isHomogeneous && projectiveDimension !== undefined
      ? `${dimension},${projectiveDimension}`
      : `${dimension}`)
  );
}

export function inv(...words: string[]): Program {
  const threads = words.includes("--threads") ? [] : ["--threads", "1"];
  return {
    label: `inv ${words.join(" ")}`,
    command: (system) => [...INV, ...words, scratchFile("input.inv", invFile(system)), "--json", ...threads],
    answer: answerOfInv,
  };
}

/** Some high powers, as elements of the system's module. */
export function powers({ variables, rank }: System): string[] {
  return variables.map((name, i) => {
    const power = `(${name}*${variables[0]}+${i + 1})^4`;
    return rank ? `[${Array.from({ length: rank }, () => power)}]` : power;
  });
}

export const invReduce: Program = {
  label: "inv reduce --from",
  command: (system) => [
    ...inv("reduce").command(system),
    "--from",
    scratchFile("list.txt", powers(system).join("\n")),
  ],
  answer: answerOfInv,
};

export function msolve(...flags: string[]): Program {
  const threads = flags.includes("-t") ? [] : ["-t", "1"];
  return {
    label: `msolve ${flags.join(" ")}`,
    needs: "msolve",
    command: (system) => ["msolve", ...flags, ...threads, "-f", scratchFile("input.ms", msolveFile(system))],
    answer: (output, system) =>
      basisDigest(output.slice(output.lastIndexOf("[") + 1, output.lastIndexOf("]")).split(","), system),
  };
}

/** msolve's default run isolates the real solutions. Each is a list of intervals, one for each variable. */
export const msolveReal: Program = {
  ...msolve(),
  label: "msolve",
  answer: (output, { variables }) =>
    `${(output.match(/\[[^[\]]*,[^[\]]*\]/g)?.length ?? 0) / variables.length} real solutions`,
};

/** The variables that the benchmark eliminates, or saturates by. */
export function operandsOf(operation: "eliminate" | "saturate", { variables }: System): readonly string[] {
  return operation === "eliminate" ? variables.slice(0, -2) : variables.slice(-2);
}

export function invOperation(operation: "eliminate" | "saturate"): Program {
  return {
    ...inv(operation),
    command: (system) => [...inv(operation).command(system), ...operandsOf(operation, system)],
  };
}
