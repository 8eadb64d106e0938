import type { OptimalSolution, Program } from "@interval-dea/ir";

/** Row i is multiplied by `rows[i]`, and column j by `columns[j]`. */
export interface Factors {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Restatement {
  readonly program: Program;
  /** The same solution, in terms of the original program. */
  restore(solution: OptimalSolution): OptimalSolution;
}

export function rescale(program: Program, { rows, columns }: Factors): Restatement {
  const factors = program.columns.map(({ integer }, j) => (integer ? 1 : columns[j]!));
  return {
    program: {
      sense: program.sense,
      rows: program.rows.map(({ lower, upper }, i) => ({ lower: lower * rows[i]!, upper: upper * rows[i]! })),
      columns: program.columns.map((column, j) => ({
        ...column,
        cost: column.cost * factors[j]!,
        lower: column.lower / factors[j]!,
        upper: column.upper / factors[j]!,
        coefficients: column.coefficients.map(
          (value, entry) => value * factors[j]! * rows[column.rows[entry]!]!,
        ),
      })),
    },
    restore: ({ objective, values, duals }) => ({
      status: "optimal",
      objective,
      values: factors.map((factor, j) => values[j]! * factor),
      ...(duals && { duals: rows.map((factor, i) => duals[i]! * factor) }),
    }),
  };
}

/** Brings the geometric mean of each row's and each column's extreme entries near 1. */
export function geometricFactors(program: Program): Factors {
  let rows = program.rows.map(() => 1);
  let columns = program.columns.map(() => 1);
  const centre = (sizes: readonly number[]) =>
    sizes.length === 0
      ? 1
      : 1 / Math.sqrt(sizes.reduce((a, b) => Math.min(a, b)) * sizes.reduce((a, b) => Math.max(a, b)));
  for (let pass = 0; pass < 4; pass++) {
    columns = program.columns.map((column) =>
      centre(column.coefficients.map((value, entry) => Math.abs(value) * rows[column.rows[entry]!]!)),
    );
    const sizes = program.rows.map((): number[] => []);
    for (const [j, column] of program.columns.entries()) {
      for (const [entry, i] of column.rows.entries())
        sizes[i]!.push(Math.abs(column.coefficients[entry]!) * columns[j]!);
    }
    rows = sizes.map(centre);
  }
  return { rows, columns };
}

/** Uneven factors from ¼ to 4, another set for each `variant`. They send the simplex down another path. */
export function stirred({ rows, columns }: Factors, variant: number): Factors {
  const goldenRatio = (1 + Math.sqrt(5)) / 2;
  const stir = (factor: number, index: number) =>
    factor * 4 ** (2 * (((index + 1) * variant * goldenRatio) % 1) - 1);
  return { rows: rows.map(stir), columns: columns.map(stir) };
}
