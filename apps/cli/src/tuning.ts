// The defaults of Node.js 20 cost a run of about a second dearly. Later releases need no help.

/** The watch on memory looks about fifty times a second. */
const LOOKS_OF_A_SHORT_RUN = 40;

/** Sets V8's flags as a run grows longer. Bytecode is made, and accepted, only before the first call. */
export function tuneRuntime(earlierLooks: number): void {
  if (!process.version.startsWith("v20.")) return;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  if (earlierLooks === 0) {
    // On a single core the optimiser runs at the cost of the program, so it is to wait for hotter code.
    if (process.getBuiltinModule("node:os").availableParallelism() === 1)
      setFlagsFromString("--interrupt-budget=1600000");
    // Each page that the young generation gains must be mapped, so it grows only later.
    setFlagsFromString("--semi-space-growth-factor=1");
  }
  if (earlierLooks === LOOKS_OF_A_SHORT_RUN) setFlagsFromString("--semi-space-growth-factor=2");
}
