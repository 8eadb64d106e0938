import { describe, expect, test } from "vitest";
import { compare, evaluate, robustness } from "../src/index.js";
import { solvers, tourism } from "./support/fixtures.js";

const within = (actual, printed, tolerance) =>
  expect(Math.abs(actual - printed), `${actual} against ${printed}`).toBeLessThanOrEqual(tolerance);

// EI, SEI, SBM, SuperSBM and rank, as printed.
const table3 = [
  [0, 4.042, 1, 7.04, 1],
  [7.897, null, 0.09, null, 12],
  [0, 0.699, 1, 3.2, 2],
  [0, 0.228, 1, 1.26, 7],
  [0, 0.089, 1, 1.1, 8],
  [2.556, null, 0.28, null, 10],
  [0, 0.483, 1, 1.93, 3],
  [0, 0.446, 1, 1.81, 5],
  [0, 0.455, 1, 1.74, 4],
  [0, 0.003, 1, 1, 9],
  [4.221, null, 0.08, null, 11],
  [0, 0.392, 1, 1.39, 6],
];

// Kriti's last target is printed as 5.85, a slip for 85.85.
const printedTargets = {
  1: {
    targets: [[165.03, 175.97], 4604.11, 7765.65, 91.47, 95.59, 85.85],
    slacks: [[22.57, 66.74], 1003.21, 0, 72.97, 74.19, 0],
    side: "lower",
  },
  5: {
    targets: [[588.72, 677.12], 12961.66, 17113.03, 169.53, 145.77, 256.26],
    slacks: [[0.62, 27.83], 1182.26, 0, 101.23, 71.07, 0],
    side: "upper",
  },
  10: {
    targets: [[78.15, 90.19], 3172.1, 4647.65, 48.35, 55.76, 41.2],
    slacks: [[0, 12.04], 0, 406.38, 28.75, 37.46, 49.3],
    side: "upper",
  },
};

const table4 = {
  phaseOne: [0, 7.804, 0, 0, 0, 2.556, 0, 0, 0, 0, 4.221, 0],
  efficiency: [
    [2.513, 2.889],
    [0.406, 0.469],
    [0.736, 0.882],
    [0.874, 0.884],
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: a printed figure, not log₁₀ e
    [0.434, 0.448],
    [0.448, 0.472],
    [0.981, 1.04],
    [0.431, 0.431],
    [1, 1],
    [0.619, 0.619],
    [0.476, 0.476],
    [0.44, 1.023],
  ],
  // The last column, which lists unit numbers in order of rank.
  order: [1, 7, 9, 4, 3, 12, 10, 11, 6, 5, 2, 8],
};

describe.each(solvers)("on $name", (solver) => {
  test.each(["lp", "milp"])("Table 3, by the %s", async (formulation) => {
    const { units } = await evaluate(tourism, { solver, formulation });
    for (const [j, unit] of units.entries()) {
      const [inefficiency, superInefficiency, sbm, superSbm, rank] = table3[j];
      expect(unit).toMatchObject({ rank, efficient: inefficiency === 0 });
      within(unit.inefficiency, inefficiency, 1e-3);
      within(unit.sbm, sbm, 0.006);
      if (superInefficiency === null) expect([unit.superInefficiency, unit.superSbm]).toEqual([null, null]);
      else {
        within(unit.superInefficiency, superInefficiency, 1e-3);
        within(unit.superSbm, superSbm, 0.006);
        expect(unit.peers).toEqual([{ unit: unit.name, weight: 1 }]);
        expect(unit.values.map(({ target, slackSide }) => [target, slackSide])).toEqual(
          unit.values.map(({ observed }) => [observed, null]),
        );
      }
    }
    for (const [j, { targets, slacks, side }] of Object.entries(printedTargets)) {
      expect(units[j].values[0].slackSide).toBe(side);
      for (const [k, { target, slack }] of units[j].values.entries()) {
        for (const [found, printed] of [
          [target, [targets[k]].flat()],
          [slack, [slacks[k]].flat()],
        ]) {
          within(found.lower, printed[0], 0.05);
          within(found.upper, printed.at(-1), 0.05);
        }
      }
    }
  });

  test("Table 4", async () => {
    const { units, correlations } = await compare(tourism, {
      solver,
      models: ["enhanced", "two-phase", "double-frontier"],
    });
    for (const [
      j,
      {
        scores: [, twoPhase, { efficiency }],
      },
    ] of units.entries()) {
      within(twoPhase.phaseOne, table4.phaseOne[j], 1e-3);
      within(efficiency.lower, table4.efficiency[j][0], 1e-3);
      within(efficiency.upper, table4.efficiency[j][1], 1e-3);
    }
    const ranks = units.map(({ scores }) => scores[2].rank);
    expect(ranks).toEqual([1, 11, 5, 4, 10, 9, 2, 12, 3, 7, 8, 6]);
    expect(table4.order.map((number) => ranks[number - 1])).toEqual(ranks.toSorted((a, b) => a - b));
    expect(correlations[1]).toEqual({
      first: "enhanced",
      second: "double-frontier",
      spearman: expect.closeTo(0.692, 3),
    });
  });

  test("Provence is inefficient by the paper's score, yet possibly efficient", async () => {
    const { units } = await robustness(tourism, { solver, samples: 0 });
    expect(units[5]).toMatchObject({
      rank: 10,
      efficiencyClass: "possibly",
      inefficiency: { lower: 0, upper: expect.closeTo(2.665, 3) },
      sampled: null,
    });
  });
});
