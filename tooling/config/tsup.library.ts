import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

/** Every library: one ES module, and one more for a Node-only subpath where the package has one. */
export default defineConfig({
  entry: {
    index: "src/index.ts",
    ...(existsSync("src/node") && { node: "src/node/index.ts" }),
  },
  format: "esm",
  target: "es2023",
  platform: "neutral",
  external: [/^@inv\//, /^node:/],
  removeNodeProtocol: false,
});
