import { createDataset, unitProgram } from "@interval-dea/models";
import { describe, expect, test } from "vitest";
import { exactly, expectClose, forCases, highs, solvers, unitsOf } from "../support/fixtures.js";
import { gentle, testInvariance } from "../support/invariance.js";
import { datasetOf, randomDataset, rowsOf } from "../support/random-data.js";

const model = "network";
const roles = ["input", "input", "output", "output", "output", "undesirable"];
const shapes = {
  chain: ["A: x1 -> y3", "B: y3,x2 -> y4", "C: y4 -> y5,b6"],
  fork: ["A: x1 -> y3,y4", "B: y3,x2 -> y5", "C: y4 -> b6"],
  join: ["A: x1 -> y3", "B: x2 -> y4,b6", "C: y3,y4 -> y5"],
  loop: ["A: x1,y4 -> y3", "B: y3,x2 -> y4,y5,b6"],
};

testInvariance(
  ({ rts }) => ({ model, rts, process: ["A: x1 -> y3", "B: y3,x2 -> y4"] }),
  (unit) => unit.inefficiency,
);

test("one process gives EI", () =>
  forCases(12, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind, roles });
    const weights = { x2: 3 };
    const scores = async (options) =>
      (await unitsOf(dataset, { rts, weights, ...options })).map(({ inefficiency }) => inefficiency);
    expectClose(await scores({ model, process: ["All: x1,x2 -> y3,y4,y5,b6"] }), await scores({}));
  }));

test.each(Object.entries(shapes))(
  "in a %s the parts add up, and a target, added as a unit, scores 0",
  (_, process) =>
    forCases(
      6,
      async ({ seed, kind, rts }) => {
        const dataset = randomDataset(seed, { kind, roles });
        const units = await unitsOf(dataset, { model, rts, process });
        for (const { inefficiency, processes } of units)
          expectClose(
            processes.reduce((sum, part) => sum + part.inefficiency, 0),
            inefficiency,
            1e-12,
          );
        const targets = units.map(({ values }) => values.map(({ target }) => [target.lower, target.upper]));
        const again = await unitsOf(datasetOf([...rowsOf(dataset), ...targets], roles), {
          model,
          rts,
          process,
        });
        expectClose(
          again.map(({ inefficiency }) => inefficiency),
          [...units.map(({ inefficiency }) => inefficiency), ...units.map(() => 0)],
          1e-5,
        );
      },
      gentle,
    ),
);

const process = ["Funding: staff -> deposits", "Lending: deposits -> loans"];
const banks = (rows, options = { process }) =>
  createDataset(
    rows.map(([staff, deposits, loans], j) => ({ name: "ABC"[j], staff, deposits, loans })),
    options,
  );
const twoBanks = [
  [1, 4, 4],
  [1, 2, 4],
];

describe.each(solvers)("on $name", (solver) => {
  test("where each unit is best at one process, none is efficient", async () =>
    expectClose((await unitsOf(banks(twoBanks), { solver, model, process, rts: "crs" }))[1], {
      efficient: false,
      inefficiency: 1,
      processes: [
        { name: "Funding", inefficiency: 0, peers: [{ unit: "A", weight: 1 }] },
        { name: "Lending", inefficiency: 1, peers: [{ unit: "B", weight: 2 }] },
      ],
      values: [{ target: exactly(1) }, { target: exactly(4), slack: exactly(0) }, { target: exactly(8) }],
    }));
});

test("its program has a λ for each process and unit, and the unit's score as its optimum", async () => {
  const program = unitProgram(banks(twoBanks), "B", { model, process, rts: "crs" });
  expect(program.columns.slice(2).map(({ name }) => name)).toEqual([
    "lambda_Funding_A",
    "lambda_Funding_B",
    "lambda_Lending_A",
    "lambda_Lending_B",
  ]);
  expectClose((await highs.solve(program)).objective, 1);
});

test.each([
  [[], {}, /needs its processes/],
  [["staff -> deposits"], {}, /cannot be read/],
  [["Funding: staff, deposits"], {}, /cannot be read/],
  [["Funding: -> deposits"], {}, /"Funding" uses nothing/],
  [["Funding: staff ->"], {}, /"Funding" makes nothing/],
  [["A: staff -> deposits", "B: staff -> loans"], {}, /"staff" is used by both "A" and "B"/],
  [["A: staff -> loans", "B: deposits -> loans"], {}, /"loans" is made by both/],
  [["A: staff -> deposits", "A: deposits -> loans"], {}, /Two processes are named "A"/],
  [["A: staff, loans -> loans, deposits"], {}, /both uses and makes "loans"/],
  [["A: staff -> deposits"], {}, /"loans" is in no process/],
  [["A: loans -> staff, deposits"], {}, /makes "staff", whose role is input/],
])("the processes %j are refused, with an example", async (given, options, message) => {
  const run = unitsOf(banks(twoBanks), { model, process: given, ...options });
  await expect(run).rejects.toThrow(message);
  await expect(run).rejects.toThrow('as in --process "Funding: ');
});

test.each([
  [twoBanks, { weights: { deposits: 2 } }, /"deposits" is a link/],
  [[...twoBanks, [1, 0, 4]], { rts: "crs" }, /"Lending" uses nothing that comes from outside in "C"/],
])("the data %j with %j are refused", (rows, options, message) =>
  expect(unitsOf(banks(rows), { model, process, ...options })).rejects.toThrow(message),
);

test("judged alone, a process has the EI of its own variables", () =>
  forCases(
    8,
    async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind, roles });
      const units = await unitsOf(dataset, { model, rts, process: shapes.chain });
      const middle = datasetOf(
        rowsOf(dataset).map((row) => row.slice(1, 4)),
        ["input", "input", "output"],
      );
      expectClose(
        units.map(({ processes }) => processes[1].standalone),
        (await unitsOf(middle, { rts })).map(({ inefficiency }) => inefficiency),
      );
    },
    gentle,
  ));

test("a fault whose slack shows in the next process is still told from it", async () => {
  const [, { processes }] = await unitsOf(
    banks([
      [1, 10, 10],
      [1, 5, 5],
    ]),
    { model, process },
  );
  expectClose(processes, [
    { inefficiency: 0, standalone: 1 },
    { inefficiency: 1, standalone: 0 },
  ]);
});
