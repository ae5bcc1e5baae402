import { existsSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { conclude, libraries, ROOT } from "../workspace.js";

const folder = join(ROOT, "docs", "api");
const entryPoints = libraries()
  .flatMap((library) => [`${library.folder}/src/index.ts`, `${library.folder}/src/node/index.ts`])
  .filter((path) => existsSync(join(ROOT, path)));
const application = await Application.bootstrap({
  name: "inv",
  readme: "none",
  entryPoints,
  tsconfig: join(ROOT, "tooling/checks/tsconfig.reference.json"),
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  skipErrorChecking: true,
  logLevel: "Warn",
});
const project = await application.convert();
// Modules are named after their files at first, but readers know them by what they import.
for (const module of project?.children ?? []) {
  module.name = module.name.replace(/^\w+\/([^/]+)\/src/, "@inv/$1");
}
if (project) await application.generateDocs(project, folder);
const failed = !project || application.logger.hasErrors();
conclude(failed ? ["The reference could not be generated."] : [], `Open ${join(folder, "index.html")}`);
