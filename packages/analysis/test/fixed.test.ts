import { describe, expect, test } from "vitest";
import { compare, robustness } from "../src/index.js";
import { dense, exactly, expectClose, unitsOf } from "./support/fixtures.js";
import { testDrawsInBounds, testInvariance } from "./support/invariance.js";
import { datasetOf } from "./support/random-data.js";

const roles = ["input", "input", "output"];
const dataset = datasetOf(
  [
    [2, 3, 1],
    [4, 4, 1],
    [9, 1, 1],
  ],
  roles,
);

describe.each([
  ["radial", "efficiency"],
  ["sbm", "efficiency"],
  ["directional", "distance"],
  ["enhanced", "inefficiency"],
])("%s with fixed variables", (model, score) => {
  const optionsFor = ({ rts }) => ({ model, rts, fixed: ["x2", "y4"] });
  testInvariance(optionsFor, (unit) => unit[score]);
  if (model !== "enhanced") testDrawsInBounds(optionsFor, [score]);

  test("all inputs cannot be fixed", () =>
    expect(unitsOf(dataset, { model, fixed: ["x1", "x2"] })).rejects.toThrow(
      /All inputs are fixed \("x1", "x2"\)/,
    ));
});

test.each([
  ["radial", { efficiency: exactly(0.5), bestCase: { targets: [2, 4, 1], slacks: [0, 0, 0] } }],
  ["fdh", { efficiency: exactly(0.5), bestCase: { targets: [2, 4, 1] } }],
  ["sbm", { efficiency: exactly(0.5), bestCase: { targets: [2, 4, 1] } }],
  [
    "enhanced",
    { inefficiency: 0.5, averagedSbm: 0.5, values: [{ target: exactly(2) }, { target: exactly(4) }, {}] },
  ],
])("%s neither counts nor changes a fixed variable", async (model, expected) =>
  expectClose((await unitsOf(dataset, { model, fixed: ["X2"] }))[1], expected),
);

test("a shortfall in a fixed variable counts in SEI, and leaves super-SBM without a value", async () => {
  const third = async (options) => (await unitsOf(dataset, options))[2];
  for (const formulation of ["lp", "milp"])
    expectClose(
      (await third({ fixed: ["x2"], formulation })).superInefficiency,
      (await third({})).superInefficiency,
    );
  expect((await third({ model: "sbm", fixed: ["x2"] })).superEfficiency).toEqual(exactly(null));
});

test("robustness honours it", async () =>
  expectClose(
    (await robustness(dataset, { solver: dense, fixed: ["x2"] })).units[1].inefficiency,
    exactly(0.5),
  ));

test("a model that cannot honour the data's own marks refuses them, and a comparison leaves it out", async () => {
  const tagged = { ...dataset, fixed: ["x2"] };
  await expect(unitsOf(tagged, { model: "two-phase" })).rejects.toThrow(/marks "x2" as fixed/);
  const { models, fixed } = await compare(tagged, { solver: dense });
  expect([models.map(({ model }) => model), fixed]).toEqual([["enhanced", "radial", "sbm"], ["x2"]]);
});

test("a name with a comma is found although a command line splits it", async () => {
  const named = { ...dataset, variables: dataset.variables.with(1, { name: "Area, km2", role: "input" }) };
  expectClose((await unitsOf(named, { fixed: ["Area", "km2"] }))[1].inefficiency, 0.5);
});
