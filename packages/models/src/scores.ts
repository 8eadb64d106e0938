import type { Interval } from "@interval-dea/interval";

/** A unit to learn from, with its weight λ in the target. */
export interface Peer {
  readonly unit: string;
  readonly weight: number;
}

export interface ObservedValue {
  readonly observed: Interval;
}

export interface TargetValue extends ObservedValue {
  readonly target: Interval;
  /** The gH-difference between the observed value and the target. */
  readonly slack: Interval;
  /** Whether the slack is the paper's sl (`lower`) or su (`upper`). Null where there is none. */
  readonly slackSide: "lower" | "upper" | null;
}

export interface EnhancedScores {
  readonly efficient: boolean;
  /** EI: exactly 0 for an efficient unit, and greater the more there is to gain. */
  readonly inefficiency: number;
  /** SEI: how far an efficient unit stands out from the others. Null for an inefficient one. */
  readonly superInefficiency: number | null;
  readonly sbm: number | null;
  readonly superSbm: number | null;
  readonly averagedSbm: number | null;
  readonly peers: readonly Peer[];
  readonly values: readonly TargetValue[];
}

export interface TwoPhaseScores {
  readonly efficient: boolean;
  /** I */
  readonly phaseOne: number;
  /** H */
  readonly phaseTwo: number;
  readonly peers: readonly Peer[];
  readonly values: readonly TargetValue[];
}

/** Whether a unit is efficient for all, some or none of the values that the intervals allow. */
export type EfficiencyClass = "always" | "possibly" | "never";

/** An interval whose end is null where no finite score exists. */
export interface OpenInterval {
  readonly lower: number | null;
  readonly upper: number | null;
}

/** Peers and targets with every unit at one corner of its intervals. */
export interface CornerCase {
  readonly peers: readonly Peer[];
  /** The unit's own values at its corner. */
  readonly observed: readonly number[];
  readonly targets: readonly number[];
}

/** The scores of `radial` and `sbm`. */
export interface BoundedScores {
  readonly efficiency: Interval;
  readonly superEfficiency: OpenInterval;
  readonly efficiencyClass: EfficiencyClass;
  /** The unit at its best and all others at their worst, which gives the upper ends. */
  readonly bestCase: CornerCase;
  readonly worstCase: CornerCase;
  readonly values: readonly ObservedValue[];
}

export interface DoubleFrontierScores {
  readonly efficiency: Interval;
  readonly optimistic: Interval;
  readonly pessimistic: Interval;
  readonly values: readonly ObservedValue[];
}

export interface ScoresByModel {
  readonly enhanced: EnhancedScores;
  readonly "two-phase": TwoPhaseScores;
  readonly radial: BoundedScores;
  readonly sbm: BoundedScores;
  readonly "double-frontier": DoubleFrontierScores;
}
