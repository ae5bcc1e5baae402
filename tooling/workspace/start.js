// `npm start`: brings the CLI up to date, and then becomes it.
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildCli, CLI } from "./setup.js";

buildCli();
// npm moves to the root, but paths are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv[1] = join(CLI, "dist", "inv.js");
createRequire(import.meta.url)(process.argv[1]);
