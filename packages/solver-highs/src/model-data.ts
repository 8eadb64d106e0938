import type { Column, Program } from "@interval-dea/ir";
import type { ColumnData, Highs, ModelData } from "highs";

/** Columns in compressed sparse column form. */
export function toColumnData(columns: readonly Column[], numRows: number): Omit<ColumnData, "count"> {
  const numCols = columns.length;
  const entryCount = columns.reduce((count, { rows }) => count + rows.length, 0);
  // Views on one buffer: allocating typed arrays one by one is a tenth of the time of a small solve.
  const buffer = new ArrayBuffer(8 * (3 * numCols + entryCount) + 4 * (numCols + 1 + entryCount));
  const cost = new Float64Array(buffer, 0, numCols);
  const lower = new Float64Array(buffer, 8 * numCols, numCols);
  const upper = new Float64Array(buffer, 16 * numCols, numCols);
  const values = new Float64Array(buffer, 24 * numCols, entryCount);
  const starts = new Int32Array(buffer, values.byteOffset + values.byteLength, numCols + 1);
  const indices = new Int32Array(buffer, starts.byteOffset + starts.byteLength, entryCount);
  let next = 0;
  for (let j = 0; j < numCols; j++) {
    const column = columns[j]!;
    cost[j] = column.cost;
    lower[j] = column.lower;
    upper[j] = column.upper;
    for (let entry = 0; entry < column.rows.length; entry++, next++) {
      indices[next] = column.rows[entry]!;
      values[next] = column.coefficients[entry]!;
    }
    starts[j + 1] = next;
  }
  return { cost, lower, upper, matrix: { format: "csc", numRows, numCols, starts, indices, values } };
}

export function toModelData(highs: Highs, { sense, rows, columns }: Program): ModelData {
  const { cost, lower, upper, matrix } = toColumnData(columns, rows.length);
  const { objectiveSense } = highs.constants;
  return {
    numCols: columns.length,
    numRows: rows.length,
    sense: sense === "min" ? objectiveSense.minimize : objectiveSense.maximize,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix,
    ...(columns.some(({ integer }) => integer) && {
      integrality: columns.map(({ integer }) => (integer ? 1 : 0)),
    }),
  };
}
