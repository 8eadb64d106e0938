import { type Dataset, InputError } from "@interval-dea/models";
import { tuning } from "../tuning.js";
import { type Assignment, onPool, onThisThread } from "./executors.js";
import type { RunOptions } from "./options.js";
import type { Assessed, Job } from "./tasks.js";

/** A job, and what to do with its assessments, which come in the order of the dataset. */
export interface Pass {
  readonly job: Job;
  finish(assessed: readonly Assessed[]): void;
}

/** Runs each pass over all units, here or on workers. Passes may finish in any order. */
export async function runPasses(
  dataset: Dataset,
  passes: readonly Pass[],
  options: RunOptions,
): Promise<void> {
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
  const pool = await workers?.start(dataset, total);
  try {
    const execute = pool ? onPool(pool, advance, signal) : onThisThread(dataset, solver, advance, signal);
    for (const batch of isScreened ? passes.map((pass) => [pass]) : [passes]) {
      const kept: number[][] = [];
      if (isScreened) await execute(screening(batch[0]!.job, unitCount, kept));
      const frontiers = kept
        .map((units) => Int32Array.from(units).sort())
        .map((units) => pool?.share(units) ?? units);
      await execute(assessing(batch, unitCount, fullPrograms, frontiers));
    }
  } finally {
    await pool?.close();
  }
  signal?.throwIfAborted();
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

function* assessing(
  passes: readonly Pass[],
  unitCount: number,
  fullPrograms: boolean,
  frontiers: readonly Int32Array[],
): Generator<Assignment> {
  for (const { job, finish } of passes) {
    const all = new Array<Assessed>(unitCount);
    let waiting = unitCount;
    for (const { from, to } of stretches(
      unitCount,
      Math.min(500, Math.max(100, Math.ceil(unitCount / 40))),
    )) {
      yield {
        task: { stage: "assess", job, from, to, fullPrograms, frontiers },
        work: to - from,
        deliver(outcome) {
          for (const assessed of outcome as Assessed[]) all[assessed.unit] = assessed;
          waiting -= to - from;
          if (waiting === 0) finish(all);
        },
      };
    }
  }
}
