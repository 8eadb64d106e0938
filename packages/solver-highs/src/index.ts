import type { KeptProgram, Program, Solution, Solver } from "@interval-dea/ir";
import type { Highs, InitOptions, Model } from "highs";
import { toColumnData, toModelData } from "./model-data.js";

/** How HiGHS is loaded. */
export interface HighsSolverOptions {
  /** Where a browser finds `highs.wasm`, which the `highs` package exports as `highs/runtime`. */
  readonly wasmUrl?: string;
}

const commonSettings = {
  output_flag: false,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  // By default HiGHS drops entries below 1e-9, and ends a MIP within 0.01% of the optimum.
  small_matrix_value: 1e-12,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-9,
  // Ends cycling. Unlike a time limit, it gives the same answer on every machine.
  simplex_iteration_limit: 200_000,
};

/** For small dense programs that come already scaled, presolving and scaling cost more than they save. */
const quickSettings = {
  ...commonSettings,
  presolve: "off",
  simplex_scale_strategy: 0,
  // Lets HiGHS choose the primal simplex after columns are added, which halves the iterations.
  simplex_strategy: 0,
  simplex_dual_edge_weight_strategy: 0,
  mip_heuristic_run_feasibility_jump: false,
};
const carefulSettings = {
  ...commonSettings,
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
};

/** Loads the WebAssembly of HiGHS. Make one solver and use it for many runs. */
export async function createHighsSolver({ wasmUrl }: HighsSolverOptions = {}): Promise<Solver> {
  // The package's types describe its CommonJS build; the module's default export is the loader itself.
  const load = (await import("highs")).default as unknown as (options: InitOptions) => Promise<Highs>;
  const highs = await load(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl });
  // Making a model costs as much as a small solve, so one is kept for the next program.
  let spare: Model | undefined;

  function keep(program: Program, careful = false): KeptProgram {
    const reused = careful ? undefined : spare;
    const model = reused ?? highs.createModel();
    if (reused) spare = undefined;
    else model.options.set(careful ? carefulSettings : quickSettings);
    const data = toModelData(highs, program);
    let refusal = attempt(() => model.passModel(data));
    let isDisposed = false;
    return {
      addColumns(columns) {
        refusal ??= attempt(() => model.addCols(toColumnData(columns, program.rows.length)));
      },
      async solve() {
        return (
          refusal ?? attempt(() => model.run()) ?? readSolution(highs, model, program, !data.integrality)
        );
      },
      dispose() {
        if (isDisposed) return;
        isDisposed = true;
        if (careful || spare) model.dispose();
        else spare = model;
      },
    };
  }

  /** HiGHS throws where its C API returns an error, such as for an entry above 1e15. */
  function attempt(call: () => void): Solution | undefined {
    try {
      call();
      return undefined;
    } catch (error) {
      if (error instanceof highs.errors.HighsError) return { status: "failed", reason: error.message };
      throw error;
    }
  }

  return {
    name: "highs",
    capabilities: { integers: true, duals: true, keptPrograms: true },
    keep: (program) => keep(program),
    async solve(program, { careful = false } = {}) {
      const kept = keep(program, careful);
      try {
        return await kept.solve();
      } finally {
        kept.dispose();
      }
    },
  };
}

function readSolution(highs: Highs, model: Model, { rows }: Program, isLinear: boolean): Solution {
  const statuses = highs.constants.modelStatus;
  const status = model.getModelStatus();
  switch (status) {
    case statuses.optimal: {
      const { colValue, rowDual } = model.getSolution();
      return {
        status: "optimal",
        objective: model.getObjectiveValue(),
        values: colValue,
        ...(isLinear && { duals: rowDual }),
      };
    }
    case statuses.empty:
      // HiGHS does not look at the rows of a program without columns.
      return rows.every(({ lower, upper }) => lower <= 0 && upper >= 0)
        ? { status: "optimal", objective: 0, values: [], duals: rows.map(() => 0) }
        : { status: "infeasible" };
    case statuses.infeasible:
      return { status: "infeasible" };
    case statuses.unbounded:
      return { status: "unbounded" };
    default: {
      const [name] = Object.entries(statuses).find(([, code]) => code === status) ?? [status];
      return { status: "failed", reason: `HiGHS ended with the status ${name}` };
    }
  }
}

export default createHighsSolver;
