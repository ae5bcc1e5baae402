import { readFile } from "node:fs/promises";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { preview } from "vite";

/** What a user does with the page. */
function actionsOn(page: Page) {
  return {
    editor: page.getByRole("textbox", { name: "System" }),
    results: page.getByRole("tabpanel"),
    example: (title: string) => page.getByRole("combobox", { name: "Example" }).selectOption(title),
    tab: (name: string) => page.getByRole("tab", { name, exact: true }).click(),
    choose: (name: string) => page.getByRole("radio", { name, exact: true }).check(),
    press: (name: string) => page.getByRole("button", { name }).first().click(),
    settled: () => expect(page.locator("[aria-busy=true]")).toHaveCount(0),
    /** The LaTeX of each formula under a selector. */
    formulas: (selector: string) => page.locator(`${selector} annotation`),
    async download(format: string, menu = "Export") {
      await this.press(menu);
      const [download] = await Promise.all([page.waitForEvent("download"), this.press(`Download ${format}`)]);
      return readFile(await download.path(), "utf8");
    },
    /** What axe finds wrong. KaTeX's own markup is left out, since it is most of the page. */
    async violations(part = "html") {
      await this.settled();
      const axe = new AxeBuilder({ page }).setLegacyMode().include(part).exclude(".katex").exclude("svg *");
      const { violations } = await axe.options({ resultTypes: ["violations"] }).analyze();
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    async copy(name: string) {
      await this.press(name);
      await expect(page.getByText("Copied.")).toBeVisible();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

/** Each test opens the built site on loopback, and fails on an uncaught error or a request for anything else. */
export const test = base.extend<{ app: ReturnType<typeof actionsOn> }, { site: string }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
      await use(server.resolvedUrls?.local[0] ?? "");
      await server.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (request.url().startsWith("http") && request.url() !== site) faults.push(request.url());
    });
    await page.goto(site);
    await expect(page.getByText("covered by 5 cones")).toBeVisible();
    await use(actionsOn(page));
    expect(faults).toEqual([]);
  },
});
