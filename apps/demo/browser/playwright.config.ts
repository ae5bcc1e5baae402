import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../test-results",
  reporter: "list",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1360, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: {
      // run.js finds it. The flags keep it from calling home.
      executablePath: process.env.CHROMIUM,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
