import type { Solver } from "@interval-dea/ir";
import type { Dataset, Settings } from "@interval-dea/models";
import {
  type Assessor,
  createModel,
  endSpace,
  likenessOrder,
  quote,
  robustnessModel,
  type Space,
} from "@interval-dea/models/internal";
import { drawValues } from "../draws.js";
import { type RatingJob, ratingAssessor } from "../rating.js";
import { someCandidates } from "../solving/candidates.js";
import type { Shortlist } from "../solving/pricing.js";
import { screen } from "../solving/screening.js";
import { type Checked, createStepRunner } from "../solving/step-runner.js";

/** One pass over all units, as plain data that can be sent to a thread. */
export type Job = { readonly settings: Settings } & (
  | { readonly kind: "model" }
  | { readonly kind: "bounds"; readonly knownVariable?: number }
  | { readonly kind: "draw"; readonly seed: number }
  | RatingJob
);

/** A stretch of a job. Its outcome depends on nothing else, so it is the same on any thread. */
interface Stretch {
  readonly job: Job;
  readonly from: number;
  readonly to: number;
}

/** Gives, for each of the job's reference sets, the units of the stretch that may be on its frontier. */
export interface ScreeningTask extends Stretch {
  readonly stage: "screen";
}

/** Gives an `Assessed` for each unit of the stretch. */
export interface AssessingTask extends Stretch {
  readonly stage: "assess";
  readonly fullPrograms: boolean;
  /** What screening left of each reference set, if the job was screened. */
  readonly frontiers: readonly Int32Array[];
}

export type Task = ScreeningTask | AssessingTask;

export interface Assessed<Assessment = unknown> extends Checked<Assessment> {
  readonly unit: number;
}

export type TaskOutcome = Assessed[] | number[][];

/** `afterUnit` is called about once for each unit, and may pause the task or end it by throwing. */
export type TaskRunner = (task: Task, afterUnit?: () => Promise<void> | undefined) => Promise<TaskOutcome>;

interface Prepared {
  readonly key: string;
  readonly assessor: Assessor<unknown>;
  readonly order: Int32Array;
  readonly shortlists: Map<Space, Shortlist>;
}

export function createTaskRunner(dataset: Dataset, solver: Solver): TaskRunner {
  const byLikeness = likenessOrder(endSpace(dataset));
  let prepared: Prepared | undefined;
  return async (task, afterUnit) => {
    const key = JSON.stringify(task.job);
    if (prepared?.key !== key) {
      const assessor = assessorOf(dataset, task.job);
      const { sectionOf } = assessor;
      const order = sectionOf ? byLikeness.toSorted((a, b) => sectionOf(a) - sectionOf(b)) : byLikeness;
      prepared = { key, assessor, order, shortlists: new Map() };
    }
    const { assessor, order, shortlists } = prepared;
    const units = order.subarray(task.from, task.to);
    if (task.stage === "screen") {
      const kept: number[][] = [];
      for (const space of assessor.references) kept.push(await screen(solver, space, units, afterUnit));
      return kept;
    }
    for (const [index, frontier] of task.frontiers.entries()) {
      const space = assessor.references[index]!;
      if (!shortlists.has(space))
        shortlists.set(space, { ...someCandidates(space, frontier), holdsFrontier: true });
    }
    const { run, hasBeenPeer } = createStepRunner(solver, { fullPrograms: task.fullPrograms, shortlists });
    const assessed: Assessed[] = [];
    for (const unit of units) {
      const { result, check } = await run(
        assessor.assess(unit, hasBeenPeer(unit)),
        `the unit ${quote(dataset.units[unit]!)}`,
      );
      assessed.push({ unit, result, check });
      await afterUnit?.();
    }
    return assessed;
  };
}

function assessorOf(dataset: Dataset, job: Job): Assessor<unknown> {
  switch (job.kind) {
    case "model":
      return createModel(dataset, job.settings);
    case "bounds":
      return robustnessModel(dataset, job.settings).bounds(job.knownVariable);
    case "rating":
      return ratingAssessor(dataset, job);
    case "draw":
      return robustnessModel(dataset, job.settings).draw(drawValues(dataset, job.seed));
  }
}
