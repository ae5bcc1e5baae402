import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "./program.js";

/**
 * Where the build leaves V8's bytecode of the program. Releases of Node.js patch V8 without changing its version,
 * and crash on one another's bytecode, so V8's own check is not enough.
 */
export function cachePath(folder: string): string {
  return join(folder, `program.${process.version}-${process.platform}-${process.arch}.cache`);
}

function readCache(folder: string): Buffer | undefined {
  try {
    return readFileSync(cachePath(folder));
  } catch {
    return undefined;
  }
}

/** Loads the bundled program. Compiling it takes longer than a small computation, so bytecode is reused. */
export function loadProgram(
  folder: string,
  require: NodeJS.Require,
): { script: Script; program: typeof Program } {
  const filename = join(folder, "program.js");
  // The build leaves ASCII alone in it, which is quicker to read than UTF-8.
  const code = `(function (module, require, __filename, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(code, { filename, cachedData: readCache(folder) });
  const module = { exports: {} as typeof Program };
  script.runInThisContext()(module, require, filename, folder);
  return { script, program: module.exports };
}
