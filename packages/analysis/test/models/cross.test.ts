import { expect, test } from "vitest";
import { atMost, expectClose, forCases, oneEach, solvers, unitsOf } from "../support/fixtures.js";
import { testInvariance } from "../support/invariance.js";
import { datasetOf, randomDataset } from "../support/random-data.js";

const optionsFor = ({ rts }) => ({
  model: "cross",
  goal: rts === "crs" || rts === "nirs" ? "benevolent" : "aggressive",
});

// Where the data tie, so may the raters' weights.
testInvariance(optionsFor, ({ crossEfficiency }) => crossEfficiency, ["plain", "crisp", "column-scales"]);

test("on plain numbers it is at most the crs score, which a rater's weights give it", () =>
  forCases(
    16,
    async ({ seed, kind, rts }) => {
      const ranged = randomDataset(seed, { kind, decades: 4 });
      const dataset = { ...ranged, upper: ranged.lower };
      const radial = await unitsOf(dataset, { model: "radial", rts: "crs" });
      for (const [j, { crossEfficiency, weights, values }] of (
        await unitsOf(dataset, optionsFor({ rts }))
      ).entries()) {
        atMost(crossEfficiency.central, radial[j].efficiency.upper);
        expectClose(
          weights[2] * values[2].observed.lower + weights[3] * values[3].observed.lower,
          radial[j].efficiency.upper,
        );
      }
    },
    ["plain", "column-scales", "unit-sizes", "outliers", "twins", "small-integers"],
  ));

test.each(solvers)("on $name the goal decides between a rater's equally good weights", async (solver) => {
  const dataset = datasetOf(
    [
      [1, 1, 4],
      [1, 4, 1],
      [1, 1, 1],
    ],
    ["input", "output", "output"],
  );
  const ratingOfFirst = async (goal) =>
    (await unitsOf(dataset, { solver, model: "cross", goal }))[0].crossEfficiency.central;
  // U2 rates U1 by its first output alone, or by both alike; U3 has no choice.
  expectClose(await ratingOfFirst("aggressive"), (1 + 1 / 4 + 1) / 3);
  expectClose(await ratingOfFirst("benevolent"), 1);
});

test("on ranges the weights are held", async () =>
  expectClose(
    (
      await unitsOf(
        datasetOf(
          [
            [1, [8, 12]],
            [1, 5],
          ],
          oneEach,
        ),
        { model: "cross" },
      )
    ).map((unit) => unit.crossEfficiency),
    [
      { lower: 0.8, central: 1, upper: 1.2 },
      { lower: 0.5, central: 0.5, upper: 0.5 },
    ],
  ));

test.each([
  [
    [
      [1, 1],
      [0, 1],
    ],
    {},
    /divides by inputs/,
  ],
  [
    [
      [1, 1],
      [2, 1],
    ],
    { rts: "vrs" },
    /--rts vrs does not apply to the cross model, which has no choice/,
  ],
  [Array(20_001).fill([1, 1]), {}, /up to 20000 units/],
])("case %# is refused", (rows, options, message) =>
  expect(unitsOf(datasetOf(rows, oneEach), { model: "cross", ...options })).rejects.toThrow(message),
);
