import {
  checkSolution,
  type OptimalSolution,
  type Program,
  type Solution,
  type Solver,
} from "@interval-dea/ir";
import { dualProgram, withRightSigns } from "./duality.js";
import { type Factors, geometricFactors, rescale, stirred } from "./restatement.js";

/** The greatest residual and gap that are believed. */
export const checkLimit = 1e-8;

/** A solution that has passed its check. `duals` is empty for a program with integers. */
export interface Proof {
  readonly status: "proven";
  readonly objective: number;
  readonly values: ArrayLike<number>;
  readonly duals: readonly number[];
  readonly residual: number;
  readonly gap: number;
}

export interface Doubt {
  readonly status: "doubtful";
  readonly reason: string;
}

/** Checks a solution against its own duals or, if it has integers, against the known optimum. */
export function verify(program: Program, solution: Solution, knownOptimum?: number): Proof | Doubt {
  if (solution.status !== "optimal") {
    return {
      status: "doubtful",
      reason: solution.status === "failed" ? solution.reason : `it called the program ${solution.status}`,
    };
  }
  const { objective, values } = solution;
  const duals =
    knownOptimum === undefined && solution.duals ? withRightSigns(program, solution.duals) : undefined;
  const check = checkSolution(program, { status: "optimal", objective, values, ...(duals && { duals }) });
  const residual = Math.max(check.residual, check.integrality);
  if (residual > checkLimit)
    return { status: "doubtful", reason: `its solution misses a constraint by ${residual.toPrecision(2)}` };
  // The known optimum has an error of its own, so it is met less closely.
  const [gap, limit] =
    knownOptimum === undefined
      ? [check.gap ?? Infinity, checkLimit]
      : [Math.abs(objective - knownOptimum) / Math.max(1, Math.abs(knownOptimum)), 10 * checkLimit];
  if (!(gap <= limit))
    return {
      status: "doubtful",
      reason: `its solution is not shown to be optimal (gap ${gap.toPrecision(2)})`,
    };
  return { status: "proven", objective, values, duals: duals ?? [], residual, gap };
}

/** One way to pose a program. */
interface Way {
  readonly careful: boolean;
  readonly factors?: (program: Program) => Factors;
}

const even = ({ rows, columns }: Program): Factors => ({
  rows: rows.map(() => 1),
  columns: columns.map(() => 1),
});

const ways: readonly Way[] = [
  { careful: false },
  { careful: true },
  ...[false, true].map((careful) => ({ careful, factors: geometricFactors })),
  ...[1, 2, 3, 4, 5, 6].flatMap((variant) =>
    [even, geometricFactors].map((base) => ({
      careful: variant % 2 === 0,
      factors: (program: Program) => stirred(base(program), variant),
    })),
  ),
];

async function solveOneWay(solver: Solver, program: Program, { careful, factors }: Way): Promise<Solution> {
  if (factors === undefined) return solver.solve(program, { careful });
  const restated = rescale(program, factors(program));
  const solution = await solver.solve(restated.program, { careful });
  return solution.status === "optimal" ? restated.restore(solution) : solution;
}

/**
 * Solves a program one way after another until an answer passes its check. The values and the duals that
 * prove them optimal may come from different attempts. `attempts` limits how many ways are tried.
 */
export async function prove(
  solver: Solver,
  program: Program,
  knownOptimum?: number,
  attempts = ways.length,
): Promise<Proof | Doubt> {
  const optima: OptimalSolution[] = [];
  const duals: ArrayLike<number>[] = [];
  let outcome: Proof | Doubt | undefined;
  for (const way of ways.slice(0, attempts)) {
    const solution = await solveOneWay(solver, program, way);
    outcome = verify(program, solution, knownOptimum);
    if (outcome.status === "proven") return outcome;
    if (knownOptimum !== undefined) continue;
    if (solution.status === "optimal") {
      optima.push(solution);
      if (solution.duals) duals.push(solution.duals);
    }
    if (optima.length === 0) continue;
    const dual = await solveOneWay(solver, dualProgram(program), way);
    if (dual.status === "optimal") duals.push(dual.values);
    for (const optimum of optima) {
      for (const candidate of duals) {
        outcome = verify(program, { ...optimum, duals: candidate });
        if (outcome.status === "proven") return outcome;
      }
    }
  }
  return outcome!;
}
