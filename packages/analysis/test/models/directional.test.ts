import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import {
  atMost,
  drawnFrom,
  exactly,
  expectClose,
  forCases,
  oneEach,
  solvers,
  unitsOf,
} from "../support/fixtures.js";
import { datasetOf, randomDataset } from "../support/random-data.js";

const model = "directional";
const withBad = ["input", "output", "undesirable"];

test("with one side moving, it is the radial model", () =>
  forCases(12, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind, decades: 3 });
    for (const [orientation, distanceOf] of [
      ["input", (efficiency) => 1 - efficiency],
      ["output", (efficiency) => 1 / efficiency - 1],
    ]) {
      const radial = await unitsOf(dataset, { model: "radial", rts, orientation });
      expectClose(
        (await unitsOf(dataset, { model, rts, orientation })).map(({ distance }) => distance),
        radial.map(({ efficiency }) => ({
          lower: distanceOf(efficiency.upper),
          upper: distanceOf(efficiency.lower),
        })),
      );
    }
  }));

test.each(["unit", "range"])("against the %s, the distances of any draw lie within the bounds", (normalize) =>
  forCases(10, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind, roles: ["input", ...withBad], decades: 3 });
    // Two units that pin each column's range, so that a draw is measured as its intervals are.
    const width = dataset.variables.length;
    for (const k of dataset.variables.keys()) {
      const column = (ends) => ends.filter((_, index) => index % width === k);
      const [least, most] = [
        Math.min(...column(dataset.lower).filter(Boolean)),
        Math.max(...column(dataset.upper)),
      ];
      dataset.lower[k] = dataset.upper[k] = least;
      dataset.lower[width + k] = dataset.upper[width + k] = most;
    }
    const bounds = await unitsOf(dataset, { model, rts, normalize });
    for (const [j, { distance }] of (
      await unitsOf(drawnFrom(dataset, seed), { model, rts, normalize })
    ).entries()) {
      atMost(bounds[j].distance.lower, distance.lower);
      atMost(distance.upper, bounds[j].distance.upper);
    }
  }),
);

describe.each(solvers)("directional on $name", (solver) => {
  test("both sides move, and an efficient unit's super-distance is negative", async () => {
    const units = await unitsOf(
      datasetOf(
        [
          [1, 2],
          [3, 2],
          [2, 2],
        ],
        oneEach,
      ),
      { solver, model, rts: "crs" },
    );
    expectClose(units, [
      { rank: 1, distance: exactly(0), superDistance: exactly(-1 / 3), efficiencyClass: "always" },
      { rank: 3, distance: exactly(0.5), superDistance: exactly(0.5), bestCase: { targets: [1.5, 3] } },
      { rank: 2, distance: exactly(1 / 3) },
    ]);
  });

  test("against the range it takes negatives, and a shift changes no distance", async () => {
    const distances = async (shift) =>
      (
        await unitsOf(
          datasetOf(
            [
              [1, 2],
              [5, 10],
              [4, 3],
            ].map(([x, y]) => [x, y + shift]),
            oneEach,
          ),
          {
            solver,
            model,
            normalize: "range",
          },
        )
      ).map(({ distance }) => distance.lower);
    expectClose(await distances(-6), [0, 0, 5 / 16]);
    expectClose(await distances(100), [0, 0, 5 / 16]);
  });

  test("weak disposal holds a mix to the unit's own bad output", async () => {
    const tight = datasetOf(
      [
        [1, 4, 1],
        [1, 3.6, 4],
      ],
      withBad,
    );
    const options = { solver, model, rts: "crs", orientation: "output" };
    expectClose((await unitsOf(tight, options))[1].distance, exactly(1 / 9));
    expectClose((await unitsOf(tight, { ...options, disposal: "weak" }))[1].distance, exactly(0));
  });

  test("a unit that no mix can match has no super-distance, and ranks first", async () => {
    const { units, warnings } = await evaluate(
      datasetOf(
        [
          [1, 1],
          [4, 9],
          [3, 2],
        ],
        oneEach,
      ),
      {
        solver,
        model,
        orientation: "input",
      },
    );
    expectClose(units[1], { rank: 1, superDistance: exactly(null) });
    expect(warnings.at(-1).message).toMatch(/^Super-distance has no finite value for "U2"/);
  });
});

test.each([
  [{ disposal: "weak" }, [1, 1, 1], /constant returns only/],
  [{ disposal: "weak", rts: "crs" }, [1, [1, 2], 1], /ranges in "y2"/],
  [{ orientation: "output" }, [1, 0, 0], /may be zero for "U2"/],
  [{}, [1, -1, 1], /--normalize range/],
])("with %j the unit %j is refused", (options, row, message) =>
  expect(unitsOf(datasetOf([[1, 1, 1], row], withBad), { model, ...options })).rejects.toThrow(message),
);
