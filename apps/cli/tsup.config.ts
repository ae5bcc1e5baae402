import { writeFile } from "node:fs/promises";
import { defineConfig } from "tsup";

/** One CommonJS file with every dependency inside: Node.js 20 starts it sooner than an ES module. */
export default defineConfig({
  entry: { inv: "src/main.ts" },
  format: "cjs",
  outExtension: () => ({ js: ".js" }),
  target: "node20.19",
  platform: "node",
  noExternal: [/^(?!node:)/],
  removeNodeProtocol: false,
  banner: { js: "#!/usr/bin/env node" },
  onSuccess: () => writeFile("dist/package.json", '{ "type": "commonjs" }\n'),
});
