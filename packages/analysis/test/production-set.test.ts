import { expect, test } from "vitest";
import { isInProductionSet } from "../src/index.js";
import { highs, oneEach } from "./support/fixtures.js";
import { datasetOf } from "./support/random-data.js";

test.each([
  [{ x1: [3, 4], y2: 4 }, "vrs", true],
  [{ x1: [2.9, 4], y2: 4 }, "vrs", false],
  [{ x1: 4, y2: [4, 5] }, "vrs", false],
  [{ x1: 9, y2: [0, 6] }, "vrs", true],
  [{ x1: 20, y2: 20 }, "vrs", false],
  [{ x1: 20, y2: 20 }, "ndrs", true],
  [{ x1: 0.5, y2: 0.5 }, "nirs", true],
  [{ x1: 0.5, y2: 0.5 }, "ndrs", false],
  [{ x1: 9, y2: -1 }, "crs", false],
])("the point %j under %s: in the production set is %s", async (point, rts, expected) => {
  expect(
    await isInProductionSet(
      datasetOf(
        [
          [[1, 3], 2],
          [5, 6],
        ],
        oneEach,
      ),
      point,
      { solver: highs, rts },
    ),
  ).toBe(expected);
});
