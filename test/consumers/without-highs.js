import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { evaluate } from "@interval-dea/analysis";
import { createDataset } from "@interval-dea/models";
import { createJslpSolver } from "@interval-dea/solver-jslp";

// Once its name is quoted and its interval is not, each line of the file is a JSON array.
const lines = readFileSync("tourism.csv", "utf8").trim().split("\n").slice(1);
const records = lines.map((line) => {
  const [name, BP, RCP, ON, FE, ME, GHG] = JSON.parse(
    `[${line.replace(/^[^",]+/, '"$&"').replace(/"(\[.*\])"/, "$1")}]`,
  );
  return { name, BP, RCP, ON, FE, ME, GHG };
});
const dataset = createDataset(records, {
  inputs: ["BP"],
  outputs: ["RCP", "ON", "FE", "ME"],
  undesirable: ["GHG"],
});
const { units } = await evaluate(dataset, { solver: createJslpSolver() });

assert.deepEqual(
  units.map(({ rank }) => rank),
  [1, 12, 2, 7, 8, 10, 3, 5, 4, 9, 11, 6],
);
