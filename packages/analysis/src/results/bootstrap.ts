import type { Interval } from "@interval-dea/interval";
import type { ObservedValue } from "@interval-dea/models";
import type { ResultOf } from "./result.js";

/** What the bootstrap says of a unit. All its figures lie in (0, 1], and its `rank` is by `biasCorrected`. */
export interface BootstrapUnit {
  /** Its radial score, with all data at their midpoints. */
  readonly efficiency: number;
  /** The same, less what it gains from best practice that the sample misses. */
  readonly biasCorrected: number;
  /** The interval for its true score, at the result's `level`. */
  readonly confidence: Interval;
  /** One for each variable. */
  readonly values: readonly ObservedValue[];
}

/** The result of `bootstrap`. */
export interface Bootstrap extends ResultOf<"bootstrap", BootstrapUnit> {
  /** How many replicates there were. */
  readonly samples: number;
  /** Their seed. */
  readonly seed: number;
  /** The confidence level, such as 0.95. */
  readonly level: number;
  /** The bandwidth that smoothed the distances. */
  readonly bandwidth: number;
}
