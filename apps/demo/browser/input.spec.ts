import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import LINKS from "../test/links-v1.json" with { type: "json" };
import { test } from "./workbench.js";

test("an example shows its basis, and the controls edit the text, which alone decides", async ({
  app,
  page,
}) => {
  await app.example("A circle and a hyperbola");
  await expect(app.formulas("td.long")).toHaveText(["x y - 1", "x^{2} + y^{2} - 4", "y^{3} + x - 4 y"]);
  await expect(app.formulas("td.multiplicative")).toHaveText([/cdot.* y$/, /^x\S* y$/, /cdot.* y$/]);
  expect(await app.copy("Copy LaTeX")).toContain("g_{3} = y^{3} + x - 4 y");

  await app.editor.fill("x - y^2 + 7");
  await expect(app.formulas("td.long")).toHaveText(["y^{2} - x - 7"]);
  await page.getByLabel("Term order").selectOption("lex");
  await expect(app.formulas("td.long")).toHaveText(["x - y^{2} + 7"]);
  await page.getByLabel("Field").selectOption("GF(7)");
  await expect(app.formulas("td.long")).toHaveText(["x - y^{2}"]);
  await expect(app.editor).toHaveText("order: lexfield: GF(7)x - y^2 + 7");
  await app.example("Cyclic-7 modulo 32003");
  await expect(page.getByLabel("Field")).toHaveValue("GF(32003)");
  await app.editor.fill("field: QQ\n2*x - 1");
  await expect(app.formulas("td.long")).toHaveText(["x - \\frac{1}{2}"]);
});

test("Back, Forward, undo and reload keep the work and the theme", async ({ app, page }) => {
  await app.press("Dark theme");
  await app.editor.fill("x^5, y^7");
  await app.example("Twisted cubic");
  await page.goBack();
  await expect(app.editor).toHaveText("x^5, y^7");
  await page.goForward();
  await expect(app.editor).toContainText("twisted cubic");
  await page.keyboard.press("Control+z");
  await expect(app.editor).toHaveText("x^5, y^7");
  await app.editor.fill("x^3, y^9");
  await page.reload();
  await expect(app.editor).toHaveText("x^3, y^9");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await page.goBack();
  await expect(app.editor).toHaveText("x^5, y^7");
});

test("a link of version 1 has its controls written into its text", async ({ app, page, site }) => {
  const { link } = LINKS[1];
  await page.goto(site + link);
  await expect(app.results).toContainText("Thomas basis: 5 elements QQ[x, y]");
  await expect(app.editor).toContainText("characteristic: QQ");
});

test("the editor completes, a file opens, and the splitter moves", async ({ app, page }) => {
  await app.editor.fill("");
  await app.editor.pressSequentially("ord");
  await page.getByRole("option", { name: "order:" }).click();
  await page.getByRole("listbox").getByRole("option", { name: "deglex" }).click();
  await expect(app.editor).toHaveText("order: deglex");
  await page
    .locator("input[type=file]")
    .setInputFiles(fileURLToPath(new URL("../../../examples/circle.sing", import.meta.url)));
  await expect(app.results).toContainText("Janet basis: 3 elements");
  expect(await app.download("Macaulay2", "Gröbner basis")).toContain("ideal(");
  const width = async () => (await app.editor.boundingBox()).width;
  const before = await width();
  await page.getByRole("separator").press("ArrowRight");
  await expect.poll(width).toBeGreaterThan(before);
});

test("a proof can be asked for, and taken back", async ({ app }) => {
  await app.editor.fill(await readFile(new URL("../../../examples/katsura-8.inv", import.meta.url), "utf8"));
  await app.press("Prove it");
  await app.press("Accept probable ones");
  await expect(app.results.getByText("Probable.", { exact: true })).toBeInViewport();
});

test("an input error is marked in place, until it is mended, and markup stays text", async ({
  app,
  page,
}) => {
  await app.editor.fill("vars: x, y\ny + x2y");
  await expect(page.getByRole("alert")).toContainText("Line 2, column 5: x2y is not a declared variable");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("x2y");
  await expect(page.getByText("the last input that could be read")).toBeVisible();
  await app.editor.fill("vars: x, y\ny + x^2*y");
  await expect(app.results).toContainText("covered by 1 cone,");
  await expect(page.locator(".cm-lintRange-error, [role=alert]")).toHaveCount(0);
});

test("Cancel keeps the finished rows, the next computation runs, and its long result is paged", async ({
  app,
  page,
}) => {
  // Thomas's basis has 2^17 - 1 elements, and the others have 17.
  await app.editor.fill([..."abcdefghjklmnopqr"].join(", "));
  await app.tab("Compare");
  await page.getByLabel("Time for each").selectOption("300");
  await expect(page.getByRole("row", { name: "Pommaret" })).not.toContainText("computing");
  await app.press("Cancel");
  await expect(page.getByRole("row", { name: "Thomas" })).toContainText("cancelled");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await app.download("CSV")).toMatch(/,janet,gerdt,ok,.*,janet-like,gerdt,ok,/s);
  await app.press("Compute again");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.example("Cyclic-7 modulo 32003");
  await expect(app.results).toContainText("1–20 of 210 elements");
  await app.press("Last elements");
  await expect(app.results).toContainText("201–210 of 210 elements");
  await page
    .getByRole("button", { name: /^\d+ more$/ })
    .last()
    .click();
  await app.press("Next terms");
  await expect(page.getByText("101–133 of 133 terms")).toBeVisible();
});

test("a share link opens what was on the page", async ({ app, page, context }) => {
  await app.editor.fill("vars: α, β\nα^2, β^2");
  await app.choose("Thomas");
  await app.tab("Basis");
  const link = await app.copy("Copy link");
  await expect(page).toHaveURL(link);
  const other = await context.newPage();
  await other.goto(link);
  await expect(other.getByRole("tabpanel")).toContainText("Thomas basis: 5 elements");
  await expect(other.getByRole("textbox", { name: "System" })).toContainText("α^2, β^2");

  await other.goto(link.slice(0, -9));
  await expect(other.getByRole("alert")).toContainText("This link is damaged");
  await other.goto(link.replace("#v1.", "#v2."));
  await expect(other.getByRole("alert")).toContainText("This link is of version 2");

  await app.editor.fill('vars: <b id="stray">x</b>\nx');
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(app.editor).toContainText('<b id="stray">');
  await expect(page.locator("#stray")).toHaveCount(0);
});

test("the built file works without a server", async ({ page }) => {
  await page.goto(new URL("../dist/index.html", import.meta.url).href);
  await expect(page.getByText("covered by 5 cones")).toBeVisible();
});
