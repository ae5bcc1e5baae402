/**
 * On a single core, V8's optimiser runs at the cost of the program. That of Node.js 20 is so eager that it takes a
 * fifth of a run of a second, so it is told to wait for hotter code. Later releases have a cheaper tier for that.
 */
export function calmOptimiser(): void {
  if (process.version.startsWith("v20.") && process.getBuiltinModule("node:os").availableParallelism() === 1)
    process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=1600000");
}
