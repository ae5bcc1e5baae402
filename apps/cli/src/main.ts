#!/usr/bin/env node
import { cacheOnExit, loadProgram } from "./load.js";
import type { ImportModule } from "./plugins.js";

const { program, core } = loadProgram(__dirname, require);
// Code that came from bytecode cannot use `import()`, so it borrows ours.
const importModule: ImportModule = (url) => import(url);
// The variable spares other runs the loading of that module, but anyone may have set it.
if (process.env.INV_WORKER === "1" && !process.getBuiltinModule("node:worker_threads").isMainThread) {
  program.serve(importModule);
} else {
  if (!core.isCached) cacheOnExit(__dirname, core.cache);
  program.main(process.argv.slice(2), importModule);
}
