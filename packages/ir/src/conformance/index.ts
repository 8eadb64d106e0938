import { checkSolution } from "../check.js";
import type { Program } from "../program.js";
import type { Capabilities, Solution, Solver } from "../solver.js";
import { type ConformanceCase, cases, maximisation } from "./cases.js";
import { demand, isClose, tolerance } from "./demands.js";
import { verifyKernel } from "./kernel.js";

/** One test of a backend. */
export interface ConformanceTest {
  /** What it tests. */
  readonly name: string;
  /** Rejects, saying what was wrong, if the backend fails the test. */
  run(): Promise<void>;
}

/** The tests that a backend with these declared capabilities must pass. They fit any test runner. */
export function conformanceTests(solver: Solver): ConformanceTest[] {
  const has = (capability?: keyof Capabilities) =>
    capability === undefined || solver.capabilities[capability];
  const tests = cases
    .filter(({ needs }) => has(needs))
    .map(({ name, program, expected }) => ({
      name,
      async run() {
        const given = structuredClone(program);
        for (const careful of [false, true])
          verify(solver, program, await solver.solve(given, { careful }), expected);
        demand(
          JSON.stringify(given) === JSON.stringify(program),
          "the backend changed the program it was given",
        );
      },
    }));
  const kept = { name: "kept programs take more columns, each on its own", run: () => verifyKeeping(solver) };
  const kernel = {
    name: "its kernel resumes with more columns, and starts from any basis",
    run: async () => verifyKernel(solver.createKernel!()),
  };
  return [...tests, ...(has("keptPrograms") ? [kept] : []), ...(solver.createKernel ? [kernel] : [])];
}

async function verifyKeeping(solver: Solver): Promise<void> {
  demand(solver.keep !== undefined, "keptPrograms is declared, but there is no keep method");
  const start = { ...maximisation, columns: maximisation.columns.slice(0, 1) };
  const [grown, untouched] = [solver.keep(start), solver.keep(start)];
  try {
    verify(solver, start, await grown.solve(), { objective: 12 });
    grown.addColumns(maximisation.columns.slice(1));
    verify(solver, maximisation, await grown.solve(), { objective: 13 });
    verify(solver, start, await untouched.solve(), { objective: 12 });
  } finally {
    grown.dispose();
    untouched.dispose();
  }
}

function verify(
  solver: Solver,
  program: Program,
  solution: Solution,
  expected: ConformanceCase["expected"],
): void {
  const status = typeof expected === "string" ? expected : "optimal";
  demand(solution.status === status, `the status is ${solution.status}, expected ${status}`);
  if (solution.status !== "optimal" || typeof expected === "string") return;
  const { residual, integrality, gap } = checkSolution(program, solution);
  demand(
    isClose(solution.objective, expected.objective),
    `the objective is ${solution.objective}, expected ${expected.objective}`,
  );
  demand(residual <= tolerance, `the values miss a row, a bound or the objective by ${residual}`);
  demand(integrality <= tolerance, `an integer is ${integrality} from a whole number`);
  if (!solver.capabilities.duals || program.columns.some(({ integer }) => integer)) return;
  demand(gap !== null, "duals are declared, but the solution has none");
  for (const [row, dual] of (expected.duals ?? []).entries()) {
    demand(
      isClose(solution.duals![row]!, dual),
      `the dual of row ${row} is ${solution.duals![row]}, expected ${dual}`,
    );
  }
  demand(gap <= tolerance, `the duals leave an optimality gap of ${gap}`);
}
