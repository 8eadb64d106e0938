import type { Interval } from "@interval-dea/interval";
import type {
  EfficiencyClass,
  ModelName,
  ObservedValue,
  ReturnsToScale,
  ScoresByModel,
  Settings,
  Variable,
  Warning,
} from "@interval-dea/models";

/** The worst relative figures among the programs that were solved for a unit. */
export interface Check {
  readonly residual: number;
  /** The optimality gap. Null if the backend reports no duals of its own. */
  readonly gap: number | null;
}

export interface RankedUnit {
  readonly name: string;
  /** 1 is best. Scores within the tolerance share the better rank: 1, 2, 2, 4. */
  readonly rank: number;
  readonly check: Check;
}

/** A result is plain data that survives JSON. Its units are in the order of the dataset. */
export interface ResultOf<Model extends string, Unit> extends Omit<Settings, "model"> {
  readonly schemaVersion: 1;
  readonly model: Model;
  readonly solver: string;
  /** The version of interval-dea that computed it. */
  readonly version: string;
  /** SHA-256 of the names, roles and values, whatever file they came from. */
  readonly dataHash: string;
  readonly variables: readonly Variable[];
  readonly units: readonly (RankedUnit & Unit)[];
  readonly warnings: readonly Warning[];
}

export type Evaluation<Model extends ModelName = ModelName> = {
  [Name in Model]: ResultOf<Name, ScoresByModel[Name]>;
}[Model];

/** One model's rank and scores for a unit, without its peers and targets. */
export type ModelScores = {
  [Name in ModelName]: { readonly model: Name; readonly rank: number } & Omit<
    ScoresByModel[Name],
    "peers" | "values" | "bestCase" | "worstCase"
  >;
}[ModelName];

export interface ComparedUnit {
  /** In the order of the comparison's `models`. The unit's own `rank` is the first model's. */
  readonly scores: readonly ModelScores[];
  readonly values: readonly ObservedValue[];
}

export interface Correlation {
  readonly first: ModelName;
  readonly second: ModelName;
  /** Spearman's coefficient. Null if either model ranks all units equal. */
  readonly spearman: number | null;
}

export interface Comparison extends ResultOf<"comparison", ComparedUnit> {
  readonly models: readonly { readonly model: ModelName; readonly rts: ReturnsToScale }[];
  readonly correlations: readonly Correlation[];
}

/** Estimates from uniform, independent draws inside the intervals. */
export interface SampledFigures {
  readonly efficientChance: number;
  /** The Monte Carlo standard error of `efficientChance`. */
  readonly standardError: number;
  readonly medianRank: number;
  /** From the 5th to the 95th percentile. */
  readonly rankRange: Interval;
  /** One for each of the result's `rankBands`. */
  readonly rankChances: readonly number[];
}

/** The unit's `rank` is the enhanced model's, which is the ranking under question. */
export interface RobustUnit {
  /** The least and greatest inefficiency over all values in the intervals. */
  readonly inefficiency: Interval;
  readonly efficiencyClass: EfficiencyClass;
  /** Null if nothing was sampled. */
  readonly sampled: SampledFigures | null;
  readonly values: readonly ObservedValue[];
}

/** What would change if one variable were known to be its midpoint. */
export interface MeasuringGain {
  readonly variable: string;
  /** By how much the inefficiency bounds would narrow, as a mean over the units. */
  readonly narrowing: number;
  /** That, as a share of their mean width now. */
  readonly share: number;
  /** How many `possibly` efficient units would become `always` or `never`. */
  readonly settledUnits: number;
}

export interface Robustness extends ResultOf<"robustness", RobustUnit> {
  /** How many draws were made: 0 for data without intervals. */
  readonly samples: number;
  readonly seed: number;
  /** Single ranks up to 100 units, and 20 bands of ranks beyond. */
  readonly rankBands: readonly Interval[];
  /** The variables that have ranges, greatest gain first. */
  readonly worthMeasuring: readonly MeasuringGain[];
}

export type Result = Evaluation | Comparison | Robustness;
