// Uses the tarballs as a stranger would: in empty projects outside the checkout.

import assert from "node:assert/strict";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { checkValues } from "./declarations.js";
import { pages, programs } from "./manual.js";
import { withDependencies } from "./tarballs.js";
import { output, ROOT } from "./workspace.js";

const require = createRequire(import.meta.url);

/** The path of each package's tarball, by its name. */
export type Tarballs = ReadonlyMap<string, string>;

/** Makes a project that has the named packages and their dependencies, and no other package of ours. */
function createProject(folder: string, names: readonly string[], tarballs: Tarballs): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  const needed = withDependencies(names).map(({ manifest }) => manifest.name);
  const paths = needed.flatMap((name) => tarballs.get(name) ?? []);
  output("npm", ["install", "--loglevel=error", "--no-audit", "--prefer-offline", ...paths], folder);
  for (const name of needed) {
    for (const file of ["LICENSE", "README.md"]) {
      assert(existsSync(join(folder, "node_modules", name, file)), `${name} has no ${file}`);
    }
  }
  return folder;
}

/**
 * Type-checks programs under the settings of `tsc --init`, and our declarations with them, and writes their
 * JavaScript. Only a program that imports from Node.js gets its types.
 */
function compile(project: string, files: readonly string[]): void {
  const tsc = (...words: string[]): string =>
    output(process.execPath, [require.resolve("typescript/bin/tsc"), ...words], project);
  tsc("--init");
  const usesNode = (file: string): boolean =>
    readFileSync(join(project, file), "utf8").includes('from "node:');
  const withNode = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
  for (const settings of [
    { files: files.filter((file) => !usesNode(file)), compilerOptions: { skipLibCheck: false } },
    { files: files.filter(usesNode), compilerOptions: withNode },
  ]) {
    writeFileSync(join(project, "part.json"), JSON.stringify({ extends: "./tsconfig.json", ...settings }));
    if (settings.files.length > 0) tsc("--project", "part.json");
  }
}

function copyProgram(name: string, project: string): string {
  copyFileSync(join(ROOT, "tooling/checks/consumer", `${name}.ts`), join(project, `${name}.ts`));
  return `${name}.ts`;
}

function runProgram(name: string, project: string): string {
  return output(process.execPath, [`${name}.js`], project).trim();
}

function checkBrowserBundle(name: string, project: string, allowed: readonly string[]): void {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents: `export * from "${name}";`, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    platform: "browser",
    format: "esm",
    metafile: true,
    write: false,
  });
  for (const input of Object.keys(metafile.inputs).filter((path) => path !== "<stdin>")) {
    const isAllowed = [name, ...allowed].some((other) => input.startsWith(`node_modules/${other}/`));
    assert(isAllowed, `the bundle of ${name} holds ${input}`);
  }
  assert(
    !/WebAssembly|function polynomialRing/.test(outputFiles[0].text),
    `the bundle of ${name} holds the engine`,
  );
}

function useBarCode(project: string): void {
  compile(project, [copyProgram("bar-code", project)]);
  assert.equal(runProgram("bar-code", project), "complete: false, orderings: 2");
}

async function useLibraries(project: string): Promise<void> {
  const examples = pages().flatMap((page) => programs(page).map(({ code }) => ({ page, code })));
  const exampleFiles = examples.map(({ page, code }, i) => {
    const file = `${page.path.replace(/\W/g, "-")}-${i}.ts`;
    writeFileSync(join(project, file), code);
    return file;
  });
  const ownFiles = ["own-division", "threads", "instances"].map((name) => copyProgram(name, project));
  compile(project, [...ownFiles, ...exampleFiles]);
  await checkValues(project);
  assert.equal(
    runProgram("own-division", project),
    "y^2, x^2, x*y^2, x^2*y, x^2*y^2\nranks 1,5,4, minimal 1,2,1",
  );
  assert.equal(runProgram("threads", project), "same basis: true, a worker helped: true");
  checkBrowserBundle("@inv/barcode", project, ["@inv/monomial"]);
  checkBrowserBundle("@inv/hilbert", project, [
    "@inv/monomial",
    "@inv/arithmetic",
    "@inv/division",
    "@inv/barcode",
  ]);
}

function useCli(project: string): void {
  const inv = (...words: string[]): string => output("npm", ["exec", "--no", "--", "inv", ...words], project);
  const dist = join(project, "node_modules/@inv/cli/dist");
  const caches = (): string[] => readdirSync(dist).filter((file) => file.endsWith(".cache"));
  assert.deepEqual(caches(), [], "the tarball holds bytecode");
  writeFileSync(join(project, "system.inv"), "vars: x, y\nx^2 + x*y\ny^2\n");
  const { basis } = JSON.parse(inv("basis", "system.inv", "--json"));
  assert.deepEqual(
    basis.map(({ element }: { element: string }) => element),
    ["y^2", "x^2 + x*y", "x*y^2"],
  );
  // The graph's layout is a file of its own in the bundle.
  writeFileSync(join(project, "terms.inv"), "vars: x, y\nx^2\ny^2\n");
  assert.match(inv("graph", "terms.inv", "--format", "svg"), /<svg/);
  // Node.js 20.19 accepts the bytecode of 20.20, whose V8 has the same version number, and then crashes.
  const cache = caches().find((file) => file.startsWith("program.")) ?? "";
  assert(cache.includes(process.version), `the bytecode ${cache} is not named for this release of Node.js`);
  assert(readFileSync(join(dist, cache)).length > 0, "the first run made no bytecode");
  const notices = readFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["@dagrejs/dagre", "@dagrejs/graphlib", "import-meta-resolve"]) {
    assert(notices.includes(`\n${name} `), `the CLI has no notice of ${name}`);
  }
}

/** Throws at the first thing that does not work. */
export async function useAsConsumer(tarballs: Tarballs, scratch: string): Promise<void> {
  const libraryNames = [...tarballs.keys()].filter((name) => name !== "@inv/cli");
  useBarCode(createProject(join(scratch, "bar-code"), ["@inv/barcode"], tarballs));
  await useLibraries(createProject(join(scratch, "libraries"), libraryNames, tarballs));
  useCli(createProject(join(scratch, "cli"), ["@inv/cli"], tarballs));
}
