import type { Column, Program, Solution, Solver } from "@interval-dea/ir";
import { type Constraint, createModel, type Model, solveModel, type Variable } from "./library.js";

/** A backend in plain JavaScript: no WebAssembly to load, but slower than HiGHS and without duals. */
export function createJslpSolver(): Solver {
  return {
    name: "jslp",
    capabilities: { integers: true },
    async solve(program, { careful = false } = {}): Promise<Solution> {
      const model = createModel(program.sense, careful ? 1e-12 : 1e-9);
      const parts = addProgram(model, program);
      const outcome = solveModel(model);
      if (outcome.status !== "optimal") return outcome;
      const values = program.columns.map((column, j) =>
        parts[j]!.reduce(
          (sum, { variable, sign }) => sum + sign * (outcome.values.get(variable) ?? 0),
          origin(column),
        ),
      );
      const objective = program.columns.reduce((sum, { cost }, j) => sum + cost * values[j]!, 0);
      return { status: "optimal", objective, values };
    },
  };
}

/** The library's variables are ≥ 0 with no other bound, so a column is its origin plus or minus one or two. */
interface Part {
  readonly variable: Variable;
  readonly sign: 1 | -1;
}

function origin({ lower, upper, integer }: Column): number {
  if (lower > -Infinity) return integer ? Math.ceil(lower) : lower;
  if (upper < Infinity) return integer ? Math.floor(upper) : upper;
  return 0;
}

function signsOf({ lower, upper }: Column): Part["sign"][] {
  if (lower > -Infinity) return [1];
  return upper < Infinity ? [-1] : [1, -1];
}

/** Gives the parts of each column. */
function addProgram(model: Model, { rows, columns }: Program): Part[][] {
  const shifts = rows.map(() => 0);
  for (const column of columns) {
    for (const [entry, i] of column.rows.entries())
      shifts[i]! += origin(column) * column.coefficients[entry]!;
  }
  const sides = rows.map(({ lower, upper }, i): Constraint[] => [
    ...(lower > -Infinity ? [model.greaterThan(lower - shifts[i]!)] : []),
    ...(upper < Infinity ? [model.smallerThan(upper - shifts[i]!)] : []),
  ]);
  return columns.map((column) =>
    signsOf(column).map((sign) => {
      const variable = model.addVariable(sign * column.cost, undefined, column.integer);
      for (const [entry, i] of column.rows.entries()) {
        for (const side of sides[i]!) side.addTerm(sign * column.coefficients[entry]!, variable);
      }
      if (sign > 0 && column.upper < Infinity)
        model.smallerThan(column.upper - origin(column)).addTerm(1, variable);
      return { variable, sign };
    }),
  );
}

export default createJslpSolver;
