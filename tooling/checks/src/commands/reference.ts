import { join } from "node:path";
import { Application } from "typedoc";
import { conclude, libraries, ROOT } from "../workspace.js";

const folder = join(ROOT, "docs", "api");
const application = await Application.bootstrap({
  name: "inv",
  readme: "none",
  entryPointStrategy: "packages",
  entryPoints: libraries().map((library) => library.folder),
  packageOptions: {
    entryPoints: ["src/{,node/}index.ts"],
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    skipErrorChecking: true,
  },
  logLevel: "Warn",
});
const project = await application.convert();
if (project) await application.generateDocs(project, folder);
const failed = !project || application.logger.hasErrors();
conclude(failed ? ["The reference could not be generated."] : [], `Open ${join(folder, "index.html")}`);
