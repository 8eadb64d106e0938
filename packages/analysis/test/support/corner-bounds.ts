import { expect, test, vi } from "vitest";
import { evaluate } from "../../src/index.js";
import { atMost, drawnFrom, forCases, highs, oneEach, unitsOf } from "./fixtures.js";
import { datasetOf, randomDataset } from "./random-data.js";

/** What holds of every model whose bounds come from the corners. */
export function testCornerBounds(model, options = {}, roles = undefined) {
  test("the scores of any draw inside the intervals lie within the bounds", () =>
    forCases(15, async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind, roles });
      const bounds = await unitsOf(dataset, { model, rts, ...options });
      for (const [j, drawn] of (
        await unitsOf(drawnFrom(dataset, seed), {
          model,
          rts,
          ...options,
        })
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
        ["crs", "vrs"].map((rts) =>
          unitsOf(randomDataset(seed, { kind, roles }), { model, rts, ...options }),
        ),
      );
      for (const [j, { efficiency }] of crs.entries())
        for (const end of ["lower", "upper"]) atMost(efficiency[end], vrs[j].efficiency[end]);
    }));

  test("targets are efficient", () =>
    forCases(
      10,
      async ({ seed, rts }) => {
        const dataset = randomDataset(seed, { kind: "crisp", roles });
        const targets = (await unitsOf(dataset, { model, rts, ...options })).map(
          ({ bestCase }) => bestCase.targets,
        );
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
}
