import { expect, test } from "vitest";
import { queried } from "../src/content/query.js";

const table = {
  columns: [{}, {}],
  rows: [
    ["Ward 10", { lower: 1, upper: null }],
    ["Ward 9", null],
    ["Écluse", { lower: 2, upper: 8 }],
    ["Bay", 3],
  ],
};
const names = (query) => queried(table, query).rows.map(([name]) => name);

test("names sort as people expect, and are found whatever their accents", () => {
  expect(names({ sortBy: 0 })).toEqual(["Bay", "Écluse", "Ward 9", "Ward 10"]);
  expect(names({ search: " ECL" })).toEqual(["Écluse"]);
});

test("a range sorts by its middle, an open one above all, and a missing figure last either way", () => {
  expect(names({ sortBy: 1 })).toEqual(["Bay", "Écluse", "Ward 10", "Ward 9"]);
  expect(names({ sortBy: 1, isDescending: true })).toEqual(["Ward 10", "Écluse", "Bay", "Ward 9"]);
});
