import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The fields of a package.json that the checks read. */
export interface Manifest {
  readonly name: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly sideEffects?: boolean;
  readonly exports?: Record<string, { readonly types: string; readonly default: string }>;
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

/** A package of the workspace. Its folder is relative to the root, with forward slashes. */
export interface Member {
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

export function members(): Member[] {
  return ["packages", "apps", "tooling"]
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(ROOT, folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

export function published(): Member[] {
  return members().filter(({ manifest }) => !manifest.private);
}

export function libraries(): Member[] {
  return published().filter(({ manifest }) => manifest.exports);
}

/** The files under a folder that neither an installation nor a build made, relative to the root. */
export function filesUnder(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\..*|node_modules|dist|test-results)$/.test(entry.name)) return [];
    const path = posix.join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** The output of a program that must succeed. */
export function output(program: string, words: readonly string[], cwd: string): string {
  // On Windows, npm and pnpm are scripts that only a shell can start.
  const shell = process.platform === "win32" && /^p?npm$/.test(program);
  const given = shell ? words.map((word) => `"${word}"`) : words;
  const { status, stdout, stderr, error } = spawnSync(program, given, { cwd, shell, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} failed\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Prints the verdict of a check, and sets the exit status. */
export function conclude(faults: readonly string[], success: string): void {
  if (faults.length === 0) console.log(success);
  else process.exitCode = 1;
  for (const fault of faults) console.error(fault);
}
