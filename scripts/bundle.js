// Bundles the built command and its worker, with all but the root's own dependencies.
import { build } from "esbuild";
import { manifestIn, root } from "./support/workspace.js";

await build({
  absWorkingDir: root,
  // The command finds the others by these paths.
  entryPoints: {
    main: "apps/cli/dist/main.js",
    worker: "packages/analysis/dist/node/worker.js",
    "backends/dense": "apps/cli/dist/backends/dense.js",
    "backends/highs": "apps/cli/dist/backends/highs.js",
    "backends/jslp": "apps/cli/dist/backends/jslp.js",
  },
  outdir: "bundle",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  external: Object.keys(manifestIn(root).dependencies ?? {}),
  // The CommonJS libraries within call `require`.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
});
