import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { type Member, output, published, ROOT } from "./workspace.js";

/** The named packages, and those of the workspace that they depend on. */
export function withDependencies(names: readonly string[]): Member[] {
  const wanted = new Set(names);
  const all = published();
  for (const name of wanted) {
    const dependencies = all.find(({ manifest }) => manifest.name === name)?.manifest.dependencies;
    for (const dependency in dependencies) wanted.add(dependency);
  }
  return all.filter(({ manifest }) => wanted.has(manifest.name));
}

/** Packs a built package as a release would, and returns the path. pnpm adds the root's licence. */
export function pack({ folder, manifest }: Member, destination: string): string {
  const path = join(destination, `${manifest.name.replace("@inv/", "inv-")}-${manifest.version}.tgz`);
  output("pnpm", ["pack", "--out", path], join(ROOT, folder));
  return path;
}

/** What publint and are-the-types-wrong find in a tarball. */
export async function tarballFaults(path: string, { manifest }: Member): Promise<string[]> {
  const bytes = new Uint8Array(readFileSync(path));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  // The CLI's parts are functions that its launcher evaluates. publint guesses at their format from words in their strings.
  const isPart = (path = ""): boolean => manifest.name === "@inv/cli" && !path.endsWith("/inv.js");
  const faults = messages
    .filter((message) => !(message.code === "FILE_INVALID_FORMAT" && isPart(message.args.actualFilePath)))
    .map((message) => `publint: ${formatMessage(message, pkg)}`);
  if (manifest.exports) {
    if (manifest.sideEffects !== false) faults.push("sideEffects is not false");
    const analysis = await checkPackage(createPackageFromTarballData(bytes));
    if (!analysis.types) faults.push("there are no types");
    for (const problem of analysis.types ? analysis.problems : []) {
      // The packages are ES modules only.
      if ("resolutionKind" in problem && ["node10", "node16-cjs"].includes(problem.resolutionKind)) continue;
      faults.push(`are-the-types-wrong: ${JSON.stringify(problem)}`);
    }
  }
  return faults.map((fault) => `${manifest.name}: ${fault}`);
}
