import { describe, expect, test } from "vitest";
import { evaluate, isInProductionSet } from "../../src/index.js";
import {
  allRts,
  expectClose,
  forCases,
  highs,
  jslp,
  oneEach,
  scoresOf,
  solvers,
  unitsOf,
} from "../support/fixtures.js";
import { datasetOf, randomDataset, rowsOf } from "../support/random-data.js";

const warningOf = ({ warnings }, code) =>
  warnings.filter((warning) => warning.code === code).map(({ message }) => message);

describe.each(solvers)("where the paper stops, on $name", (solver) => {
  const run = (rows, options = {}, roles = oneEach) =>
    evaluate(datasetOf(rows, roles), { solver, ...options });

  test.each([
    ["vrs", 99.5],
    ["nirs", 99.5],
    ["crs", 199],
    ["ndrs", 199],
  ])("the MILP finds slack far beyond the unit's own values under %s", async (rts, inefficiency) => {
    const { units } = await run(
      [
        [1, 100],
        [2, 1],
      ],
      { formulation: "milp", rts },
    );
    expectClose(units[1].inefficiency, inefficiency);
  });

  test("SBM is null where its formula goes negative, with one warning, and averagedSbm stands in", async () => {
    const result = await run(
      [
        [1, 1, 5],
        [4, 4, 5],
        [5, 5, 5],
      ],
      {},
      ["input", "input", "output"],
    );
    expectClose(result.units[1], { inefficiency: 1.5, sbm: null, averagedSbm: 0.25 });
    expect(warningOf(result, "sbm-undefined")).toEqual([expect.stringContaining('"U2", "U3"')]);
  });

  test("SuperSBM is null where its denominator is gone", async () => {
    const { units } = await run(
      [
        [1, 10, 10],
        [1, 2, 2],
      ],
      {},
      ["input", "output", "output"],
    );
    expectClose(units[0], { superInefficiency: 1.6, sbm: 1, superSbm: null, averagedSbm: 5 });
  });

  test("a zero takes the weight of the column's smallest positive value", async () => {
    const result = await run([
      [1, 8],
      [1, 0],
      [1, [1, 3]],
    ]);
    expectClose(result.units[1].inefficiency, 16 / 4);
    expect(warningOf(result, "zero-value")).toEqual([expect.stringContaining('"y2" of "U2"')]);
  });

  test("a column of zeros has no effect", async () => {
    const rows = [
      [2, 5],
      [4, 3],
      [[3, 5], 6],
    ];
    const [without, withZeros] = [
      await run(rows),
      await run(
        rows.map((row) => [...row, 0]),
        {},
        [...oneEach, "input"],
      ),
    ];
    const figures = ({ units }) =>
      units.map(({ inefficiency, superInefficiency, averagedSbm, rank }) => ({
        inefficiency,
        superInefficiency,
        averagedSbm,
        rank,
      }));
    expectClose(figures(withZeros), figures(without));
    expect(withZeros.warnings.map(({ code }) => code)).toEqual(["few-units", "zero-column"]);
  });

  test("negative values need range normalisation under vrs, which a shift does not change", async () => {
    const rows = [
      [2, 6],
      [4, [-4, -2]],
      [6, 1],
    ];
    await expect(run(rows)).rejects.toThrow(/"y2" of "U2" is \[-4, -2\].*--normalize range/);
    await expect(run(rows, { normalize: "range", rts: "crs" })).rejects.toThrow("--rts vrs");
    for (const formulation of ["lp", "milp"]) {
      const result = await run(rows, { normalize: "range", formulation });
      expectClose(result.units[1], {
        inefficiency: 4 / 8 + 18 / 20,
        sbm: null,
        superSbm: null,
        averagedSbm: null,
      });
      expectClose(
        scoresOf(
          await run(
            [
              [2, 106],
              [4, [96, 98]],
              [6, 101],
            ],
            { normalize: "range" },
          ),
        ),
        scoresOf(result),
      );
    }
  });

  test.each(allRts)("under range and %s, a constant column still constrains", async (rts) => {
    for (const formulation of ["lp", "milp"]) {
      const { units } = await run(
        [
          [3, 10],
          [3, 5],
        ],
        { normalize: "range", rts, formulation },
      );
      const canGrow = rts === "crs" || rts === "ndrs";
      expectClose(units, [{ superInefficiency: canGrow ? 0 : 1 }, { inefficiency: 1 }]);
    }
  });

  test.each(allRts)("under range and %s, a value next to zero scores as zero does", async (rts) => {
    for (const model of ["enhanced", "two-phase"]) {
      const [near, zero] = await Promise.all(
        [5.55e-17, 0].map((value) =>
          run(
            [
              [2, value],
              [1, 3],
              [3, 1],
            ],
            { normalize: "range", rts, model },
          ),
        ),
      );
      expect(zero.units[0].efficient).toBe(false);
      expectClose(scoresOf(near), scoresOf(zero));
    }
  });

  test.each([1e9, -1e12])(
    "under range, an offset of %d changes no score, and moves the targets with it",
    async (offset) => {
      const rows = [
        [1, 5],
        [0, 5],
        [5, 1],
        [3, 8],
      ];
      const [moved, plain] = await Promise.all(
        [offset, 0].map((by) =>
          run(
            rows.map(([x, y]) => [x + by, y]),
            { normalize: "range" },
          ),
        ),
      );
      expectClose(scoresOf(moved), scoresOf(plain));
      expect(moved.units[2].values[0].target.lower - offset).toBeCloseTo(
        plain.units[2].values[0].target.lower,
        3,
      );
    },
  );

  test("a small weight does not make a unit efficient", async () => {
    expect(
      (
        await run(
          [
            [1, 5],
            [9, 5],
          ],
          { weights: { x1: 1e-6 } },
        )
      ).units[1].efficient,
    ).toBe(false);
  });

  test("weights multiply a variable's part", async () => {
    const result = await run(
      [
        [1, 4],
        [2, 2],
      ],
      { weights: { x1: 3 } },
    );
    expectClose(result.units[1].inefficiency, 3 * 0.5 + 1);
    expect(result.weights).toEqual([{ variable: "x1", factor: 3 }]);
  });

  test("a unit without inputs is refused where it could be scaled up", async () => {
    for (const rts of ["crs", "ndrs"])
      await expect(
        run(
          [
            [0, 4],
            [2, 2],
          ],
          { rts },
        ),
      ).rejects.toThrow(/All inputs of "U1" are zero/);
    expectClose(
      (
        await run([
          [0, 4],
          [2, 2],
        ])
      ).units[1].inefficiency,
      2,
    );
  });

  test("identical efficient units share a rank with SEI 0, and are named", async () => {
    const result = await run([
      [1, 1],
      [3, 9],
      [3, 9],
      [5, 2],
    ]);
    expect(result.units.map(({ rank, superInefficiency }) => [rank, superInefficiency])).toEqual([
      [1, expect.closeTo(2)],
      [2, 0],
      [2, 0],
      [4, null],
    ]);
    expect(warningOf(result, "identical-units")).toEqual([expect.stringContaining('"U2" = "U3"')]);
  });

  test("three units a variable are enough, and fewer get a warning", async () => {
    const rows = Array.from({ length: 6 }, (_, j) => [j + 1, 2 + (j % 3)]);
    expect([
      warningOf(await run(rows), "few-units").length,
      warningOf(await run(rows.slice(1)), "few-units").length,
    ]).toEqual([0, 1]);
  });

  test("inefficiency within the tolerance is exactly 0", async () => {
    const rows = [
      [1, 1],
      [1.001, 1],
    ];
    expect((await run(rows)).units[1].efficient).toBe(false);
    expect((await run(rows, { tolerance: 0.01 })).units[1]).toMatchObject({
      efficient: true,
      inefficiency: 0,
      peers: [{ unit: "U2", weight: 1 }],
    });
  });

  test("a tiny weight on a huge peer is kept", async () => {
    const { units } = await run(
      [
        [1e12, 2e12],
        [1, 1],
      ],
      { rts: "crs" },
    );
    expect(units[1].peers).toEqual([{ unit: "U1", weight: expect.closeTo(1e-12, 18) }]);
  });

  test("super-inefficiency is measured against inefficient units too", async () => {
    expectClose(
      (
        await run([
          [2, 10],
          [2, 9],
          [1, 1],
        ])
      ).units[0].superInefficiency,
      0.1,
    );
  });

  test("sl closes a gap that is wider at the upper end, and su the other kind", async () => {
    const { units } = await run([
      [
        [2, 3],
        [5, 7],
      ],
      [
        [2, 5],
        [2, 6],
      ],
    ]);
    expectClose(units[1].values, [
      { slack: { lower: 0, upper: 2 }, slackSide: "lower" },
      { slack: { lower: 1, upper: 3 }, slackSide: "upper" },
    ]);
  });
});

