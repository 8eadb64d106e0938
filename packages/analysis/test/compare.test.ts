import { describe, expect, test } from "vitest";
import { compare } from "../src/index.js";
import { dense, unitsOf } from "./support/fixtures.js";
import { datasetOf } from "./support/random-data.js";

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
    const { models, warnings, correlations } = await compare(withZero, { solver: dense });
    expect(models.map(({ model }) => model)).toEqual(["enhanced", "two-phase", "radial"]);
    expect(warnings.filter(({ code }) => code === "model-left-out")).toHaveLength(2);
    expect(correlations).toHaveLength(3);
  });

  test("each model gets the options that it honours, and scores as it does alone", async () => {
    const { units } = await compare(withZero, {
      solver: dense,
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
    expect(compare(withZero, { solver: dense, ...options })).rejects.toThrow(message),
  );
});

test("it names the models that are scored without the fixed variables", async () => {
  const dataset = datasetOf(
    [
      [1, 2, 1],
      [2, 1, 1],
      [3, 3, 1],
    ],
    ["input", "input", "output"],
  );
  const { warnings } = await compare(dataset, { solver: dense, fixed: ["x1"] });
  expect(warnings.find(({ code }) => code === "option-in-part").message).toContain(
    "without it: two-phase, double-frontier.",
  );
});
