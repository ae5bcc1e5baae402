import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "./tsconfig.base.json" with { type: "json" };

// Tests see the packages' sources, through the same table as the type checker.
const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "([a-z]+)")}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)).replace("*", "$1"),
}));

const checkedKernels = { find: /\/kernel\.generated\.js$/, replacement: "/kernel.checked.generated.js" };
const common = { setupFiles: ["tooling/config/seed-properties.ts"], testTimeout: 120_000 };

export default defineConfig({
  test: {
    // The default leaves one core idle, which on two is half.
    maxWorkers: "100%",
    projects: [
      {
        resolve: { alias },
        test: { ...common, name: "released", include: ["{packages,apps,tooling}/*/test/**/*.test.ts"] },
      },
      {
        resolve: { alias: [...alias, checkedKernels] },
        test: {
          ...common,
          name: "checked",
          include: ["packages/{linalg,basis,resolution}/test/**/*.test.ts"],
          // Its workers run the released kernels anyway.
          exclude: ["packages/basis/test/pool.test.ts"],
        },
      },
    ],
  },
});
