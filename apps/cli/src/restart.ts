import { consumedInput } from "./files.js";

const FLAG = "--disable-wasm-trap-handler";

/**
 * Node.js reserves 10 GB of addresses for any WebAssembly memory, which fails under the `ulimit -v` that clusters
 * set. Only a flag at start-up avoids that, so this runs the command again with it, and returns its status.
 */
export function restartIfAddressesRanOut(error: unknown): number | undefined {
  const ranOut = error instanceof RangeError && /^WebAssembly\.(?:Instance|Memory)\(\)/.test(error.message);
  if (!ranOut || process.execArgv.includes(FLAG)) return undefined;
  const input = consumedInput();
  const { status } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
      input,
      stdio: [input ? "pipe" : "inherit", "inherit", "inherit"],
    });
  return status ?? undefined;
}
