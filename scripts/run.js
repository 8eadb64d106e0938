// What `npm start`, `npm test`, `npm run demo` and `npm run bench` do on a machine with only Node and npm.
import { join } from "node:path";
import { installAndBuild, pnpm, root, run } from "./support/workspace.js";

const [task, ...args] = process.argv.slice(2);

switch (task) {
  case "start":
    installAndBuild("interval-dea");
    // npm has moved to the root, but file names are meant from where the user stands.
    run(
      process.execPath,
      [
        join(root, "apps/cli/dist/main.js"),
        ...(args.length > 0 ? args : ["evaluate", join(root, "examples/tourism.csv")]),
      ],
      { cwd: process.env.INIT_CWD ?? root },
    );
    break;
  case "test":
    installAndBuild();
    run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...args]);
    break;
  case "demo":
    installAndBuild("@interval-dea/demo");
    pnpm(["--filter", "@interval-dea/demo", "exec", "vite", "preview", ...args]);
    break;
  case "bench":
    installAndBuild("@interval-dea/bench");
    run(process.execPath, ["apps/bench/dist/main.js", ...args]);
    break;
  default:
    throw new Error(`There is no task "${task}".`);
}
