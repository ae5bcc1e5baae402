import { expect } from "@playwright/test";
import { test } from "./workbench.js";

test("a change of division changes the cones", async ({ app }) => {
  await app.choose("Janet-like");
  await expect(app.results).toContainText("covered by 3 cones");
  await app.choose("Thomas");
  await expect(app.results).toContainText("covered by 10 cones");
  await app.example("No finite Pommaret basis");
  await expect(app.results).toContainText("No finite Pommaret basis exists");
  await app.press("Change coordinates");
  await expect(app.editor).toContainText("After the substitution");
  await expect(app.results).toContainText("covered by 1 cone,");
  await app.example("Janet beside Thomas");
  await expect(app.results).toContainText(/covered by 5 cones.*covered by 10 cones/s);
});

test("a click or a key adds and removes generators", async ({ app, page }) => {
  await page.locator('[data-cell="1,1"]').click();
  await expect(app.editor).toContainText("x^4, x^2*y^2, y^3, x*y");
  await expect(app.editor).toContainText("# Three corners");
  await expect(app.results).toContainText("leaves out a generator");
  await page.locator('[data-cell="1,1"]').click();
  await expect(app.results).not.toContainText("leaves out a generator");
  await page.keyboard.press("ArrowRight");
  // A picture that is redrawn under a resting pointer gets this event, which must not move the cursor back.
  await page.locator('[data-cell="1,1"]').dispatchEvent("pointerover");
  await page.keyboard.press("Enter");
  await expect(app.editor).toContainText("y^3, x^2*y");

  await app.example("A staircase in three variables");
  const cube = page.locator('[data-cell="2,1,0"]').last();
  await cube.click();
  await expect(app.editor).toContainText("x*z^3, x^2*y");
  await app.press("Undo");
  await expect(app.editor).toHaveText(/x\*z\^3$/);
});

test("a drag turns the staircase in space, and a picture zooms and fits", async ({ app, page }) => {
  await app.example("A staircase in three variables");
  const cube = page.locator('[data-cell="2,1,0"]').last();
  const points = await cube.getAttribute("points");
  await cube.hover();
  await page.mouse.down();
  await page.mouse.move(1000, 500, { steps: 3 });
  await page.mouse.up();
  await expect(cube).not.toHaveAttribute("points", points);
  await expect(app.editor).toHaveText(/x\*z\^3$/);
  const width = async () => (await app.results.getByRole("img").first().boundingBox()).width;
  const fitted = await width();
  await app.press("Zoom in");
  expect(await width()).toBeGreaterThan(1.2 * fitted);
  await app.press("Fit");
  await expect.poll(width).toBe(fitted);
});

test("the completion goes one prolongation at a time", async ({ app, page }) => {
  await app.choose("As given");
  await expect(app.results).toContainText("Not complete");
  await app.choose("Step by step");
  await expect(app.formulas(".verdict")).toHaveText(["x \\cdot y^{3} = x y^{3}"]);
  await app.press("Next step");
  await expect(app.results).toContainText("Nothing is added");
  await page.getByRole("slider").press("End");
  await app.press("Previous step");
  await expect(app.results).toContainText("The prolongation");
  await app.press("Play");
  await expect(app.results).toContainText("covered by 5 cones");
});

test("pictures download, pointing at a term lights it in each, and pressing it in the next view too", async ({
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
  expect(await app.download("SVG")).toMatch(/^<svg xmlns.*<\/svg>\n$/s);
  expect(await app.download("TikZ")).toContain("{$x^{3} y^{2}$}");
  await app.tab("Diagrams");
  await expect(app.results.getByRole("img")).toHaveCount(3);
  expect(await app.download("TikZ")).toContain("\\begin{tikzpicture}");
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
  await app.editor.fill("1");
  await app.tab("Resolution");
  await expect(app.results).toContainText("no Betti numbers");
  await expect(app.results).not.toContainText("Infinity");
  await app.example("Janet's example");
  await expect(app.results).toContainText("12 constants");
  await page.getByLabel("Initial values").fill("u_x = 3");
  await page.keyboard.press("Enter");
  await expect(app.formulas("td.long")).toHaveText(["u = 3 x + O(6)"]);
});

test("normal forms, points, elimination and symmetries", async ({ app, page }) => {
  await app.example("Where two curves meet");
  await expect(page.getByRole("img", { name: "The curves" })).toContainText("(1.93, 0.518)");
  expect(await app.violations()).toEqual([]);
  await app.tab("Normal forms");
  await page.getByLabel("Elements").fill("x*y^2 - y");
  await app.press("Reduce");
  await expect(app.results).toContainText("is in the ideal");
  await app.tab("Elimination");
  await expect(app.formulas(".prose")).toHaveText(["g_{1} = y^{4} - 4 y^{2} + 1"]);
  await page.getByRole("button", { name: "Export" }).click();
  expect(await app.violations()).toEqual([]);
  await app.example("The hyperbolic plane");
  await expect(app.results).toContainText("Killing vectors: dimension 3");
  await expect(page.getByRole("tab")).toHaveText(["Symmetries"]);
  await app.press("Help");
  await expect(page.getByText("A row of a module")).toBeVisible();
  expect(await app.violations()).toEqual([]);
});

test("on a phone in the dark, the keyboard reaches every view, none is too wide, and axe finds nothing", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  const box = await page.locator(".editor").boundingBox();
  expect(box.y + box.height).toBeLessThan(370);
  await app.editor.fill("vars: x, y\nunknowns: u\nu_xx = y*u_y\nu_yy = 0");
  await expect(page.getByRole("tab")).toHaveCount(12);
  expect(await page.locator(".editor").boundingBox()).toEqual(box);
  expect(await app.violations(".input")).toEqual([]);
  await page.getByRole("tab", { selected: true }).press("Home");
  for (const tab of await page.getByRole("tab").all()) {
    await expect(tab).toBeFocused();
    await expect(tab).toHaveAttribute("aria-selected", "true");
    expect(await app.violations("#view")).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.keyboard.press("ArrowRight");
  }
});
