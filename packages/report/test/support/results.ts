import { compare, evaluate, robustness } from "@interval-dea/analysis";
import { createDataset, modelNames } from "@interval-dea/models";
import { createJslpSolver } from "@interval-dea/solver-jslp";

export const solver = createJslpSolver();

export const hostileNames = [
  "<script>alert(1)</script>",
  "=1+1",
  "A&B_50%",
  "a|b",
  "__proto__",
  "constructor",
  `say "hi" it's`,
  "two\nlines",
  "\u001b[31mred\u009b",
  "-2+3\n@x",
  "[x](y) *z* \\end{x} $",
  "_x0041_ 東京",
];

export function datasetOf(rows, [x, y] = ["Staff", "Visits"]) {
  return createDataset(
    rows.map(([name, input, output]) => ({ name, [x]: input, [y]: output })),
    { inputs: [x], outputs: [y] },
  );
}

export const clinics = datasetOf([
  ["A", 2, 2],
  ["B", [3.5, 4.5], [5, 7]],
  ["C", 8, 8],
  ["D", [5, 7], [3, 4.5]],
  ["E", 8.5, 6.8],
  ["F", 3.2, [2, 3.5]],
]);
export const hostile = datasetOf(
  hostileNames.map((name, j) => [name, [2 + j, 3 + j], 5 + ((7 * j) % 11)]),
  ["<b>=x</b>", "@y|&"],
);
export const crowd = (count) =>
  datasetOf(
    Array.from({ length: count }, (_, j) => [`U${j}`, [10 + (j % 17), 11 + (j % 17)], 20 + ((j * 37) % 101)]),
  );

/** A result of every kind, by its model. */
export async function allResults(dataset) {
  const results = await Promise.all([
    ...modelNames.map((model) => evaluate(dataset, { solver, model })),
    compare(dataset, { solver }),
    robustness(dataset, { solver, samples: 10 }),
  ]);
  return Object.fromEntries(results.map((result) => [result.model, result]));
}
