import { expect, test } from "vitest";
import { atMost, expectClose, forCases, oneEach, solvers, unitsOf } from "../support/fixtures.js";
import { datasetOf, randomDataset } from "../support/random-data.js";

test.each(solvers)("I + H ≤ EI, and two-phase agrees on who is efficient, on $name", (solver) =>
  forCases(30, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind, zeroOutputs: true, decades: 4 });
    const [enhanced, twoPhase] = [
      await unitsOf(dataset, { rts }),
      await unitsOf(dataset, { solver, rts, model: "two-phase" }),
    ];
    for (const [j, { efficient, phaseOne, phaseTwo, rank }] of twoPhase.entries()) {
      atMost(phaseOne + phaseTwo, enhanced[j].inefficiency);
      expect([efficient, rank === 1]).toEqual([enhanced[j].efficient, enhanced[j].efficient]);
    }
  }),
);

test("phase two finds the slack that no interval slack can express", async () => {
  const units = await unitsOf(
    datasetOf(
      [
        [[2, 3], 1],
        [[2, 5], 1],
      ],
      oneEach,
    ),
    { model: "two-phase" },
  );
  expectClose(units[1], {
    efficient: false,
    phaseOne: 0,
    phaseTwo: 2 / 7,
    peers: [{ unit: "U1", weight: 1 }],
  });
  expectClose(units[1].values[0].target, { lower: 2, upper: 3 });
});

test.each(solvers)("phase two is judged against the size of phase one, on $name", async (solver) => {
  const units = await unitsOf(
    datasetOf(
      [
        [90, 9e6],
        [8e5, [10, 40]],
      ],
      oneEach,
    ),
    { solver, model: "two-phase", rts: "crs" },
  );
  expectClose(units[1].phaseOne + units[1].phaseTwo, (2 * 8e10 - 50) / 50);
});
