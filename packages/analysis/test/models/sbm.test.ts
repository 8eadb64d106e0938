import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { testCornerBounds } from "../support/corner-bounds.js";
import {
  atMost,
  exactly,
  expectClose,
  forCases,
  highs,
  oneEach,
  solvers,
  unitsOf,
} from "../support/fixtures.js";
import { datasetOf, randomDataset } from "../support/random-data.js";

testCornerBounds("sbm");

test("a column of zeros has no effect on sbm", async () => {
  const units = await unitsOf(
    datasetOf(
      [
        [1, 1, 0],
        [2, 1, 0],
      ],
      [...oneEach, "output"],
    ),
    { model: "sbm" },
  );
  expectClose(units[1].efficiency, exactly(0.5));
});

test("sbm ≤ radial", () =>
  forCases(20, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind: kind === "zeros" ? "plain" : kind, decades: 4 });
    const [sbm, radial] = [
      await unitsOf(dataset, { model: "sbm", rts }),
      await unitsOf(dataset, { model: "radial", rts }),
    ];
    for (const [j, { efficiency }] of sbm.entries())
      for (const end of ["lower", "upper"]) atMost(efficiency[end], radial[j].efficiency[end]);
  }));

test.each([[{}, [2, [0, 1]], /"y2" of "U2" is \[0, 1\]/]])(
  "with %j the unit %j is refused by its cell",
  (options, row, message) =>
    expect(unitsOf(datasetOf([[1, 1], row], oneEach), { model: "sbm", ...options })).rejects.toThrow(message),
);

test.each([
  [undefined, (1 - (1 / 2 + 3 / 4) / 2) / (1 + 1), 1],
  ["input", (1 - (1 / 2 + 3 / 4) / 2) / (1 + 1), 0],
  ["output", (1 - 1 / 2) / (1 + (1 + 3 / 4) / 2), 0],
])(
  "with undesirableAs %s a bad output's slack gives %d, and %d warnings",
  async (undesirableAs, efficiency, count) => {
    const dataset = datasetOf(
      [
        [1, 4, 1],
        [2, 2, 4],
      ],
      [...oneEach, "undesirable"],
    );
    const { units, warnings } = await evaluate(dataset, { solver: highs, model: "sbm", undesirableAs });
    expectClose(units[1].efficiency, exactly(efficiency));
    expect(warnings.filter(({ message }) => message.includes("--undesirable-as"))).toHaveLength(count);
  },
);

testCornerBounds("sbm", { undesirableAs: "output" }, ["input", "output", "undesirable"]);

test.each(solvers)(
  "on $name, of the multiples of a mix that score alike, the largest is the target",
  async (solver) => {
    const dataset = datasetOf(
      [
        [1, 4],
        [2, 2],
      ],
      ["input", "output"],
    );
    const targetUnder = async (rts) =>
      (await unitsOf(dataset, { solver, model: "sbm", rts }))[1].bestCase.targets;
    expectClose(await Promise.all(["crs", "ndrs", "nirs"].map(targetUnder)), [
      [2, 8],
      [2, 8],
      [1, 4],
    ]);
  },
);
