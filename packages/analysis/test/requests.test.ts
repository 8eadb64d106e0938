import { createDataset, InputError, unitProgram } from "@interval-dea/models";
import { expect, test } from "vitest";
import { compare, evaluate, isInProductionSet, robustness } from "../src/index.js";
import { highs as solver, tourism } from "./support/fixtures.js";

const records = [
  { x: 1, y: 2 },
  { x: 2, y: 1 },
];
const unknown = ({ warnings }) =>
  warnings.filter(({ code }) => code === "unknown-option").map(({ message }) => message);

test("an option that is not known gets a warning with the nearest name", async () => {
  expect(unknown(await evaluate(tourism, { solver, modle: "radial" }))).toEqual([
    expect.stringMatching(/"modle".*Did you mean "model"/),
  ]);
  expect(unknown(await compare(tourism, { solver, model: "radial" }))).toEqual([
    expect.stringContaining('"models"'),
  ]);
  expect(
    unknown(await robustness(tourism, { solver, samples: 0, model: "enhanced", extra: undefined })),
  ).toEqual([]);
  const dataset = createDataset(records, { inputs: ["x"], outputs: ["y"], undesirables: ["z"] });
  expect(unknown(await evaluate(dataset, { solver }))).toEqual([expect.stringContaining('"undesirable"')]);
});

test.each([
  ["no options", () => evaluate(tourism), /options is missing.*solver/],
  [
    "a dataset that was not awaited",
    () => robustness(Promise.resolve(tourism), { solver }),
    /dataset is a promise.*Await/,
  ],
  [
    "a solver that was not awaited",
    () => evaluate(tourism, { solver: Promise.resolve(solver) }),
    /solver is a promise/,
  ],
  ["records for a dataset", () => compare(records, { solver }), /dataset is a list.*createDataset/],
  [
    "text for a list of models",
    () => compare(tourism, { solver, models: "radial" }),
    /models is the text "radial".*a list/,
  ],
  [
    "text for a list of inputs",
    () => createDataset(records, { inputs: "x", outputs: ["y"] }),
    /inputs is the text "x".*a list/,
  ],
  ["records without options", () => createDataset(records), /options is missing/],
  [
    "text for a number",
    () => robustness(tourism, { solver, samples: "20" }),
    /samples is the text "20".*a number/,
  ],
  ["no point", () => isInProductionSet(tourism, undefined, { solver }), /point is missing/],
])("%s is an input error that says what was expected", async (_, call, message) => {
  const outcome = (async () => call())();
  await expect(outcome).rejects.toThrow(InputError);
  await expect(outcome).rejects.toThrow(message);
});

test("a program that is turned to minimise has the opposite optimum", async () => {
  const [plain, turned] = [false, true].map((minimize) => unitProgram(tourism, "Cyprus", { minimize }));
  expect([turned.sense, (await solver.solve(turned)).objective]).toEqual([
    "min",
    expect.closeTo(-(await solver.solve(plain)).objective, 9),
  ]);
  expect(unitProgram(tourism, "Attiki", { stage: "super", minimize: true })).toEqual(
    unitProgram(tourism, "Attiki", { stage: "super" }),
  );
});
