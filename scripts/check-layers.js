import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { layerFaults } from "./support/layers.js";
import { members, root } from "./support/workspace.js";

const faults = members().flatMap(({ folder, manifest }) =>
  readdirSync(join(root, folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll("\\", "/")}`)
    .flatMap((path) =>
      layerFaults(path, readFileSync(join(root, path), "utf8"), [
        manifest.name,
        ...Object.keys(manifest.dependencies ?? {}),
      ]),
    ),
);
console.log(faults.length > 0 ? faults.join("\n") : "Imports follow the layers.");
process.exitCode = faults.length > 0 ? 1 : 0;
