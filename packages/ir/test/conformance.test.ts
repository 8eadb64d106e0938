import { expect, test } from "vitest";
import { cases } from "../src/conformance/cases.js";
import { conformanceTests } from "../src/conformance/index.js";

const right = { status: "optimal", objective: 13, values: [3, 2], duals: [1, 1, 0] };
const mock = (solve, capabilities = { duals: true }) => ({
  name: "mock",
  capabilities,
  solve: async (program) => solve(program),
});
const run = (solver, name = "dual signs for max") =>
  conformanceTests(solver)
    .find((test) => test.name.startsWith(name))
    .run();

test("a backend gets only the tests for what it declares", () => {
  const names = (capabilities) => conformanceTests(mock(() => right, capabilities)).map(({ name }) => name);
  expect(names({})).toEqual(cases.filter(({ needs }) => !needs).map(({ name }) => name));
  expect(names({ integers: true, duals: true, keptPrograms: true })).toHaveLength(cases.length + 1);
});

test("a right answer passes", () => expect(run(mock(() => right))).resolves.toBeUndefined());

test.each([
  [{ status: "infeasible" }, "the status is infeasible"],
  [{ objective: 12, values: [4, 0] }, "the objective is 12"],
  [{ values: [1, 5] }, "the values miss"],
  [{ duals: [-1, -1, 0] }, "the dual of row 0 is -1"],
  [{ duals: undefined }, "the solution has none"],
])("the fault %j is caught", (fault, message) =>
  expect(run(mock(() => ({ ...right, ...fault })))).rejects.toThrow(message),
);

test("a backend that changes its program is caught", () => {
  const meddling = mock((program) => Object.assign(program, { sense: "min" }) && right);
  return expect(run(meddling)).rejects.toThrow("changed the program");
});

test("a capability that is declared but missing is caught", () => {
  return expect(
    run(
      mock(() => right, { keptPrograms: true }),
      "kept programs",
    ),
  ).rejects.toThrow("no keep method");
});

test("a kernel that does not take new columns is caught", () => {
  const stuck = {
    solve: () => "optimal",
    resume: () => "optimal",
    values: Float64Array.of(4, 8, 4, 0),
    duals: Float64Array.of(0, -1.5),
  };
  return expect(run({ ...mock(() => right), createKernel: () => stuck }, "its kernel")).rejects.toThrow(
    "values are 4,8,4,0, expected 5,8,3,2",
  );
});
