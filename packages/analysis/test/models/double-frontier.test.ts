import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { expectClose, oneEach, solvers, unitsOf } from "../support/fixtures.js";
import { datasetOf } from "../support/random-data.js";

const model = "double-frontier";

test.each(solvers)(
  "a unit is measured against the best and the worst practice, under crs by default, on $name",
  async (solver) => {
    const { rts, units } = await evaluate(
      datasetOf(
        [
          [1, 8],
          [1, 1],
          [2, [4, 8]],
        ],
        oneEach,
      ),
      { solver, model },
    );
    expect(rts).toBe("crs");
    expectClose(units[2], {
      rank: 2,
      optimistic: { lower: 2 / 8, upper: 4 / 8 },
      pessimistic: { lower: 2, upper: 4 },
      efficiency: { lower: Math.SQRT1_2, upper: Math.SQRT2 },
    });
  },
);

test.each([[{}, [0, 1], /positive data.*"x1" of "U2"/]])(
  "with %j the unit %j is refused by its cell",
  (options, row, message) =>
    expect(
      unitsOf(datasetOf([[1, 1], row], oneEach), { model: "double-frontier", ...options }),
    ).rejects.toThrow(message),
);