const roles = ["input", "input", "output", "output", "undesirable"];
const make = (seed, kind, units = 12) => randomDataset(seed, { kind, roles, units, zeroOutputs: true });
const ranksOf = ({ units }) => units.map(({ rank }) => rank);

test.each(solvers)("the LP equals the MILP on $name", (solver) =>
  forCases(20, async ({ seed, kind, rts }) => {
    const [dataset, normalize] = [make(seed, kind, 7), seed % 4 === 0 ? "range" : "unit"];
    const [lp, milp] = await Promise.all(
      ["lp", "milp"].map((formulation) => evaluate(dataset, { solver, rts, normalize, formulation })),
    );
    expectClose(scoresOf(milp), scoresOf(lp));
  }),
);

test("HiGHS equals jsLPSolver", () =>
  forCases(40, async ({ seed, kind, rts }) => {
    const [first, second] = await Promise.all(
      [highs, jslp].map((solver) => evaluate(make(seed, kind, 20), { solver, rts })),
    );
    expectClose(scoresOf(second), scoresOf(first));
    expect(ranksOf(second)).toEqual(ranksOf(first));
  }));

test.each(solvers)("scores survive reordering, and rescaling a column by 1e±9, on $name", (solver) =>
  forCases(25, async ({ seed, kind, rts }) => {
    const dataset = make(seed, kind);
    const factor = (k) => (k === seed % roles.length ? (seed % 2 === 0 ? 1e9 : 1e-9) : 1);
    const rows = rowsOf(dataset).map((row) => row.map((ends, k) => ends.map((end) => end * factor(k))));
    const before = await evaluate(dataset, { solver, rts });
    const after = await evaluate(datasetOf(rows.toReversed(), roles, dataset.units.toReversed()), {
      solver,
      rts,
    });
    expectClose(scoresOf(after).toReversed(), scoresOf(before));
    expect(ranksOf(after).toReversed()).toEqual(ranksOf(before));
  }),
);

