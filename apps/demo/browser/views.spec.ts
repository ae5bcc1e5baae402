import { expect } from "@playwright/test";
import { test } from "./workbench.js";

test("a change of division changes the cones", async ({ app }) => {
  await app.choose("Janet-like");
  await expect(app.results).toContainText("covered by 3 cones");
  await app.choose("Thomas");
  await expect(app.results).toContainText("covered by 10 cones");
  await app.example("No finite Pommaret basis");
  await expect(app.results).toContainText("No finite Pommaret basis exists");
});

test("a click or a key adds and removes generators", async ({ app, page }) => {
  await page.locator('[data-cell="1,1"]').click();
  await expect(app.editor).toContainText("x^4, x^2*y^2, y^3, x*y");
  await expect(app.results).toContainText("leaves out a generator");
  await page.locator('[data-cell="1,1"]').click();
  await expect(app.results).not.toContainText("leaves out a generator");
  await page.keyboard.press("ArrowRight");
  // A picture that is redrawn under a resting pointer gets this event, which must not move the cursor back.
  await page.locator('[data-cell="1,1"]').dispatchEvent("pointerover");
  await page.keyboard.press("Enter");
  await expect(app.editor).toContainText("y^3, x^2*y");

  await app.example("A staircase in three variables");
  await page.locator('[data-cell="2,1,0"]').last().click();
  await expect(app.editor).toContainText("x*z^3, x^2*y");
});

test("the completion goes one prolongation at a time", async ({ app }) => {
  await app.choose("As given");
  await expect(app.results).toContainText("Not complete");
  await app.choose("Step by step");
  await expect(app.formulas(".verdict")).toHaveText(["x \\cdot y^{3} = x y^{3}"]);
  await app.press("Next step");
  await expect(app.results).toContainText("Nothing is added");
  await app.press("Play");
  await expect(app.results).toContainText("covered by 5 cones");
});

test("pointing at a term lights it in every diagram, and pressing it in the next view too", async ({
  app,
  page,
}) => {
  const lit = (selector: string) =>
    page
      .locator(selector)
      .evaluateAll((all) =>
        all
          .filter((one) => getComputedStyle(one).getPropertyValue("--lit"))
          .map((one) => one.getAttribute("data-term")),
      );
  await app.tab("Diagrams");
  await expect(app.results.getByRole("img")).toHaveCount(3);
  const term = page.locator("button.term").first();
  const key = await term.getAttribute("data-term");
  await term.hover();
  expect(await lit("g.term")).toEqual([key, key, key]);
  await term.click();
  await app.tab("Basis");
  await expect.poll(() => lit(".basis tr")).toEqual([key]);
});

test("variables are reordered by the search and by hand", async ({ app }) => {
  await app.example("The search for an ordering (Ceria)");
  await expect(app.results).toContainText("are not Janet complete");
  await app.press("Next step");
  await expect(app.results).toContainText("Refuse x1");
  await app.press("Use this ordering");
  await expect(app.results).toContainText("terms are Janet complete");
  await app.press("Swap x4 and x1");
  await expect(app.formulas(".verdict").first()).toHaveText("x_{2} > x_{3} > x_{1} > x_{4}");
});

test("series, Betti numbers, solutions and the comparison", async ({ app, page }) => {
  await app.example("Twisted cubic");
  await expect(page.getByRole("img", { name: "The Hilbert function" })).toContainText("37");
  await app.tab("Resolution");
  await app.choose("Minimal");
  await expect(app.formulas(".chain")).toHaveText(/^R\^\{1\}.*R\^\{3\}.*R\^\{2\} \S+ 0$/);
  await app.tab("Compare");
  await expect(app.results).toContainText("all give the same reduced Gröbner basis");
  await app.example("Janet's example");
  await expect(app.results).toContainText("12 constants");
  await page.getByLabel("Initial values").fill("u_x = 3");
  await page.keyboard.press("Enter");
  await expect(app.formulas("td.long")).toHaveText(["u = 3 x + O(6)"]);
});

test("pictures download as SVG and TikZ", async ({ app }) => {
  expect(await app.download("SVG")).toMatch(/^<svg xmlns.*<\/svg>\n$/s);
  expect(await app.download("TikZ")).toContain("{$x^{3} y^{2}$}");
  await app.tab("Diagrams");
  expect(await app.download("TikZ")).toContain("\\begin{tikzpicture}");
});

test("the keyboard reaches every view, and none is wider than a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.example("Janet's example");
  await expect(page.getByRole("tab")).toHaveCount(8);
  await page.getByRole("tab", { selected: true }).press("Home");
  for (const tab of await page.getByRole("tab").all()) {
    await expect(tab).toBeFocused();
    await expect(tab).toHaveAttribute("aria-selected", "true");
    await app.settled();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.keyboard.press("ArrowRight");
  }
});
