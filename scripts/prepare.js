// Makes `npm install` from git give a working command: npm knows nothing of the workspace, so it gets a bundle.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installAndBuild, root, run } from "./support/workspace.js";

if (!process.env.npm_config_user_agent?.startsWith("pnpm") && !existsSync(join(root, "bundle/main.js"))) {
  // A global install hands its settings down, and pnpm would obey them.
  installAndBuild("interval-dea", { npm_config_global: "false", npm_config_location: "project", CI: "true" });
  run(process.execPath, ["scripts/bundle.js"]);
}
