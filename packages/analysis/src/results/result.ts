import type { Interval } from "@interval-dea/interval";
import type {
  CornerCase,
  DataSource,
  EfficiencyClass,
  ModelName,
  ObservedValue,
  ReturnsToScale,
  ScoresByModel,
  Settings,
  Variable,
  Warning,
} from "@interval-dea/models";
import type { Bootstrap } from "./bootstrap.js";
import type { Groups, Productivity } from "./partitioned.js";

/** The worst relative figures among the programs that were solved for a unit. */
export interface Check {
  /** By how much a solution misses a constraint, as a share of that constraint's terms. */
  readonly residual: number;
  /** The optimality gap. Null if the backend reports no duals of its own. */
  readonly gap: number | null;
}

/** What every result says of a unit. */
export interface RankedUnit {
  /** As in the dataset. */
  readonly name: string;
  /** 1 is best. Scores within the tolerance share the better rank: 1, 2, 2, 4. */
  readonly rank: number;
  /** The columns that were kept for it, if any were. */
  readonly labels?: readonly { readonly column: string; readonly value: string }[];
  /** How closely its solutions passed their proofs. */
  readonly check: Check;
}

/** A result is plain data that survives JSON. Its units are in the order of the dataset. */
export interface ResultOf<Model extends string, Unit> extends Omit<Settings, "model"> {
  /** The version of this format. Later releases add fields, and keep these. */
  readonly schemaVersion: 1;
  /** The model that scored, or the kind of analysis. */
  readonly model: Model;
  /** The backend's name. */
  readonly solver: string;
  /** The version of interval-dea that computed it. */
  readonly version: string;
  /** SHA-256 of the names, roles and values, whatever file they came from. */
  readonly dataHash: string;
  /** How the data were read, if they come from a file. */
  readonly source?: DataSource;
  /** In the order of each unit's `values`. */
  readonly variables: readonly Variable[];
  /** In the order of the dataset. */
  readonly units: readonly (RankedUnit & Unit)[];
  /** What the reader should know of the data and the scores. */
  readonly warnings: readonly Warning[];
}

/** The result of `evaluate`. Its `model` tells which scores its units have. */
export type Evaluation<Model extends ModelName = ModelName> = {
  [Name in Model]: ResultOf<Name, ScoresByModel[Name]>;
}[Model];

/** One model's rank and scores for a unit, without its lists and cases. */
export type ModelScores = {
  [Name in ModelName]: { readonly model: Name; readonly rank: number } & {
    readonly [Field in keyof ScoresByModel[Name] as ScoresByModel[Name][Field] extends
      | readonly unknown[]
      | CornerCase
      ? never
      : Field]: ScoresByModel[Name][Field];
  };
}[ModelName];

/** What a comparison says of a unit. */
export interface ComparedUnit {
  /** In the order of the comparison's `models`. The unit's own `rank` is the first model's. */
  readonly scores: readonly ModelScores[];
  /** One for each variable. */
  readonly values: readonly ObservedValue[];
}

/** How far the rankings of two models agree. */
export interface Correlation {
  /** The one that comes earlier in the comparison's `models`. */
  readonly first: ModelName;
  /** The other. */
  readonly second: ModelName;
  /** Spearman's coefficient. Null if either model ranks all units equal. */
  readonly spearman: number | null;
}

/** The result of `compare`. */
export interface Comparison extends ResultOf<"comparison", ComparedUnit> {
  /** Each model with the returns to scale that it used, and its orientation if it has one. */
  readonly models: readonly {
    readonly model: ModelName;
    readonly rts: ReturnsToScale;
    readonly orientation?: Settings["orientation"];
  }[];
  /** One for each pair of models. */
  readonly correlations: readonly Correlation[];
}

/** Estimates from uniform, independent draws inside the intervals. */
export interface SampledFigures {
  /** The share of draws in which the unit is efficient. */
  readonly efficientChance: number;
  /** The Monte Carlo standard error of `efficientChance`. */
  readonly standardError: number;
  /** The 50th percentile of its ranks. */
  readonly medianRank: number;
  /** From the 5th to the 95th percentile. */
  readonly rankRange: Interval;
  /** One for each of the result's `rankBands`. */
  readonly rankChances: readonly number[];
}

/** The unit's `rank` is that of the paper's model, which is the ranking under question. */
export interface RobustUnit {
  /** The least and greatest inefficiency over all values in the intervals. */
  readonly inefficiency: Interval;
  /** For which values in the intervals its inefficiency is 0. */
  readonly efficiencyClass: EfficiencyClass;
  /** Null if nothing was sampled. */
  readonly sampled: SampledFigures | null;
  /** One for each variable. */
  readonly values: readonly ObservedValue[];
}

/** What would change if one variable were known to be its midpoint. */
export interface MeasuringGain {
  /** Its name. */
  readonly variable: string;
  /** By how much the inefficiency bounds would narrow, as a mean over the units. */
  readonly narrowing: number;
  /** That, as a share of their mean width now. */
  readonly share: number;
  /** How many `possibly` efficient units would become `always` or `never`. */
  readonly settledUnits: number;
}

/** The result of `robustness`. */
export interface Robustness extends ResultOf<"robustness", RobustUnit> {
  /** How many draws were made: 0 for data without intervals. */
  readonly samples: number;
  /** The seed of the draws. */
  readonly seed: number;
  /** Single ranks up to 100 units, and 20 bands of ranks beyond. */
  readonly rankBands: readonly Interval[];
  /** The variables that have ranges, greatest gain first. */
  readonly worthMeasuring: readonly MeasuringGain[];
}

/** Whatever an analysis gives. Its `model` tells which kind it is. */
export type Result = Evaluation | Comparison | Robustness | Bootstrap | Groups | Productivity;
