import type { Interval } from "@interval-dea/interval";

/** A unit to learn from. */
export interface Peer {
  /** Its name. */
  readonly unit: string;
  /** Its weight λ in the target. */
  readonly weight: number;
}

/** One variable of one unit. */
export interface ObservedValue {
  /** As the data have it. A plain number has equal ends. */
  readonly observed: Interval;
}

/** One variable of one unit, with what the unit should aim for. */
export interface TargetValue extends ObservedValue {
  /** The mix of the unit's peers. */
  readonly target: Interval;
  /** The gH-difference between the observed value and the target. */
  readonly slack: Interval;
  /** Whether the slack is the paper's sl (`lower`) or su (`upper`). Null where there is none. */
  readonly slackSide: "lower" | "upper" | null;
}

/** What the models that mix whole intervals say of a unit, besides its scores. */
export interface IntervalPlan {
  /** Whether no mix of units is as good at both ends of every interval, and better at one. */
  readonly efficient: boolean;
  /** The efficient units whose mix is its target, heaviest first. An efficient unit is its own only peer. */
  readonly peers: readonly Peer[];
  /** One for each variable. */
  readonly values: readonly TargetValue[];
}

/** Whether a unit is efficient for all, some or none of the values that the intervals allow. */
export type EfficiencyClass = "always" | "possibly" | "never";

/** An interval whose end is null where no finite score exists. */
export interface OpenInterval {
  /** The least value. */
  readonly lower: number | null;
  /** The greatest value. */
  readonly upper: number | null;
}

/** Peers and targets with every unit at one corner of its intervals. */
export interface CornerCase {
  /** The units whose mix is the target, heaviest first. */
  readonly peers: readonly Peer[];
  /** The unit's own values at its corner, one for each variable. */
  readonly observed: readonly number[];
  /** What it should aim for, one for each variable. */
  readonly targets: readonly number[];
}

/** A case of a model that first scales. Results that the first release saved lack the fields that are optional. */
export interface ScaledCase extends CornerCase {
  /** For each variable, what is left to cut or gain after the scaling. Never below 0. */
  readonly slacks?: readonly number[];
  /** Nothing can be scaled, yet some slack is not 0: a mix of units is as good in everything, and better in something. */
  readonly weaklyEfficient?: boolean;
}

/** The scores of a model for plain numbers, as their exact range over all values in the intervals. */
export interface BoundedScores<Case extends CornerCase = CornerCase> {
  /** At most 1, and less is worse. */
  readonly efficiency: Interval;
  /** The same with the unit left out of the mix, so that an efficient one can pass 1. */
  readonly superEfficiency: OpenInterval;
  /** For which values in the intervals its efficiency is 1. */
  readonly efficiencyClass: EfficiencyClass;
  /** The unit at its best and all others at their worst, which gives the upper ends. */
  readonly bestCase: Case;
  /** The unit at its worst and all others at their best, which gives the lower ends. */
  readonly worstCase: Case;
  /** One for each variable. */
  readonly values: readonly ObservedValue[];
}

/** A ratio of scores. Its true value lies between the ends, but they may not be reached. */
export interface DerivedFigure extends Interval {
  /** Its value with all data at their midpoints. */
  readonly central: number;
}
