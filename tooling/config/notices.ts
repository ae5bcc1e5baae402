import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

/** The installed package that holds a file, if any does. */
function packageFolder(path: string): string | undefined {
  return /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
}

/** The licences of the libraries that these bundled files belong to, and of the libraries inside those. */
export function thirdPartyNotices(files: readonly string[]): string {
  const folders = new Set(
    files.flatMap((file) => packageFolder(file) ?? []).map((path) => realpathSync(path)),
  );
  const notices: string[] = [];
  for (const folder of folders) {
    const {
      name,
      version,
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file`);
    notices.push(`${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`);
    // pnpm links a package's dependencies beside it.
    const siblings = folder.slice(0, -name.length);
    for (const dependency in dependencies) folders.add(realpathSync(join(siblings, dependency)));
  }
  return ["This program holds the following libraries.\n", ...notices.sort()].join(`\n${"-".repeat(80)}\n\n`);
}
