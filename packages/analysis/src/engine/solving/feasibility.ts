import type { Constraint, Envelopment, Optimum } from "@interval-dea/models/internal";

/**
 * The least total by which a program's rows must be missed. It is always feasible, so its optimum can be
 * proven: above zero, the program is infeasible; at zero, its peers hold a feasible mix.
 */
export function elasticProgram(program: Envelopment): Envelopment {
  const free = new Map(program.columns.map((column) => [column, { ...column, cost: 0 }]));
  const columns = [...free.values()];
  const rows = program.rows.map((row): Constraint => {
    const terms = row.terms.map(([column, coefficient]) => [free.get(column)!, coefficient] as const);
    for (const [bound, direction] of [
      [row.lower, 1],
      [row.upper, -1],
    ] as const) {
      if (!Number.isFinite(bound)) continue;
      const miss = { name: `miss_${row.name}`, cost: 1 / row.size };
      columns.push(miss);
      terms.push([miss, direction]);
    }
    return { ...row, terms };
  });
  return { ...program, sense: "min", columns, rows };
}

export function showsInfeasible(elastic: Optimum): boolean {
  return elastic.objective > 1e-9;
}
