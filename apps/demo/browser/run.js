// Builds the site and runs the browser tests, if this machine has a browser.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { build } from "vite";
import which from "which";

const names = process.env.CHROMIUM
  ? [process.env.CHROMIUM]
  : ["chromium", "chromium-browser", "google-chrome"];
const browser = names.map((name) => which.sync(name, { nothrow: true })).find(Boolean);

if (!browser) {
  console.log(`The demo's browser tests were left out: found no ${names.join(" or ")} on PATH.
To run them, install Chromium (on Debian: apt-get install chromium) or set CHROMIUM to its path, and run
  npm run test:browser --prefix apps/demo`);
  process.exit(process.env.CI === "true" ? 1 : 0);
}

await build({ logLevel: "warn" });
const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(
  process.execPath,
  [playwright, "test", "--config", "browser", ...process.argv.slice(2)],
  {
    stdio: "inherit",
    env: { ...process.env, CHROMIUM: browser },
  },
);
process.exit(status ?? 1);
