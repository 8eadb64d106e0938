import { expect, test } from "vitest";
import { fieldsIn, flagsIn, losses } from "../scripts/support/surface.js";

const released = {
  exports: { models: ["Dataset", "Dataset.units"] },
  flags: { evaluate: ["--rts", "--rts vrs"] },
  json: { evaluate: ["units", "units[].rank"] },
  csv: { evaluate: ["rank", "unit"] },
};

test.each([
  [{ csv: { evaluate: ["rank", "unit", "new"] }, flags: { evaluate: ["--new", "--rts vrs", "--rts"] } }, []],
  [{ exports: { models: ["Dataset"] } }, ["exports of models: Dataset.units is lost"]],
  [{ flags: { evaluate: ["--rts"] } }, ["flags of evaluate: --rts vrs is lost"]],
  [{ json: {} }, ["json of evaluate: units is lost", "json of evaluate: units[].rank is lost"]],
  [{ csv: { evaluate: ["rank", "new", "unit"] } }, ["csv of evaluate: unit is moved"]],
])("a build with %j has lost %j", (changed, lost) =>
  expect(losses(released, { ...released, ...changed })).toEqual(lost),
);

test("flags and their choices are read from a command's help", () => {
  const help =
    'Usage\n  -o, --output <file>  write\n  --decimal <mark>  the mark (choices: ".",\n      ",")\n';
  expect(flagsIn(help)).toEqual(["-o", "--output", "--decimal", "--decimal .", "--decimal ,"]);
});

test("fields are read from every item of a list", () =>
  expect(fieldsIn({ units: [{ a: null }, { a: { b: 1 } }] })).toEqual(["units", "units[].a", "units[].a.b"]));
