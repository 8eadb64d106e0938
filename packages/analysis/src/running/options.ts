import type { Solver } from "@interval-dea/ir";
import type { Dataset } from "@interval-dea/models";

/** In steps of about one unit's work. `total` is fixed for a run. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** Threads that run tasks. What a task holds is private to this package. */
export interface WorkerPool {
  readonly size: number;
  run(task: unknown): Promise<unknown>;
  /** A copy that all threads read in place. */
  share(values: Int32Array): Int32Array;
  close(): Promise<void>;
}

/** Made by `workerThreads` of `@interval-dea/analysis/node`; not meant to be implemented elsewhere. */
export interface Workers {
  /** No pool, if the work is too little to gain from one. */
  start(dataset: Dataset, total: number): Promise<WorkerPool | undefined>;
}

export interface RunOptions {
  readonly solver: Solver;
  readonly onProgress?: (progress: Progress) => void;
  /** Cancels the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly workers?: Workers;
  /** Solves each program over all units at once, not by column generation: the same optima, more slowly. */
  readonly fullPrograms?: boolean;
}
