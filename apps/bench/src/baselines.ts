import type { Evaluation } from "@interval-dea/analysis";
import type { Program, Solver } from "@interval-dea/ir";
import { type Dataset, unitProgram } from "@interval-dea/models";
import type { DefaultModel } from "@interval-dea/models/internal";
import { secondsOf } from "./measure.js";

/** What the command gives when no model is named. */
export type Scored = Evaluation<DefaultModel>;

export interface Baseline {
  readonly name: string;
  readonly formulation: "lp" | "milp";
  /** The HiGHS backend leaves presolve and scaling on, as HiGHS does by default, only when it is careful. */
  readonly careful: boolean;
  readonly sampleSize: number;
}

export const freshLp: Baseline = { name: "fresh full LP", formulation: "lp", careful: true, sampleSize: 40 };
export const tunedLp: Baseline = {
  name: "fresh full LP, presolve off",
  formulation: "lp",
  careful: false,
  sampleSize: 40,
};
export const paperMilp: Baseline = {
  name: "the paper's MILP",
  formulation: "milp",
  careful: false,
  sampleSize: 6,
};

/**
 * Seconds for all units on one thread, extrapolated from a sample: EI for each, and SEI for the efficient share.
 * Only solving is timed, not building the programs. Throws if a sampled score differs from the result's.
 */
export async function extrapolate(
  dataset: Dataset,
  result: Scored,
  solver: Solver,
  baseline: Baseline,
): Promise<number> {
  const { formulation, careful, sampleSize } = baseline;
  async function timeOne(program: Program, unit: string, expected: number): Promise<number> {
    let objective = Number.NaN;
    const seconds = await secondsOf(async () => {
      const solution = await solver.solve(program, { careful });
      if (solution.status === "optimal") objective = solution.objective;
    });
    if (Math.abs(objective - expected) <= 1e-6 * Math.max(1, expected)) return seconds;
    throw new Error(`${unit} scores ${expected} on the default path, but ${objective} by ${baseline.name}.`);
  }
  async function timeStage(
    stage: string,
    units: readonly { name: string; score: number }[],
    count: number,
  ): Promise<number> {
    // The units were drawn independently, so the first are a random sample.
    const sample = units.slice(0, Math.ceil(count));
    let seconds = 0;
    for (const { name, score } of sample)
      seconds += await timeOne(unitProgram(dataset, name, { formulation, stage }), name, score);
    return (seconds / sample.length) * units.length;
  }
  const all = result.units.map(({ name, inefficiency }) => ({ name, score: inefficiency }));
  const efficient = result.units.flatMap(({ name, superInefficiency: score }) =>
    score === null ? [] : [{ name, score }],
  );
  return (
    (await timeStage("inefficiency", all, sampleSize)) + (await timeStage("super", efficient, sampleSize / 2))
  );
}
