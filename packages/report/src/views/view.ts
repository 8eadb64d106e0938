import type { Evaluation, ModelScores, RankedUnit, ResultOf } from "@interval-dea/analysis";
import type { Interval } from "@interval-dea/interval";
import type { ModelName, Settings } from "@interval-dea/models";
import type { Chart, ChartOptions } from "../charts/chart.js";
import type { Verdict } from "../content/findings.js";
import type { Plans } from "../content/plans.js";
import type { Fact } from "../content/scope.js";
import type { Field, Table } from "../content/table.js";
import type { CsvTable } from "../refusal.js";
import type { Shape } from "../saved/schema-parts.js";

// A view is handed these modules, and imports only their types: they are slow to load, and few runs need them.
export type ChartKit = typeof import("../charts/kit.js");
export type SchemaKit = typeof import("../saved/schema-parts.js");

type AnyResult = ResultOf<string, unknown>;

export type UnitOf<Kind extends AnyResult> = Kind["units"][number];

/** How one kind of result reads. Formats, charts and the schema ask this, and know no model by its name. */
export interface View<Kind extends AnyResult> {
  readonly title: string;
  /** What to cite. */
  sources(result: Kind): readonly string[];
  /** The ranking's columns after the rank and the name. */
  fields(result: Kind): readonly Field<UnitOf<Kind>>[];
  /** What those columns mean. */
  notes(result: Kind): string[];
  /** What its verdicts mean, for a reader who does not know the method. */
  meaning(result: Kind): string[];
  keyFigures(result: Kind): Fact[];
  /** What the result says, in a few plain sentences. */
  findings(result: Kind): string[];
  /** What each unit should aim for, if the result tells. */
  plans?(result: Kind): Plans;
  /** Small tables about the result as a whole. */
  summaries?(result: Kind): Table[];
  /** The name under which CSV gives the first of them. */
  readonly summaryName?: CsvTable;
  /** Tables with several rows for each of the given units, by their names in CSV. They follow the ranking. */
  readonly listings?: Readonly<
    Partial<Record<CsvTable, (result: Kind, units: readonly UnitOf<Kind>[]) => Table>>
  >;
  /** Whether a result that an earlier release saved lacks what one of those needs. */
  lacks?(result: Kind, table: string): boolean;
  /** Tables too large for any format but a workbook. */
  sheets?(result: Kind): Table[];
  /** Lines of the method table that take the place of an option's own, by its name. Null leaves a line out. */
  method?(result: Kind): Readonly<Record<string, string | null>>;
  /** The same for the line under the title. */
  phrases?(result: Kind): Readonly<Record<string, string>>;

  /** Its charts, the most telling first. */
  charts(kit: ChartKit): ((result: Kind, options?: ChartOptions) => Chart | null)[];
  /** What colours a unit. `isGraded` says that on intervals it can be `possibly`. */
  readonly verdict?: {
    readonly isGraded: boolean;
    /** What the colours stand for, if not for efficiency. */
    readonly labels?: Readonly<Partial<Record<Verdict, string>>>;
    of(unit: UnitOf<Kind>, result: Kind): Verdict;
  };
  /** For the ranking chart: how far a unit is ahead (above 0) or behind. */
  readonly lead?: { readonly label: string; readonly canBeAhead: boolean; of(unit: UnitOf<Kind>): number };
  /** For the chart of score ranges, which marks the score `benchmark`. */
  readonly range?: {
    readonly label: string;
    readonly benchmark: number;
    /** What a ratio of scores is called. Its scale need not start at 0, and its ends are only bounds. */
    readonly ratioName?: string;
    /** What the ends are, if they are neither exact nor bounds on a ratio. */
    readonly endsNote?: string;
    of(unit: UnitOf<Kind>): Interval | null;
  };

  /** Its frontier is a staircase through real units, not a line of their mixes. */
  readonly hasStepFrontier?: boolean;
  /** Each model has a rank of its own among the fields, so the ranking has none, and is wide. */
  readonly hasManyRanks?: boolean;
  /** Its findings are long, and read better one to a line. */
  readonly listsFindings?: boolean;
  /** Its columns of detail belong in documents that are cited. */
  readonly citesDetails?: boolean;

  /** The fields that it adds to those of every result, and to those of every unit. */
  schema(kit: SchemaKit): {
    readonly result: Shape<Omit<Kind, keyof ResultOf<string, unknown>>>;
    readonly unit: Shape<Omit<UnitOf<Kind>, keyof RankedUnit>>;
  };
  /** A unit's lists, besides `values`, that need one entry for each variable. */
  listsByVariable?(unit: UnitOf<Kind>): readonly (readonly unknown[])[];
  /** Where a saved result contradicts itself in a way that no schema can tell. */
  mismatch?(result: Kind): string | undefined;
}

/** A model's scores for a unit, as a comparison keeps them. */
export type Figures<Name extends ModelName> = Omit<Extract<ModelScores, { model: Name }>, "model" | "rank">;

/** The view of a model's result, which also says how the model shows in a comparison. */
export interface ModelView<Name extends ModelName> extends View<Evaluation<Name>> {
  sources(settings: Omit<Settings, "model">): readonly string[];
  /** How its efficiency reads in groups and periods, if it has one. */
  readonly rated?: {
    /** What the efficiency is. */
    readonly note: string;
    /** It is one number even on ranges, and so says nothing of what is certain. */
    readonly isOneNumber?: boolean;
    /** The index's own name and source, if it is not Malmquist's. */
    readonly index?: { readonly name: string; readonly source: string };
  };
  readonly compared: {
    readonly fields: readonly Field<Figures<Name>>[];
    /** The keys of the fields that stand for the model, with their short names. */
    readonly headlines: Readonly<Record<string, string>>;
    /** How to read those fields. */
    readonly note: string;
    keyFigures(units: readonly Figures<Name>[], isPlain: boolean): Fact[];
    schema(kit: SchemaKit): Shape<Figures<Name>>;
  };
}
