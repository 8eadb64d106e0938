import { datasetFromArrays } from "@interval-dea/models";
import { describe, expect, test, vi } from "vitest";
import { drawValues } from "../src/draws.js";
import { compare, evaluate } from "../src/index.js";
import { rank, spearman } from "../src/ranking.js";
import { expectClose, forCases, highs, solvers } from "./support/fixtures.js";
import { datasetOf, randomDataset } from "./support/random-data.js";

const oneEach = ["input", "output"];
const unitsOf = async (dataset, options) => (await evaluate(dataset, { solver: highs, ...options })).units;
const atMost = (a, b) => expect(a).toBeLessThanOrEqual((b ?? Infinity) + 1e-6 * Math.max(1, b));
const exactly = (value) => ({ lower: value, upper: value });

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

describe.each(["radial", "sbm"])("%s", (model) => {
  test("the scores of any draw inside the intervals lie within the bounds", () =>
    forCases(15, async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind });
      const bounds = await unitsOf(dataset, { model, rts });
      const values = drawValues(dataset, seed);
      for (const [j, drawn] of (
        await unitsOf(datasetFromArrays({ ...dataset, lower: values, upper: values }), { model, rts })
      ).entries()) {
        for (const score of ["efficiency", "superEfficiency"]) {
          atMost(bounds[j][score].lower ?? Infinity, drawn[score].lower);
          atMost(drawn[score].upper ?? Infinity, bounds[j][score].upper);
        }
      }
    }));

  test("crs ≤ vrs", () =>
    forCases(15, async ({ seed, kind }) => {
      const [crs, vrs] = await Promise.all(
        ["crs", "vrs"].map((rts) => unitsOf(randomDataset(seed, { kind }), { model, rts })),
      );
      for (const [j, { efficiency }] of crs.entries())
        for (const end of ["lower", "upper"]) atMost(efficiency[end], vrs[j].efficiency[end]);
    }));

  test("targets are efficient", () =>
    forCases(
      10,
      async ({ seed, rts }) => {
        const dataset = randomDataset(seed, { kind: "crisp" });
        const targets = (await unitsOf(dataset, { model, rts })).map(({ bestCase }) => bestCase.targets);
        const again = await unitsOf(
          datasetOf(
            targets,
            dataset.variables.map(({ role }) => role),
          ),
          { rts },
        );
        expect(again.filter(({ efficient }) => !efficient)).toEqual([]);
      },
      ["crisp"],
    ));

  test("on plain numbers each program is solved once", async () => {
    const solves = async (rows) => {
      const solve = vi.fn(highs.solve);
      await evaluate(datasetOf(rows, oneEach), { solver: { ...highs, solve }, model, rts: "crs" });
      return solve.mock.calls.length;
    };
    expect(
      await solves([
        [1, [4, 5]],
        [2, 1],
      ]),
    ).toBe(
      2 *
        (await solves([
          [1, 4],
          [2, 1],
        ])),
    );
  });
});

test("sbm ≤ radial, and under crs the two orientations agree", () =>
  forCases(20, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind: kind === "zeros" ? "plain" : kind, decades: 4 });
    const [sbm, radial] = [
      await unitsOf(dataset, { model: "sbm", rts }),
      await unitsOf(dataset, { model: "radial", rts }),
    ];
    for (const [j, { efficiency }] of sbm.entries())
      for (const end of ["lower", "upper"]) atMost(efficiency[end], radial[j].efficiency[end]);
    const [input, output] = await Promise.all(
      ["input", "output"].map((orientation) =>
        unitsOf(dataset, { model: "radial", rts: "crs", orientation }),
      ),
    );
    expectClose(
      output.map((unit) => unit.superEfficiency),
      input.map((unit) => unit.superEfficiency),
    );
  }));

