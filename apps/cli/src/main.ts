#!/usr/bin/env node
import { loadProgram } from "./load.js";
import type { ImportModule } from "./plugins.js";

const { program } = loadProgram(__dirname, require);
// Code that came from bytecode cannot use `import()`, so it borrows ours.
const importModule: ImportModule = (url) => import(url);
if (process.env.INV_WORKER === "1") program.serve(importModule);
else program.main(process.argv.slice(2), importModule);
