import { serveTasks } from "@inv/basis/node";
import { measureInWorker, type RowsTask } from "./commands/compare.js";
import { explain } from "./failure.js";
import { STDERR, write } from "./files.js";
import type { ImportModule } from "./plugins.js";
import { restartIfAddressesRanOut } from "./restart.js";
import { run } from "./run.js";

export { run };

function fail(error: unknown): void {
  const restarted = restartIfAddressesRanOut(error);
  if (restarted !== undefined) process.exit(restarted);
  const { status, message } = explain(error);
  try {
    write(STDERR, message);
  } finally {
    // Even if standard error is closed too.
    process.exit(status);
  }
}

/** In a worker thread: helps the thread that runs the command. */
export function serve(importModule: ImportModule): void {
  serveTasks({ compare: (task: RowsTask) => measureInWorker(task, importModule) });
}

/** Carries out a command line, and ends the process with its status. */
export function main(words: readonly string[], importModule: ImportModule): void {
  process.on("uncaughtException", fail);
  // Everything has been written by now, so no timer that a plugin left need be waited for.
  run(words, importModule).then(() => process.exit(), fail);
}