describe.each(solvers)("radial on $name", (solver) => {
  test("the second stage finds slack where the score is 1", async () => {
    const units = await unitsOf(
      datasetOf(
        [
          [2, 2, 1],
          [2, 5, 1],
          [4, 8, 1],
        ],
        ["input", "input", "output"],
      ),
      { solver, model: "radial" },
    );
    expectClose(units[1], {
      efficiency: exactly(1),
      bestCase: { peers: [{ unit: "U1", weight: 1 }], targets: [2, 2, 1] },
    });
    expectClose(units[2], {
      efficiency: exactly(0.5),
      efficiencyClass: "never",
      worstCase: { targets: [2, 2, 1] },
    });
  });

  test("infeasible super-efficiency is null, ranks first, and is explained", async () => {
    const { units, warnings } = await evaluate(
      datasetOf(
        [
          [1, 1],
          [4, 9],
          [3, 2],
        ],
        oneEach,
      ),
      { solver, model: "radial" },
    );
    expectClose(units, [
      { rank: 2, superEfficiency: exactly(3) },
      { rank: 1, superEfficiency: exactly(null) },
      { rank: 3 },
    ]);
    expect(warnings.at(-1)).toEqual({ code: "super-infeasible", message: expect.stringContaining('"U2"') });
  });

  test("classes follow the corners", async () => {
    const units = await unitsOf(
      datasetOf(
        [
          [1, [8, 9]],
          [1, [7, 8.5]],
          [1, [2, 3]],
        ],
        oneEach,
      ),
      { solver, model: "radial", rts: "crs" },
    );
    expect(units.map(({ efficiencyClass }) => efficiencyClass)).toEqual(["possibly", "possibly", "never"]);
    expectClose(units[2].efficiency, { lower: 2 / 9, upper: 3 / 8 });
  });
});

test.each([
  [{ model: "sbm" }, [2, [0, 1]], /"y2" of "U2" is \[0, 1\]/],
  [{ model: "double-frontier" }, [0, 1], /positive data.*"x1" of "U2"/],
  [{ model: "radial" }, [[0, 1], 1], /All inputs of "U2"/],
  [{ model: "radial", orientation: "output" }, [1, 0], /All outputs of "U2"/],
  [{ model: "radial" }, [1, -1], /"y2" of "U2" is -1.*--model enhanced/],
])("%j refuses the unit %j by its cell", (options, row, message) =>
  expect(unitsOf(datasetOf([[1, 1], row], oneEach), options)).rejects.toThrow(message),
);

describe("compare", () => {
  const withZero = datasetOf(
    [
      [1, 1, 2],
      [2, 0, 3],
      [3, 1, 1],
    ],
    ["input", "output", "output"],
  );

  test("by default it leaves out the models that the data do not allow, and says so", async () => {
    const { models, warnings, correlations } = await compare(withZero, { solver: highs });
    expect(models.map(({ model }) => model)).toEqual(["enhanced", "two-phase", "radial"]);
    expect(warnings.filter(({ code }) => code === "model-left-out")).toHaveLength(2);
    expect(correlations).toHaveLength(3);
  });

  test("each model gets the options that it honours, and scores as it does alone", async () => {
    const { units } = await compare(withZero, {
      solver: highs,
      models: ["radial", "enhanced"],
      orientation: "output",
      weights: { x1: 2 },
    });
    expect((await unitsOf(withZero, { model: "radial", orientation: "output" }))[2].efficiency).toEqual(
      units[2].scores[0].efficiency,
    );
    expect((await unitsOf(withZero, { weights: { x1: 2 } }))[2].inefficiency).toBe(
      units[2].scores[1].inefficiency,
    );
  });

  test.each([
    [{ models: ["enhanced", "sbm"] }, /divides by each output/],
    [{ models: ["enhanced", "enhanced"] }, /once/],
    [{ models: ["ccr"] }, /--models cannot be "ccr"/],
    [{ models: ["enhanced"], orientation: "output" }, /--orientation applies to radial/],
  ])("%j is refused", (options, message) =>
    expect(compare(withZero, { solver: highs, ...options })).rejects.toThrow(message),
  );
});

test("ties share the better rank, and tiers come before scores", () => {
  const standings = [
    [1, 0.5],
    [0, 9],
    [1, 0.5 + 1e-7],
    [1, 0.6],
  ].map(([tier, score]) => ({ tier, score }));
  expect(rank(standings, 1e-6)).toEqual([2, 1, 2, 4]);
});

test("Spearman's coefficient gives tied units the mean of their places", () => {
  // Places 1.5, 1.5, 3, 4 against 1, 2, 3, 4.
  expect(spearman([1, 1, 3, 4], [1, 2, 3, 4])).toBeCloseTo(4.5 / Math.sqrt(4.5 * 5), 12);
  expect(spearman([1, 2, 3], [3, 2, 1])).toBe(-1);
  expect(spearman([1, 1, 1], [1, 2, 3])).toBeNull();
});