test("a target is the mix of efficient peers, is attainable, and is efficient when added as a unit", () =>
  forCases(25, async ({ seed, kind, rts }) => {
    const dataset = make(seed, kind, 20);
    const { units, variables } = await evaluate(dataset, { solver: highs, rts });
    const byName = new Map(units.map((unit) => [unit.name, unit]));
    for (const { peers, values } of units) {
      expect(peers.filter(({ unit }) => !byName.get(unit).efficient)).toEqual([]);
      for (const [k, { target }] of values.entries()) {
        const mix = (end) =>
          peers.reduce((sum, { unit, weight }) => sum + weight * byName.get(unit).values[k].observed[end], 0);
        for (const end of ["lower", "upper"])
          expect(Math.abs(mix(end) - target[end])).toBeLessThanOrEqual(1e-6 * target.upper);
      }
    }
    const { values } = units.reduce((a, b) => (b.rank > a.rank ? b : a));
    const point = Object.fromEntries(variables.map(({ name }, k) => [name, values[k].target]));
    expect(await isInProductionSet(dataset, point, { solver: highs, rts })).toBe(true);
    const grown = datasetOf(
      [...rowsOf(dataset), values.map(({ target }) => [target.lower, target.upper])],
      roles,
    );
    expect((await evaluate(grown, { solver: highs, rts })).units.at(-1).efficient).toBe(true);
  }));

// A zero takes its weight from the other units, so only data without zeros promise this.
test("a unit made worse never scores better", () =>
  forCases(
    40,
    async ({ seed, kind, rts }) => {
      const [dataset, k] = [make(seed, kind), seed % roles.length];
      const rows = rowsOf(dataset);
      rows[0][k] = rows[0][k].map((end) => end * (roles[k] === "output" ? 0.8 : 1.25));
      const standing = async (data) => {
        const [{ inefficiency, superInefficiency }] = (await evaluate(data, { solver: highs, rts })).units;
        return inefficiency - (superInefficiency ?? 0);
      };
      const before = await standing(dataset);
      expect(await standing(datasetOf(rows, roles))).toBeGreaterThanOrEqual(
        before - 1e-6 * Math.max(1, Math.abs(before)),
      );
    },
    ["plain", "crisp", "column-scales", "unit-sizes", "twins", "small-integers"],
  ));

test("rounding does not move an end of a target that has no slack", async () => {
  const rows = [
    [[3, 5], 6, 5, [5, 6], [3, 5]],
    [4, [4, 5], 7, 4, [2, 3]],
    [[6, 7], 1, 7, 6, 8],
    [2, [4, 5], 2, 8, [3, 5]],
    [[2, 3], [7, 9], [9, 11], 9, 1],
    [[4, 6], [9, 10], 6, 4, 2],
  ];
  const units = await unitsOf(datasetOf(rows, ["input", "input", "input", "output", "output"]), {
    rts: "crs",
  });
  expect(units[5].values[0].target).toEqual({ lower: 4, upper: 4 });
});
