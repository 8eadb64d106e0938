import { datasetFromArrays } from "@interval-dea/models";
import { expect, test, vi } from "vitest";
import { drawSeeds, drawValues } from "../src/engine/draws.js";
import { evaluate, robustness } from "../src/index.js";
import { createRankTally } from "../src/results/rank-tally.js";
import { expectClose, forCases, dense as solver, tourism } from "./support/fixtures.js";
import { datasetOf, randomDataset } from "./support/random-data.js";

const oneEach = ["input", "output"];

test("every draw's score lies within the exact bounds; always has chance 1 and never 0", () =>
  forCases(
    12,
    async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind });
      const { units } = await robustness(dataset, { solver, rts, samples: 10, seed });
      for (const draw of [1, 2, 3]) {
        const values = drawValues(dataset, seed + draw);
        const drawn = await evaluate(datasetFromArrays({ ...dataset, lower: values, upper: values }), {
          solver,
          rts,
        });
        for (const [j, { inefficiency }] of drawn.units.entries()) {
          expect(inefficiency).toBeGreaterThanOrEqual(units[j].inefficiency.lower * (1 - 1e-7));
          expect(inefficiency).toBeLessThanOrEqual(units[j].inefficiency.upper * (1 + 1e-7));
        }
      }
      for (const { efficiencyClass, sampled } of units) {
        if (efficiencyClass !== "possibly")
          expect(sampled).toMatchObject({
            efficientChance: efficiencyClass === "always" ? 1 : 0,
            standardError: 0,
          });
        expect(sampled.rankChances.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
      }
    },
    ["plain", "column-scales", "unit-sizes", "outliers", "zeros", "twins", "small-integers"],
  ));

test("a draw is ranked and classed as the enhanced model would those plain numbers", () =>
  forCases(
    10,
    async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind, units: 70 });
      const values = drawValues(dataset, drawSeeds(seed, 1)[0]);
      const plain = await evaluate(datasetFromArrays({ ...dataset, lower: values, upper: values }), {
        solver,
        rts,
      });
      const { units } = await robustness(dataset, { solver, rts, samples: 1, seed });
      expect(units.map(({ sampled }) => [sampled.medianRank, sampled.efficientChance])).toEqual(
        plain.units.map(({ rank, efficient }) => [rank, Number(efficient)]),
      );
    },
    ["plain", "unit-sizes", "small-integers"],
  ));

test("a case worked out on paper", async () => {
  // With equal inputs the greater output wins. For A ~ U(1, 3) and B ~ U(2, 4), P(A > B) is a triangle of ½ in a square of 4.
  const result = await robustness(
    datasetOf(
      [
        [1, [1, 3]],
        [1, [2, 4]],
      ],
      oneEach,
    ),
    { solver, samples: 4000 },
  );
  const [{ inefficiency, sampled }, other] = result.units;
  const error = Math.sqrt(((1 / 8) * (7 / 8)) / 4000);
  expect(Math.abs(sampled.efficientChance - 1 / 8)).toBeLessThan(3 * error);
  expect(sampled.standardError).toBeCloseTo(error, 3);
  expect(sampled).toMatchObject({ medianRank: 2, rankRange: { lower: 1, upper: 2 } });
  expectClose(sampled.rankChances, [sampled.efficientChance, other.sampled.efficientChance]);
  expectClose(
    [inefficiency, other.inefficiency],
    [
      { lower: 0, upper: 3 },
      { lower: 0, upper: 0.5 },
    ],
  );
  expectClose(result.worthMeasuring, [{ variable: "y2", narrowing: 1.75, share: 1, settledUnits: 2 }]);
});

test("the variable with the wider ranges is the more worth measuring", async () => {
  const { worthMeasuring } = await robustness(
    datasetOf(
      [
        [[1, 1.1], 10, [10, 20]],
        [[2, 2.1], 5, [3, 6]],
      ],
      ["input", "output", "output"],
    ),
    { solver, samples: 0 },
  );
  expect(worthMeasuring.map(({ variable }) => variable)).toEqual(["y3", "x1"]);
});

test("an output that may be zero keeps a finite bound, with a warning", async () => {
  const { units, warnings } = await robustness(
    datasetOf(
      [
        [1, 8],
        [1, [0, 4]],
      ],
      oneEach,
    ),
    { solver, samples: 0 },
  );
  expectClose(units[1].inefficiency, { lower: 1, upper: 4 });
  expect(warnings.map(({ code }) => code)).toContain("capped-bound");
});

test("one seed gives one result, and another seed another", async () => {
  const [first, again, other] = await Promise.all(
    [{}, { seed: 1 }, { seed: 2 }].map((options) => robustness(tourism, { solver, samples: 30, ...options })),
  );
  expect(again).toEqual(first);
  expect(other.units[5].sampled).not.toEqual(first.units[5].sampled);
});

test("data without intervals get a note, and no draws", async () => {
  const onProgress = vi.fn();
  const result = await robustness(randomDataset(1, { kind: "crisp" }), { solver, onProgress });
  expect(result).toMatchObject({ samples: 0, worthMeasuring: [], warnings: [{ code: "no-intervals" }] });
  expect(onProgress).toHaveBeenLastCalledWith({ done: 24, total: 24 });
});

test.each([{ samples: -1 }, { samples: 2.5 }, { samples: 100_001 }, { seed: 2 ** 32 }])(
  "%j is refused",
  (options) => expect(robustness(tourism, { solver, ...options })).rejects.toThrow("whole number"),
);

test("another model is refused, not ignored", () =>
  expect(robustness(tourism, { solver, model: "radial" })).rejects.toThrow("enhanced model"));

test("under range, an offset changes neither bounds nor draws", async () => {
  const run = (offset) =>
    robustness(
      datasetOf(
        [
          [[offset, offset + 2], 5],
          [[offset + 1, offset + 4], 5],
        ],
        oneEach,
      ),
      { solver, normalize: "range", samples: 50 },
    );
  const figures = ({ units }) => units.map(({ inefficiency, sampled }) => ({ inefficiency, sampled }));
  expectClose(figures(await run(1e9)), figures(await run(1)));
});

test.each([100, 101, 1013])("the rank bands of %i units hold each rank once", (count) => {
  const tally = createRankTally(count, 1, 1e-6);
  tally.record(
    0,
    Array.from({ length: count }, (_, score) => ({ tier: 1, score })),
  );
  expect(tally.bands).toHaveLength(count === 100 ? 100 : 20);
  for (let rank = 1; rank <= count; rank++) {
    expect(tally.figures(rank - 1, "never").rankChances).toEqual(
      tally.bands.map(({ lower, upper }) => Number(lower <= rank && rank <= upper)),
    );
  }
});
