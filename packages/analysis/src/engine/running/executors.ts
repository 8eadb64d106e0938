import type { Solver } from "@interval-dea/ir";
import type { Dataset } from "@interval-dea/models";
import type { WorkerPool } from "./options.js";
import { createTaskRunner, type Task, type TaskOutcome } from "./tasks.js";

export interface Assignment {
  readonly task: Task;
  /** What the task counts for in the progress of the run. */
  readonly work: number;
  deliver(outcome: TaskOutcome): void;
}

/** Works through assignments, and resolves when all are delivered. */
export type Executor = (assignments: IterableIterator<Assignment>) => Promise<void>;

export function onThisThread(
  dataset: Dataset,
  solver: Solver,
  advance: (work: number) => void,
  signal?: AbortSignal,
): Executor {
  const runTask = createTaskRunner(dataset, solver);
  let lastPause = performance.now();
  function pauseIfDue(): Promise<void> | undefined {
    signal?.throwIfAborted();
    if (performance.now() - lastPause < 50) return undefined;
    lastPause = performance.now();
    // Solving never waits, so without a pause no timer or message, and no cancelling, would get through.
    return new Promise((resume) => setTimeout(resume));
  }
  function afterAssessing(): Promise<void> | undefined {
    advance(1);
    return pauseIfDue();
  }
  return async (assignments) => {
    for (const { task, work, deliver } of assignments) {
      deliver(await runTask(task, task.stage === "assess" ? afterAssessing : pauseIfDue));
      if (task.stage === "screen") advance(work);
    }
  };
}

export function onPool(pool: WorkerPool, advance: (work: number) => void, signal?: AbortSignal): Executor {
  return async (assignments) => {
    signal?.throwIfAborted();
    let isOver = false;
    async function feed(): Promise<void> {
      for (const { task, work, deliver } of assignments) {
        const outcome = (await pool.run(task)) as TaskOutcome;
        if (isOver) return;
        deliver(outcome);
        advance(work);
      }
    }
    let onAbort = () => {};
    const aborted = new Promise<never>((_, reject) => {
      onAbort = () => reject(signal?.reason);
    });
    signal?.addEventListener("abort", onAbort);
    try {
      // Two feeders a thread keep a task waiting for each.
      await Promise.race([aborted, Promise.all(Array.from({ length: 2 * pool.size }, feed))]);
    } finally {
      isOver = true;
      signal?.removeEventListener("abort", onAbort);
    }
  };
}
