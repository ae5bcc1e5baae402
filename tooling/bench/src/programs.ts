import { fileURLToPath } from "node:url";
import { basisDigest } from "./answers.js";
import { scratchFile } from "./process.js";
import { msolveFile, type System } from "./systems.js";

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
  readonly basis?: readonly { readonly element: string }[];
  readonly betti?: readonly { readonly index: number; readonly degree: number; readonly count: string }[];
}

export function inv(...words: string[]): Program {
  const threads = words.includes("--threads") ? [] : ["--threads", "1"];
  return {
    label: `inv ${words.join(" ")}`,
    command: (system) => [
      ...INV,
      ...words,
      scratchFile("input.ms", msolveFile(system)),
      "--json",
      ...threads,
    ],
    answer(output: string, system: System): string {
      const { basis = [], betti }: Output = JSON.parse(output);
      if (betti)
        return betti
          .map(({ index, degree, count }) => `${index} ${degree} ${count}`)
          .sort()
          .join(", ");
      return basisDigest(
        basis.map(({ element }) => element),
        system,
      );
    },
  };
}

export function msolve(...flags: string[]): Program {
  return {
    label: `msolve ${flags.join(" ")}`,
    needs: "msolve",
    command: (system) => ["msolve", ...flags, "-t", "1", "-f", scratchFile("input.ms", msolveFile(system))],
    answer: (output, system) =>
      basisDigest(output.slice(output.lastIndexOf("[") + 1, output.lastIndexOf("]")).split(","), system),
  };
}

function singular(script: string): Pick<Program, "needs" | "command"> {
  return {
    needs: "Singular",
    command({ characteristic, variables, generators }: System): string[] {
      const text = `ring r = ${characteristic}, (${variables}), dp; short = 0; ideal I = ${generators};\n${script}\nquit;\n`;
      return ["Singular", "-q", "--no-rc", scratchFile("input.sing", text)];
    },
  };
}

export const singularJanet: Program = {
  label: "Singular janet()",
  ...singular('ideal J = janet(I); print("BASIS"); print(string(J));'),
  answer: (output, system) => basisDigest(output.slice(output.indexOf("BASIS") + 5).split(","), system),
};

export const singularBetti: Program = {
  label: "Singular betti(fres(std(I), 0))",
  ...singular(`intmat B = betti(fres(std(I), 0)); int i; int j;
    for (i = 1; i <= ncols(B); i++) { for (j = 1; j <= nrows(B); j++) {
      if (B[j, i] > 0) { print(string(i - 1) + " " + string(i + j - 2) + " " + string(B[j, i])); } } }`),
  answer: (output) => output.trim().split("\n").sort().join(", "),
};
