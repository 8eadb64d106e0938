import { isAllZero, summariseColumns } from "./columns.js";
import type { Dataset } from "./dataset.js";
import type { Settings } from "./settings.js";

/** For one variable of the evaluated unit: w_k, and the magnitude by which its rows are scaled. */
export interface Measure {
  readonly weight: number;
  readonly size: number;
}

export interface Weighting {
  /** The measure of variable k, where |L| + |U| = `size`. */
  measure(k: number, size: number): Measure;
  /** The measures of all of a unit's variables. */
  of(unit: number): Measure[];
  /** What stands in for |L| + |U| = 0: the column's smallest positive one. */
  readonly floors: readonly number[];
}

/** w_k = factor_k / (L_kp + U_kp), or under `range` factor_k / (2 (max U_k − min L_k)). */
export function createWeighting(
  dataset: Dataset,
  { normalize, weights = [] }: Pick<Settings, "normalize" | "weights">,
): Weighting {
  const { variables, lower, upper } = dataset;
  const columns = summariseColumns(dataset);
  const factors = variables.map(({ name }) => weights.find(({ variable }) => variable === name)?.factor ?? 1);
  const floors = columns.map((column) => (isAllZero(column) ? 1 : column.smallestSize));
  const spans = columns.map(({ least, greatest }) => 2 * (greatest - least));
  function measure(k: number, ownSize: number): Measure {
    const size = ownSize || floors[k]!;
    const divisor = normalize === "range" ? spans[k]! : size;
    return { weight: divisor === 0 ? 0 : factors[k]! / divisor, size };
  }
  const sizeAt = (cell: number) => Math.abs(lower[cell]!) + Math.abs(upper[cell]!);
  return {
    measure,
    floors,
    of: (unit) => variables.map((_, k) => measure(k, sizeAt(unit * variables.length + k))),
  };
}
