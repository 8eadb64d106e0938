import { conformanceTests } from "@interval-dea/ir/conformance";
import { expect, test } from "vitest";
import { createHighsSolver } from "../src/index.js";

const solver = await createHighsSolver();

test.each(conformanceTests(solver))("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

test("a program that HiGHS refuses is a failure, and the next one is solved", async () => {
  const withEntry = (entry) => ({
    sense: "max",
    rows: [{ lower: -Infinity, upper: 6 }],
    columns: [{ cost: 1, lower: 0, upper: Infinity, rows: [0], coefficients: [entry] }],
  });
  expect(await solver.solve(withEntry(1e18))).toMatchObject({ status: "failed" });
  expect(await solver.solve(withEntry(2))).toMatchObject({ status: "optimal", objective: 3 });
});
