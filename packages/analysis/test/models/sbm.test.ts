import { expect, test } from "vitest";
import { testCornerBounds } from "../support/corner-bounds.js";
import { atMost, exactly, expectClose, forCases, oneEach, unitsOf } from "../support/fixtures.js";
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
