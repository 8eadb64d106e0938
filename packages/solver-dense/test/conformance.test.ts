import { checkSolution } from "@interval-dea/ir";
import { conformanceTests } from "@interval-dea/ir/conformance";
import { createHighsSolver } from "@interval-dea/solver-highs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { createDenseSolver } from "../src/index.js";

const highs = await createHighsSolver();

describe.each([
  ["alone", {}],
  ["with HiGHS behind it", { fallback: () => highs }],
])("%s", (_, options) => {
  test.each(conformanceTests(createDenseSolver(options)))("$name", ({ run }) =>
    expect(run()).resolves.toBeUndefined(),
  );
});

const small = fc.integer({ min: -3, max: 3 });
const bounds = fc
  .tuple(small, fc.constantFrom(0, 2, Infinity), fc.boolean())
  .map(([end, width, isUpper]) =>
    isUpper ? { lower: end - width, upper: end } : { lower: end, upper: end + width },
  );
const column = fc
  .tuple(bounds, small, fc.array(small, { minLength: 4, maxLength: 4 }))
  .map(([ends, cost, entries]) => ({
    ...ends,
    cost,
    rows: [0, 1, 2, 3].filter((i) => entries[i] !== 0),
    coefficients: entries.filter((entry) => entry !== 0),
  }));
const program = fc.record({
  sense: fc.constantFrom("min", "max"),
  rows: fc.array(bounds, { minLength: 4, maxLength: 4 }),
  columns: fc.array(column, { minLength: 1, maxLength: 9 }),
});

test("on programs full of ties it finds a proven optimum just where HiGHS finds one", () =>
  fc.assert(
    fc.asyncProperty(program, async (given) => {
      const [found, expected] = [await createDenseSolver().solve(given), await highs.solve(given)];
      expect(found.status === "optimal").toBe(expected.status === "optimal");
      if (found.status === "optimal")
        expect(Math.max(...Object.values(checkSolution(given, found)))).toBeLessThan(1e-9);
    }),
    { numRuns: 600 },
  ));

test("the fallback is made once, and only when it is needed", async () => {
  const fallback = vi.fn(() => highs);
  const solver = createDenseSolver({ fallback });
  const solve = (integer) =>
    solver.solve({
      sense: "max",
      rows: [],
      columns: [{ cost: 1, lower: 0, upper: 1.5, integer, rows: [], coefficients: [] }],
    });
  expect([(await solve(false)).objective, fallback.mock.calls.length]).toEqual([1.5, 0]);
  expect([(await solve(true)).objective, (await solve(true)).objective, fallback.mock.calls.length]).toEqual([
    1, 1, 1,
  ]);
});
