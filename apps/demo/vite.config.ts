import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import base from "../../tsconfig.base.json" with { type: "json" };

// The site sees the packages' sources, through the same table as the type checker.
const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "([a-z]+)")}$`),
  replacement: fileURLToPath(new URL(`../../${path}`, import.meta.url)).replace("*", "$1"),
}));

/** KaTeX lists each font in three formats, and every browser that can run the page reads the smallest. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css")
      ? code.replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, "")
      : undefined,
};

// One file, with the worker and the fonts inside, opens from any folder and without a server.
export default defineConfig({
  base: "./",
  resolve: { alias },
  plugins: [woff2Only, viteSingleFile()],
});
