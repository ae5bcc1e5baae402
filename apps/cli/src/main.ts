#!/usr/bin/env node
import { loadProgram } from "./load.js";

// Code that came from bytecode cannot use `import()`, so it borrows ours.
loadProgram(__dirname, require).program.main(process.argv.slice(2), (url) => import(url));
