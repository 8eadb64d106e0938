import type { Column, Program, Solution, Solver } from "@interval-dea/ir";
import { type JsonModel, type Limits, solveJsonModel } from "./library.js";

/** A backend in plain JavaScript: no WebAssembly to load, but slower than HiGHS and without duals. */
export function createJslpSolver(): Solver {
  return {
    name: "jslp",
    capabilities: { integers: true },
    async solve(program, { careful = false } = {}): Promise<Solution> {
      const outcome = solveJsonModel(toJsonModel(program), careful ? 1e-12 : 1e-9);
      if (outcome.status !== "optimal") return outcome;
      const found = (name: string) => outcome.values.get(name) ?? 0;
      const values = program.columns.map((column, j) => origin(column) + found(`up${j}`) - found(`down${j}`));
      const objective = program.columns.reduce((sum, { cost }, j) => sum + cost * values[j]!, 0);
      return { status: "optimal", objective, values };
    },
  };
}

/** The library's variables are ≥ 0 with no other bound, so column j is origin + `upj` − `downj`. */
function origin({ lower, upper, integer }: Column): number {
  if (lower > -Infinity) return integer ? Math.ceil(lower) : lower;
  if (upper < Infinity) return integer ? Math.floor(upper) : upper;
  return 0;
}

function toJsonModel({ sense, rows, columns }: Program): JsonModel {
  const model: JsonModel = { optimize: "cost", opType: sense, constraints: {}, variables: {}, ints: {} };
  const shifts = rows.map(() => 0);
  for (const [j, column] of columns.entries()) {
    const addVariable = (name: string, sign: number) => {
      const variable: Record<string, number> = { cost: sign * column.cost, [`bound${j}`]: sign };
      for (const [entry, i] of column.rows.entries())
        variable[`row${i}`] = sign * column.coefficients[entry]!;
      model.variables[name] = variable;
      if (column.integer) model.ints[name] = 1;
    };
    const [hasLower, hasUpper] = [column.lower > -Infinity, column.upper < Infinity];
    if (hasLower || !hasUpper) addVariable(`up${j}`, 1);
    if (!hasLower) addVariable(`down${j}`, -1);
    if (hasLower && hasUpper) model.constraints[`bound${j}`] = { max: column.upper - origin(column) };
    for (const [entry, i] of column.rows.entries())
      shifts[i]! += origin(column) * column.coefficients[entry]!;
  }
  for (const [i, { lower, upper }] of rows.entries()) {
    model.constraints[`row${i}`] = toLimits(lower - shifts[i]!, upper - shifts[i]!);
  }
  return model;
}

function toLimits(lower: number, upper: number): Limits {
  return { ...(lower > -Infinity && { min: lower }), ...(upper < Infinity && { max: upper }) };
}

export default createJslpSolver;
