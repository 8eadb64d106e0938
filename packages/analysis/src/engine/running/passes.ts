import { type Dataset, InputError } from "@interval-dea/models";
import type { Check } from "../../results/result.js";
import { tuning } from "../tuning.js";
import { type Assignment, createExecutor } from "./executor.js";
import type { RunOptions } from "./options.js";
import type { Assessed, Job } from "./tasks.js";

/** A job, and what to do with its assessments, which come in the order of the dataset. */
export interface Pass {
  readonly job: Job;
  finish(results: readonly unknown[]): void;
}

/** Runs each pass over all units, and gives each unit's worst check. Passes may finish in any order. */
export function runPasses(dataset: Dataset, passes: readonly Pass[], options: RunOptions): Promise<Check[]> {
  return runRounds(dataset, [passes], options);
}

/** The same, where a round's jobs are read again once the rounds before have finished, and so can depend on them. */
export async function runRounds(
  dataset: Dataset,
  rounds: readonly (readonly Pass[])[],
  options: RunOptions,
): Promise<Check[]> {
  const passes = rounds.flat();
  const { solver, signal, onProgress, workers, fullPrograms = false } = options;
  const isLiteral = passes.some(({ job }) => job.settings.formulation === "milp");
  if (isLiteral && !solver.capabilities.integers) {
    throw new InputError(
      "bad-option",
      `The ${solver.name} solver has no integer variables, which --formulation milp needs. Use lp, which gives the same scores, or another --solver.`,
    );
  }
  signal?.throwIfAborted();
  const unitCount = dataset.units.length;
  const isScreened = unitCount >= tuning.screenFrom && !fullPrograms && !isLiteral;
  const total = passes.length * (unitCount + (isScreened ? Math.floor(tuning.screeningWork * unitCount) : 0));
  let done = 0;
  const advance = (work: number) => {
    done += work;
    onProgress?.({ done, total });
  };
  advance(0);
  const worst = { residuals: new Float64Array(unitCount), gaps: new Float64Array(unitCount) };
  const speedUp = solver.createKernel && !isLiteral && !fullPrograms ? tuning.kernelSpeedUp : 1;
  const pool = await workers?.start(dataset, total / speedUp);
  try {
    const execute = createExecutor(dataset, options, advance, pool);
    for (const batch of isScreened ? passes.map((pass) => [pass]) : rounds) {
      const kept: number[][] = [];
      if (isScreened) await execute(screening(batch[0]!.job, unitCount, kept));
      const frontiers = kept
        .map((units) => Int32Array.from(units).sort())
        .map((units) => pool?.share(units) ?? units);
      await execute(assessing(batch, worst, fullPrograms, frontiers));
    }
  } finally {
    await pool?.close();
  }
  signal?.throwIfAborted();
  return Array.from(worst.residuals, (residual, unit) => ({
    residual,
    gap: solver.capabilities.duals ? worst.gaps[unit]! : null,
  }));
}

/** Set by the data alone, so that the outcome is the same for any number of workers. */
function* stretches(unitCount: number, size: number): Generator<{ from: number; to: number }> {
  for (let from = 0; from < unitCount; from += size) yield { from, to: Math.min(unitCount, from + size) };
}

function* screening(job: Job, unitCount: number, kept: number[][]): Generator<Assignment> {
  for (const { from, to } of stretches(unitCount, tuning.screeningStretch)) {
    yield {
      task: { stage: "screen", job, from, to },
      work: Math.floor(tuning.screeningWork * to) - Math.floor(tuning.screeningWork * from),
      deliver(outcome) {
        for (const [index, units] of (outcome as number[][]).entries()) {
          kept[index] ??= [];
          kept[index].push(...units);
        }
      },
    };
  }
}

/** Passes whose jobs differ only in their seed go together, as each is a good start for the next. */
function* series(passes: readonly Pass[]): Generator<Pass[]> {
  for (let first = 0; first < passes.length; ) {
    const ahead = passes.slice(first, first + tuning.drawsAtOnce);
    const other = ahead.findIndex(({ job }) => !("seed" in job));
    const together = other < 0 ? ahead : ahead.slice(0, Math.max(1, other));
    yield together;
    first += together.length;
  }
}

function* assessing(
  passes: readonly Pass[],
  worst: Pick<Assessed, "residuals" | "gaps">,
  fullPrograms: boolean,
  frontiers: readonly Int32Array[],
): Generator<Assignment> {
  const unitCount = worst.gaps.length;
  for (const together of series(passes)) {
    const jobs = together.map(({ job }) => job);
    const all = jobs.map(() => new Array<unknown>(unitCount));
    let waiting = unitCount;
    // Each task of a series makes all of its draws, so it takes more units.
    const share = Math.max(tuning.leastStretch, Math.ceil(unitCount / tuning.stretches));
    const size = jobs.length > 1 ? tuning.mostStretch : Math.min(tuning.mostStretch, share);
    for (const { from, to } of stretches(unitCount, size)) {
      yield {
        task: { stage: "assess", jobs, from, to, fullPrograms, frontiers },
        work: jobs.length * (to - from),
        deliver(outcome) {
          for (const [index, { units, results, residuals, gaps }] of (outcome as Assessed[]).entries()) {
            for (let place = 0; place < units.length; place++) {
              const unit = units[place]!;
              all[index]![unit] = results[place];
              worst.residuals[unit] = Math.max(worst.residuals[unit]!, residuals[place]!);
              worst.gaps[unit] = Math.max(worst.gaps[unit]!, gaps[place]!);
            }
          }
          waiting -= to - from;
          if (waiting === 0) for (const [index, { finish }] of together.entries()) finish(all[index]!);
        },
      };
    }
  }
}
