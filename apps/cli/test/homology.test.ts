import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

function run(line, input) {
  const program = fileURLToPath(new URL("../dist/inv.js", import.meta.url));
  const words = [program, ...line.split(" "), "-", "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { input, encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout) : `${status}: ${stderr}`;
}

test("hilbert builds no completion", () => {
  expect(run("hilbert", "x^1000000, y^1000000, z^1000000").degree).toBe(`${10n ** 18n}`);
});

test("the ranks of a resolution need no maps", () => {
  expect(run("resolve --ranks", "x^2, y^2").ranks).toEqual([1, 3, 2]);
  expect(run("resolve --ranks --minimal --length 1", "x^2, y^2").ranks).toEqual([1, 2]);
});

test("a grading comes from the flags", () => {
  expect(run("betti", "x^3 - y^2")).toMatch(/^2: .*homogeneous/);
  expect(run("betti --weights 2,3 --shifts=-1", "x^3 - y^2").betti.map(({ degree }) => degree)).toEqual([
    -1, 5,
  ]);
});

test.each([
  ["hilbert --weights 1,a", /^2: .*--weights takes integers/],
  ["invariants --weights 1", /^2: .*1 weights for 2 variables/],
  ["resolve --syzygies --minimal", /^2: .*does not go with/],
  ["resolve --division pommaret", /^3: .*Pommaret/],
])("%s is refused", (line, message) => {
  expect(run(line, "x*y")).toMatch(message);
});
