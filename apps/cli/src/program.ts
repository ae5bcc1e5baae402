import { serveTasks } from "@inv/basis/node";
import { measureInWorker, type RowsTask } from "./commands/compare.js";
import { explain } from "./failure.js";
import { STDERR, write } from "./files.js";
import type { ImportModule } from "./plugins.js";
import { needsRestart, restart } from "./restart.js";
import { run } from "./run.js";
import { tuneRuntime } from "./tuning.js";

export { run };

/** Ends the process, without waiting for any timer that a plugin left. */
function exit(status: number): void {
  if (process.getActiveResourcesInfo().length === 0) process.exit(status);
  // Node.js queues what its streams write to a Windows console or a POSIX pipe, and `process.exit` would drop it.
  const flushes = [process.stdout, process.stderr].map(
    (stream) => new Promise((resolve) => stream.on("error", resolve).write("", resolve)),
  );
  Promise.all(flushes).then(() => process.exit(status));
}

function fail(error: unknown): void {
  const { status, message } = explain(error);
  try {
    write(STDERR, message);
  } catch {
    // Standard error is closed too, and the status must speak alone.
  }
  exit(status);
}

/** In a worker thread: helps the thread that runs the command. */
export function serve(importModule: ImportModule): void {
  serveTasks({ compare: (task: RowsTask) => measureInWorker(task, importModule) });
}

/** Carries out a command line, and ends the process with its status. */
export function main(words: readonly string[], importModule: ImportModule): void {
  process.on("uncaughtException", fail);
  const start = (): void =>
    void run(words, importModule, tuneRuntime).then(() => exit(Number(process.exitCode ?? 0)), fail);
  if (needsRestart()) restart(start);
  else start();
}
