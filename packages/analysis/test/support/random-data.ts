import { datasetFromArrays } from "@interval-dea/models";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

export const kinds = [
  "plain",
  "crisp",
  "column-scales",
  "unit-sizes",
  "outliers",
  "zeros",
  "twins",
  "small-integers",
];

/** Seeded data with one kind of numerical trouble. Zeros stay off the outputs unless `zeroOutputs` is set. */
export function randomDataset(
  seed,
  {
    units = 12,
    kind = "plain",
    roles = ["input", "input", "output", "output"],
    zeroOutputs = false,
    decades = 6,
  } = {},
) {
  const generator = mersenne(seed);
  const random = () => uniformFloat64(generator);
  const columnScales = roles.map(() => (kind === "column-scales" ? 10 ** Math.round(14 * random() - 5) : 1));
  const rows = [];
  for (let j = 0; j < units; j++) {
    const size = kind === "unit-sizes" ? 10 ** (decades * random()) : 1;
    const row = roles.map((role, k) => {
      if (kind === "small-integers") {
        const low = 1 + Math.floor(4 * random());
        return [low, low + Math.floor(2 * random())];
      }
      const mayBeZero = role === "output" ? zeroOutputs && roles[k - 1] === "output" : k > 0;
      if (kind === "zeros" && mayBeZero && j > 0 && random() < 0.25) return [0, 0];
      const outlier = kind === "outliers" && random() < 0.05 ? 10 ** (decades * (random() - 0.5) * 1.5) : 1;
      const low = (5 + 60 * random()) * size * outlier * columnScales[k];
      const high = kind === "crisp" || random() < 0.2 ? low : low * (1 + 0.5 * random());
      return [low, high].map((value) => Number(value.toPrecision(5)));
    });
    rows.push(kind === "twins" && j % 3 === 2 ? rows[j - 1] : row);
  }
  return datasetOf(rows, roles);
}

/** `rows` holds, for each unit, a number or [lower, upper] for each variable. */
export function datasetOf(rows, roles, names = rows.map((_, j) => `U${j + 1}`)) {
  const ends = (end) =>
    rows.flatMap((row) => row.map((value) => (Array.isArray(value) ? value[end] : value)));
  const variables = roles.map((role, k) => ({
    name: `${{ input: "x", output: "y", undesirable: "b" }[role]}${k + 1}`,
    role,
  }));
  return datasetFromArrays({ units: names, variables, lower: ends(0), upper: ends(1) });
}

export function rowsOf({ units, variables, lower, upper }) {
  return units.map((_, j) =>
    variables.map((_, k) => [lower, upper].map((ends) => ends[j * variables.length + k])),
  );
}
