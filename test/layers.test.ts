import { expect, test } from "vitest";
import { layerFaults } from "../scripts/support/layers.js";

const declared = [
  "@interval-dea/ir",
  "@interval-dea/models",
  "@interval-dea/analysis",
  "@interval-dea/solver-highs",
];

test.each([
  ["packages/models/src/a.ts", 'import {\n  writeLp,\n} from "@interval-dea/ir";'],
  ["packages/report/src/a.ts", 'import type { Result } from "@interval-dea/analysis";'],
  ["packages/analysis/src/node/a.ts", 'import { cpus } from "node:os";'],
  ["apps/cli/src/a.ts", 'export { default } from "@interval-dea/solver-highs";'],
])("%s may have %j", (path, source) => expect(layerFaults(path, source, declared)).toEqual([]));

test.each([
  [
    "packages/models/src/a.ts",
    'import {\n  evaluate,\n} from "@interval-dea/analysis";',
    "the layers do not allow it",
  ],
  [
    "packages/analysis/src/a.ts",
    'const x = await import("@interval-dea/solver-highs");',
    "the layers do not allow it",
  ],
  [
    "packages/report/src/a.ts",
    'import { type Result, evaluate } from "@interval-dea/analysis";',
    "only its types",
  ],
  ["packages/data/src/a.ts", 'import "fs";', "Node-only"],
  ["packages/analysis/src/a.ts", 'export * from "./node/index.js";', "Node-only"],
  ["packages/ir/src/a.ts", 'import { x } from "../../models/src/index.js";', "outside"],
  ["packages/ir/src/a.ts", 'import x from "left-pad";', "does not declare"],
  ["packages/new/src/a.ts", "", "has no layer"],
  ["apps/demo/src/a.tsx", 'import { quote } from "@interval-dea/models/internal";', "public exports only"],
])("%s may not have %j", (path, source, fault) =>
  expect(layerFaults(path, source, declared)).toEqual([expect.stringContaining(fault)]),
);
