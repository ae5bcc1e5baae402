// A script that leaves V8's bytecode beside the program. V8 compiles a function when it is first called, so the
// bytecode is taken after some typical runs.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadProgram, type Part } from "./load.js";

/** A system, and command lines for it. */
type Runs = readonly [text: string, ...lines: string[]];

const SYSTEM = "vars: x, y, z\nfield: QQ\norder: degrevlex\nx^2 - 1/2*y*z\nx*y - z^2\n(y - z)^3 - 1\n";

/** Every start pays for the bytecode of the core, so that has these alone. */
const CORE_RUNS: readonly Runs[] = [
  [SYSTEM, "basis", "basis --json --field=GF(32003)", "groebner --json"],
  ["x^2 + y^2 - 1\nx - y\n", "groebner"],
];

const OTHER_RUNS: readonly Runs[] = [
  [SYSTEM, "solve --json", "hilbert --json", "groebner --field=QQ(a)"],
  ["x^2 - y*z\nx*y - z^2\n", "betti --json", "resolve --minimal --json", "invariants"],
  ["vars: x, y\nunknowns: u\nu_xx + y*u_y\nu_yy - u/x\n", "basis --json", "hilbert"],
];

function saveBytecode({ script, cache }: Part): void {
  writeFileSync(`${cache}.new`, script.createCachedData());
  renameSync(`${cache}.new`, cache);
}

async function compile(): Promise<void> {
  const { program, core, parts } = loadProgram(__dirname, require);
  const scratch = mkdtempSync(join(tmpdir(), "inv-compile-"));
  const files = [join(scratch, "input.inv"), "--output", join(scratch, "output")];
  const learn = async (runs: readonly Runs[], save: () => void): Promise<void> => {
    try {
      for (const [text, ...lines] of runs) {
        writeFileSync(files[0], text);
        for (const line of lines) await program.run([...line.split(" "), ...files], (url) => import(url));
      }
    } finally {
      // What a failed run compiled is as good.
      save();
    }
  };
  try {
    await learn(CORE_RUNS, () => saveBytecode(core));
    await learn(OTHER_RUNS, () => [...parts.values()].filter((part) => part !== core).forEach(saveBytecode));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

compile();
