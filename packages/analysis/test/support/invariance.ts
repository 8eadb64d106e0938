import { test } from "vitest";
import { atMost, drawnFrom, expectClose, forCases, solvers, unitsOf } from "./fixtures.js";
import { datasetOf, randomDataset, rowsOf } from "./random-data.js";

export const gentle = ["plain", "crisp", "column-scales", "twins", "small-integers"];

const factors = [1e6, 1e-3, 1e4, 1];

/** What holds of every model's scores. `optionsFor` gives the options for the four variables, multiplied by these factors. */
export function testInvariance(optionsFor, scoresOf, kinds = gentle) {
  const scores = async (dataset, options) => (await unitsOf(dataset, options)).map(scoresOf);
  const plain = (rts) => optionsFor({ rts, factors: [1, 1, 1, 1] });

  test("scores survive reordering and rescaling", () =>
    forCases(
      6,
      async ({ seed, kind, rts }) => {
        const dataset = randomDataset(seed, { kind });
        const rows = rowsOf(dataset).map((row) => row.map((ends, k) => ends.map((end) => end * factors[k])));
        const changed = datasetOf(
          rows.reverse(),
          dataset.variables.map(({ role }) => role),
        );
        expectClose(
          (await scores(changed, optionsFor({ rts, factors }))).reverse(),
          await scores(dataset, plain(rts)),
        );
      },
      kinds,
    ));

  test("all backends agree, with and without column generation", () =>
    forCases(
      2,
      async ({ seed, kind, rts }) => {
        for (const [units, chosen] of [
          [10, solvers],
          [64, solvers.filter(({ capabilities }) => capabilities.duals)],
        ]) {
          const dataset = randomDataset(seed, { kind, units });
          const expected = await scores(dataset, { ...plain(rts), fullPrograms: true });
          for (const solver of chosen)
            expectClose(await scores(dataset, { ...plain(rts), solver }), expected);
        }
      },
      kinds,
    ));
}

/** `drawOptions` gives those for a draw, such as prices from their ranges. */
export function testDrawsInBounds(optionsFor, fields, drawOptions = () => ({})) {
  test("the scores of any draw lie within the bounds", () =>
    forCases(12, async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind, decades: 3 });
      const options = optionsFor({ rts, factors: [1, 1, 1, 1] });
      const bounds = await unitsOf(dataset, options);
      for (const [j, drawn] of (
        await unitsOf(drawnFrom(dataset, seed), { ...options, ...drawOptions(seed) })
      ).entries()) {
        for (const field of fields.filter((name) => bounds[j][name])) {
          atMost(bounds[j][field].lower ?? Infinity, drawn[field].lower);
          atMost(drawn[field].upper ?? Infinity, bounds[j][field].upper);
        }
      }
    }));
}
