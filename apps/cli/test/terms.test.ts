import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const PROGRAM = fileURLToPath(new URL("../dist/inv.js", import.meta.url));
const inv = (words, input = "") =>
  spawnSync(process.execPath, [PROGRAM, ...words], { input, encoding: "utf8" });

test("check-division prints the counterexample of a broken plugin, and ends with status 2", () => {
  const folder = mkdtempSync(join(tmpdir(), "inv-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const plugin = join(folder, "ordinary.mjs");
  writeFileSync(
    plugin,
    'export default { name: "ordinary", separate: (U) => U.map((u) => u.map(() => Infinity)) };',
  );
  const { status, stdout } = inv(["check-division", plugin, "--runs", "0"]);
  expect([status, stdout]).toEqual([2, expect.stringContaining("meet in x1*x2")]);
});

test("separate answers for an incomplete set, and gives divisors", () => {
  const { status, stdout } = inv(["separate", "-", "x^3*y", "--json"], "x^2, y");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ complete: false, divisors: [{ divisor: [2, 0] }] });
});

test("--component counts from 1, and a tree of polynomials is that of their Janet basis", () => {
  const { stdout } = inv(["tree", "-", "--component", "2", "--json"], "[x, 0], [0, x^2 - 1], [0, y]");
  expect(JSON.parse(stdout).terms.map(({ lead }) => lead)).toEqual([
    [0, 1],
    [1, 1],
    [2, 0],
  ]);
});

test.each([
  [["barcode"], "either a FILE or --lengths"],
  [["barcode", "-", "--leading", "--escalier"], "contradict"],
  [["separate", "-", "x + y"], "not a single term"],
])("inv %j is bad usage", (words, message) => {
  expect(inv(words, "x, y")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
