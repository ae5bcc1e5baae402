// Packs the packages that are named, or all, and prints the command that installs them.
import { join } from "node:path";
import { quote } from "../../../workspace/processes.js";
import { pack, withDependencies } from "../tarballs.js";
import { published, ROOT } from "../workspace.js";

const known = published().map(({ manifest }) => manifest.name);
const names = process.argv.slice(2).map((word) => (word.startsWith("@") ? word : `@inv/${word}`));
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no package ${unknown}. Choose among ${known.join(", ")}.`);
  process.exit(2);
}
const paths = withDependencies(names.length > 0 ? names : known).map((member) =>
  pack(member, join(ROOT, "tarballs")),
);
console.error("\nPacked. In your own project, run:\n");
console.log(`npm install ${paths.map(quote).join(" ")}`);
