import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "./program.js";

/** Each part ends with so many digits of its own hash. */
export const HASH_LENGTH = 12;

/** One file of the bundled program. */
export interface Part {
  readonly script: Script;
  /** Where its bytecode belongs. */
  readonly cache: string;
  readonly isCached: boolean;
  /** What other parts use of it. */
  readonly shared: object;
}

/** The bundled program, ready to run. */
export interface Loaded {
  readonly program: typeof Program;
  readonly core: Part;
  /** Those that have been needed so far, by name. */
  readonly parts: ReadonlyMap<string, Part>;
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Loads the core of the program. Compiling takes longer than a small computation, so bytecode is reused. */
export function loadProgram(folder: string, require: NodeJS.Require): Loaded {
  const module = { exports: {} as typeof Program };
  const parts = new Map<string, Part>();
  const read = (name: string): Part => {
    const filename = join(folder, `${name}.js`);
    // The build leaves ASCII alone in it, which is quicker to read than UTF-8.
    const source = readFileSync(filename, "latin1");
    // V8 checks only the source's length and its own version, which Node.js keeps when it patches V8.
    const key = [source.slice(-HASH_LENGTH), process.version, process.platform, process.arch].join("-");
    const cache = join(folder, `${name}.${key}.cache`);
    const bytecode = readCache(cache);
    const script = new Script(source, { filename, cachedData: bytecode?.length ? bytecode : undefined });
    const shared = script.runInThisContext()(module, require, filename, folder, load);
    const part = { script, cache, isCached: bytecode !== undefined, shared };
    parts.set(name, part);
    return part;
  };
  const load = (name: string): object => (parts.get(name) ?? read(name)).shared;
  const core = read("program");
  return { program: module.exports, core, parts };
}

/** Has the bytecode made once this run has given its answer, if the program's folder can be written. */
export function cacheOnExit(folder: string, cache: string): void {
  process.on("exit", (status) => {
    if (status !== 0) return;
    try {
      // The empty file claims the job, so that it is neither done twice nor tried at every start.
      writeFileSync(cache, "", { flag: "wx" });
    } catch {
      return;
    }
    // Bytecode fits only the flags that it was made under, so it is made under none.
    process.getBuiltinModule("node:child_process").spawnSync(process.execPath, [join(folder, "compile.js")], {
      env: { ...process.env, NODE_OPTIONS: "" },
      stdio: "ignore",
    });
  });
}
