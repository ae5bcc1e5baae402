import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { commandHelp, overview } from "../src/help.js";
import { COMMANDS } from "../src/run.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PROGRAM = join(ROOT, "apps/cli/dist/inv.js");
const scratch = fs.mkdtempSync(join(tmpdir(), "inv-shell-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** A folder of its own, with the examples in it. */
function folder() {
  const path = fs.mkdtempSync(join(scratch, "case-"));
  fs.symlinkSync(join(ROOT, "examples"), join(path, "examples"));
  return path;
}

const shellWords = (script) => ["-c", `inv() { "$NODE" "$INV" "$@"; }; ${script}`];
const env = { ...process.env, NODE: process.execPath, INV: PROGRAM };

function bash(script, input = "") {
  return spawnSync("bash", shellWords(script), {
    cwd: folder(),
    env,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
}

const onPosix = describe.skipIf(process.platform === "win32");
const CAP = "ulimit -v 4000000;";

onPosix("the examples of every help", () => {
  test.each([["inv", overview(COMMANDS)], ...COMMANDS.map((one) => [one.name, commandHelp(one)])])(
    "%s",
    (name, help) => {
      const examples = /^Examples:\n((?: {2}.*\n)+)/m.exec(help)[1].trim().split(/\n +/);
      for (const example of examples) {
        expect(example).toContain(name);
        const { status, stderr } = bash(`set -o pipefail; ${example}`);
        expect(status, `${example}\n${stderr}`).toBe(0);
      }
    },
  );
});

describe.runIf(process.platform === "linux")("under a cap on addresses", () => {
  test.each([
    "cat input | inv groebner /dev/stdin",
    "cat input | inv groebner -",
    "inv groebner <(cat input)",
    "inv groebner /dev/fd/5 5< input",
    "mkfifo pipe; cat input > pipe & inv groebner pipe",
    "inv groebner input -o /dev/fd/4 4>&1",
  ])("%s reads its input once", (command) => {
    const { stdout, stderr, status } = bash(
      `echo 'x^2 - y^2, xy - 1' > input; ${CAP} ${command} --algorithm matrix --json`,
    );
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout).basis).toHaveLength(3);
    expect(stderr.match(/read xy as/g)).toHaveLength(1);
  });

  test("a failure keeps its status", () => {
    expect(bash(`${CAP} inv basis -`, "(x").status).toBe(2);
  });

  test.each(["SIGTERM", "SIGINT", "SIGHUP", "SIGKILL"])("%s ends the computation too", async (signal) => {
    const cwd = folder();
    const endless = `import { writeSync } from "node:fs";
      export default {
        name: "endless",
        separate: (terms) => terms.map((term) => term.map(() => 1)),
        complete(_, { signal }) {
          writeSync(2, "started");
          for (const end = Date.now() + 60000; Date.now() < end; ) signal.throwIfAborted();
          writeSync(1, "outlived");
          process.exit();
        },
      };`;
    fs.writeFileSync(join(cwd, "endless.mjs"), endless);
    const script = `${CAP} exec "$NODE" "$INV" basis examples/circle.inv --plugin endless.mjs --division endless`;
    const child = spawn("bash", shellWords(script), { cwd, env });
    const output = child.stdout.toArray();
    await once(child.stderr, "data");
    child.kill(signal);
    // The pipes close only when both processes have ended.
    expect(await once(child, "close")).toEqual([null, signal]);
    expect(await output).toEqual([]);
  });
});

onPosix("input", () => {
  test("/dev/stdin may be a socket", () => {
    expect(bash("inv groebner /dev/stdin", "x, y").stdout).toContain("2 elements");
  });

  test("standard input may be named twice", () => {
    const { stdout } = bash("cat | inv compare - /dev/stdin --division janet --json", "x, y");
    expect(JSON.parse(stdout).systems.map(({ rows }) => rows[0].size)).toEqual([2, 2]);
  });
});

onPosix("--output", () => {
  const RESULT = "x\n0\nx\n";
  const write = "inv groebner - --format msolve -o";

  test.each([
    "/dev/stdout >> log",
    "/dev/stderr 2>> log",
    "/dev/fd/3 3>> log",
    "link >> log",
    "/dev/../dev/fd/1 >> log",
  ])("%s keeps the earlier lines", (target) => {
    const { stdout } = bash(`echo old > log; ln -s /dev/stdout link; ${write} ${target}; cat log`, "x");
    expect(stdout).toBe(`old\n${RESULT}`);
  });

  test("/dev/stdout keeps its place among other writers", () => {
    expect(bash(`{ echo a; ${write} /dev/stdout; echo b; } > log; cat log`, "x").stdout).toBe(
      `a\n${RESULT}b\n`,
    );
  });

  test("a dangling link is followed, through other links", () => {
    const links = "mkdir -p a/b; ln -s a/b deep; ln -s deep/../second first; ln -s result a/second";
    const { stdout } = bash(`${links}; ${write} first; test -L first -a -L a/second && cat a/result`, "x");
    expect(stdout).toBe(RESULT);
  });

  test.each(["ln -s link link", "ln -s missing/file link", "ln -s /dev/fd/99 link"])(
    "%s is refused",
    (link) => {
      expect(bash(`${link}; ${write} link`, "x")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("cannot write link"),
      });
    },
  );
});

onPosix("the end of a run", () => {
  test("INV_WORKER in the environment changes nothing", () => {
    expect(bash("INV_WORKER=1 inv groebner -", "x")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 element"),
    });
  });

  test("what a plugin printed to a full pipe is not dropped, and its timer is not waited for", () => {
    const plugin = `console.error("@".repeat(500000)); setInterval(() => {}, 1000);
      export default { name: "loud", separate: () => [] };`;
    const { stdout } = bash(
      "cat > loud.mjs; inv groebner examples/circle.inv --plugin loud.mjs 2>&1 >/dev/null | { sleep 1; cat; }",
      plugin,
    );
    expect(stdout.match(/@/g).length).toBe(500000);
  });

  test.each([
    ["--version", "inv 0"],
    ["bases", "unknown command"],
  ])("inv %s waits for a Windows console, whose writes are queued", (word, text) => {
    const console = `Object.defineProperty(process, "platform", { value: "win32" });
      require("node:tty").isatty = () => true;
      const write = (bytes, _, done) => setTimeout(() => done(void require("node:fs").appendFileSync("screen", bytes)), 50);
      for (const name of ["stdout", "stderr"])
        Object.defineProperty(process, name, { value: new (require("node:stream").Writable)({ write }) });`;
    // The pretended platform gets a copy, since it would leave bytecode under its name.
    const script = `cat > console.cjs; cp -r "$(dirname "$INV")" dist;
      "$NODE" -r ./console.cjs dist/inv.js ${word} > /dev/null 2>&1; cat screen`;
    expect(bash(script, console).stdout).toContain(text);
  });

  test("the first run makes bytecode that the next accepts", () => {
    const probe = `const vm = require("node:vm");
      vm.Script = class extends vm.Script {
        constructor(...given) { super(...given); console.log(this.cachedDataRejected); }
      };`;
    const run = '"$NODE" -r ./probe.cjs dist/inv.js groebner examples/circle.inv -o result';
    const script = `cat > probe.cjs; cp -r "$(dirname "$INV")" dist; rm -f dist/*.cache; ${run}; ${run}`;
    expect(bash(script, probe).stdout).toBe("undefined\nfalse\n");
  });

  test.each([
    ["basis examples/cyclic-5.inv", []],
    ["groebner examples/circle.inv --field 32003 --order lex --json", []],
    ["groebner examples/circle.m2", ["scripts"]],
  ])("inv %s loads no part that it does not use", (words, parts) => {
    const probe = `const vm = require("node:vm");
      vm.Script = class extends vm.Script {
        constructor(source, options) { super(source, options); console.log(path.basename(options.filename, ".js")); }
      };
      const path = require("node:path");`;
    const { stdout } = bash(`cat > probe.cjs; "$NODE" -r ./probe.cjs "$INV" ${words} -o result`, probe);
    expect(stdout.trim().split("\n")).toEqual(["program", ...parts]);
  });
});
