import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { thirdPartyNotices } from "../../tooling/config/notices.js";
import { CORE, splitBundle } from "../../tooling/config/split-bundle.js";
import { HASH_LENGTH } from "./src/load.js";

type Build = Parameters<NonNullable<Options["esbuildPlugins"]>[number]["setup"]>[0];

/** What a basis of polynomials over QQ or a small prime does not need, by the paths of its files. The first match holds. */
const PARTS: Readonly<Record<string, RegExp>> = {
  layout: /@dagrejs/,
  threads: /linalg\/src\/(threads|shared\/)/,
  resolver: /import-meta-resolve/,
  scripts: /formats\/src\/script\//,
  formats: /formats\/src\/(write\/|families)/,
  fields: /polynomial\/src\/(rational-functions|extensions)\/|matrix\/extension\/|linalg\/src\/wide\//,
  analysis: /packages\/symmetry\/|(pde|report)\/src\/analysis\/|read\/nonlinear/,
  pde: /packages\/pde\/|report\/src\/pde\/|matrix\/interpolation\/|read\/(differential|functions)/,
  hilbert: /packages\/hilbert\//,
  homology: /packages\/resolution\/|report\/src\/homology\/(?!parts)|matrix\/(tagged\/|redundancy)/,
  ideal: /packages\/ideal\/|report\/src\/ideal\//,
  terms: /packages\/barcode\/|report\/src\/(terms|picture)\/|division\/src\/(check|ordering)\//,
  compare: /(report\/src\/basis|basis\/src\/api)\/compare/,
};

/** What every run asks of those files, only to learn that it needs no more of them. */
const IN_CORE: readonly string[] = [
  "presentationOf",
  "presentations",
  "assumedFactors",
  "rationalFactors",
  "ExtensionValue",
  "isRationalFunction",
  "withJsonOver",
  "operatorProvisos",
  "elementaryName",
  "systemFormats",
  "componentRanking",
];

let esbuild: Build["esbuild"];
let files: string[] = [];

/** Writes each part as ASCII, which is the quickest to read, with its hash at the end. */
function writeParts(bundle: string): void {
  const partOf = (file: string): string | undefined =>
    files.includes(file) ? (Object.keys(PARTS).find((name) => PARTS[name].test(file)) ?? CORE) : undefined;
  // esbuild does not escape regular expressions.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  for (const { name, code, define } of splitBundle(bundle, partOf, IN_CORE)) {
    const source = esbuild
      .transformSync(code, {
        define,
        legalComments: "none",
        // Reading the text is a good part of the start. KERNEL_NAMES=1 keeps the names, for a profiler.
        minifyWhitespace: true,
        minifyIdentifiers: !process.env.KERNEL_NAMES,
      })
      .code.replace(/[\u0080-\uffff]/g, escaped);
    const hash = createHash("sha256").update(source).digest("hex").slice(0, HASH_LENGTH);
    writeFileSync(`dist/${name}.js`, `${source}// ${hash}`);
  }
}

/** A launcher, and the program with every dependency inside. Node.js 20 starts CommonJS sooner than ES modules. */
export default defineConfig({
  entry: { inv: "src/main.ts", [CORE]: "src/program.ts", compile: "src/compile.ts" },
  // The bytecode of earlier builds would pile up.
  clean: true,
  esbuildOptions(options): void {
    // The CLI names its own worker script, so the pool never asks where its module lies.
    options.define = { ...options.define, "import.meta.url": "undefined" };
  },
  esbuildPlugins: [
    {
      name: "files",
      setup(build): void {
        esbuild = build.esbuild;
        build.onEnd(({ metafile }) => {
          files = Object.keys(metafile?.inputs ?? {});
        });
      },
    },
  ],
  format: "cjs",
  outExtension: () => ({ js: ".js" }),
  target: "node20.19",
  platform: "node",
  noExternal: [/^(?!node:)/],
  removeNodeProtocol: false,
  async onSuccess(): Promise<void> {
    writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
    writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(files));
    writeParts(readFileSync(`dist/${CORE}.js`, "utf8"));
    try {
      execFileSync(process.execPath, ["dist/compile.js"]);
    } catch (error) {
      // The tests say more about a fault than a failed build does.
      console.warn(`A typical run failed: ${error}`);
    }
  },
});
