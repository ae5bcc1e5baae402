import { explain } from "./failure.js";
import { STDERR, write } from "./files.js";
import { run } from "./run.js";

function fail(error: unknown): void {
  const { status, message } = explain(error);
  try {
    write(STDERR, message);
  } finally {
    // Even if standard error is closed too.
    process.exit(status);
  }
}

// Everything has been written by now, so no timer that a plugin left need be waited for.
process.on("uncaughtException", fail);
run(process.argv.slice(2)).then(() => process.exit(), fail);
