import { expect } from "@playwright/test";
import { test } from "./workbench.js";

test("an example shows its basis, with multiplicative variables", async ({ app }) => {
  await app.example("A circle and a hyperbola");
  await expect(app.formulas("td.long")).toHaveText(["x y - 1", "x^{2} + y^{2} - 4", "y^{3} + x - 4 y"]);
  await expect(app.formulas("td.multiplicative")).toHaveText([/cdot.* y$/, /^x\S* y$/, /cdot.* y$/]);
  expect(await app.copy("Copy LaTeX")).toContain("g_{3} = y^{3} + x - 4 y");
});

test("an edit, an order and a field each change the result", async ({ app, page }) => {
  await app.tab("Basis");
  await app.editor.fill("x - y^2 + 7");
  await expect(app.formulas("td.long")).toHaveText(["y^{2} - x - 7"]);
  await page.getByLabel("Term order").selectOption("lex");
  await expect(app.formulas("td.long")).toHaveText(["x - y^{2} + 7"]);
  await page.getByLabel("Field").selectOption("GF(7)");
  await expect(app.formulas("td.long")).toHaveText(["x - y^{2}"]);
});

test("an input error is marked in place, until it is mended", async ({ app, page }) => {
  await app.editor.fill("vars: x, y\ny + x2y");
  await expect(page.getByRole("alert")).toContainText("Line 2, column 5: x2y is not a declared variable");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("x2y");
  await expect(page.getByText("the last input that could be read")).toBeVisible();
  await app.editor.fill("vars: x, y\ny + x^2*y");
  await expect(app.results).toContainText("covered by 1 cone,");
  await expect(page.locator(".cm-lintRange-error, [role=alert]")).toHaveCount(0);
});

test("Cancel stops a long computation, and the next one runs", async ({ app, page }) => {
  await app.example("Cyclic-7 modulo 32003");
  await app.tab("Compare");
  await page.getByLabel("Time for each").selectOption("300");
  await expect(page.locator(".running")).toContainText(/\d+ elements/);
  const busy = page.workers();
  await app.press("Cancel");
  await expect(app.results).toContainText("Cancelled.");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(busy.length - 1);
  await app.press("Compute again");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.example("A circle and a hyperbola");
  await expect(app.results).toContainText("Janet basis: 3 elements");
});

test("cyclic-7 is paged, and so is a long element", async ({ app, page }) => {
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
});

test("markup in the input stays text", async ({ app, page }) => {
  await app.editor.fill('vars: <b id="stray">x</b>\nx');
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(app.editor).toContainText('<b id="stray">');
  await expect(page.locator("#stray")).toHaveCount(0);
});

test("the built file works without a server", async ({ page }) => {
  await page.goto(new URL("../dist/index.html", import.meta.url).href);
  await expect(page.getByText("covered by 5 cones")).toBeVisible();
});
