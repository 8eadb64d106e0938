import { expect, test } from "vitest";
import { evaluate, isInProductionSet } from "../src/index.js";
import { expectClose, forCases, highs, jslp, scoresOf, solvers } from "./support/fixtures.js";
import { datasetOf, randomDataset, rowsOf } from "./support/random-data.js";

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
