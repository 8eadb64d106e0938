import type { Column, Program, Solution, Solver } from "@interval-dea/ir";
import { type Constraint, solve } from "yalps";

/** One of YALPS's variables, which are ≥ 0: it adds `factor` times its value to a column. */
interface Part {
  readonly column: number;
  readonly factor: number;
}

export default function createYalpsSolver(): Solver {
  return {
    name: "yalps",
    capabilities: {},
    solve: async (program, { careful = false } = {}) => solveProgram(program, careful),
  };
}

function solveProgram({ sense, rows, columns }: Program, careful: boolean): Solution {
  // YALPS bounds rows only, so a column's bounds become one more row. A lower bound of 0 needs none.
  const bounds = columns.map(({ lower, upper }) => ({ min: lower === 0 ? -Infinity : lower, max: upper }));
  const constraints: Constraint[] = [
    ...rows.map(({ lower, upper }) => ({ min: lower, max: upper })),
    ...bounds,
  ];
  const objective = constraints.length;
  const variables = new Map<Part, [row: number, coefficient: number][]>();
  for (const [j, column] of columns.entries()) {
    for (const factor of factorsOf(column)) {
      const entries = column.rows.map((row, entry): [number, number] => [
        row,
        factor * column.coefficients[entry]!,
      ]);
      variables.set({ column: j, factor }, [
        ...entries,
        [rows.length + j, factor],
        [objective, factor * column.cost],
      ]);
    }
  }

  const direction = sense === "max" ? "maximize" : "minimize";
  // YALPS also rounds its answer to this precision, so its default of 1e-8 is too coarse for the check.
  const found = solve(
    { direction, objective, constraints: constraints.entries(), variables },
    { precision: careful ? 1e-11 : 1e-13 },
  );
  if (found.status === "infeasible" || found.status === "unbounded") return { status: found.status };
  if (found.status !== "optimal") return { status: "failed", reason: `YALPS ${found.status}` };

  const values = columns.map(() => 0);
  for (const [{ column, factor }, value] of found.variables) values[column]! += factor * value;
  return { status: "optimal", objective: found.result, values };
}

/**
 * YALPS rounds to a fixed number of decimals, so a column with large entries is counted in smaller steps.
 * A column that may be negative is the difference of two variables.
 */
function factorsOf({ lower, coefficients }: Column): number[] {
  const step = 1 / coefficients.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1);
  return lower < 0 ? [step, -step] : [step];
}
