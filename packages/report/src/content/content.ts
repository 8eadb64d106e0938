import type { Result } from "@interval-dea/analysis";
import { viewOf } from "../views/index.js";
import type { View } from "../views/view.js";
import { methodTable, subtitleOf } from "./method.js";
import { noPlans, type Plans } from "./plans.js";
import { type Fact, roleFacts, sourceFacts } from "./scope.js";
import { type Audience, field, type Table, tabulate, withoutDetails } from "./table.js";
import { totalsTable } from "./totals.js";
import { byRank, labelFields, type Unit, unitField } from "./units.js";
import { countOf } from "./wording.js";

/** What a result has to say, in no format yet. */
export interface Content {
  readonly view: View<Result>;
  readonly title: string;
  /** How many units there are, and the settings that shape the scores. */
  readonly subtitle: string;
  /** What is compared: the variables, the file and the rows. */
  readonly scope: readonly Fact[];
  /** Best first. */
  readonly ranked: readonly Unit[];
  readonly plans: Plans;
  /** What the verdicts mean. */
  meaning(): string[];
  keyFigures(): Fact[];
  findings(): string[];
  /** The ranking, with every column, for the given units in the given order. */
  scores(units: readonly Unit[], audience?: Audience): Table;
  /** The same with the columns that belong in a document to cite. */
  citedScores(units: readonly Unit[]): Table;
  /** The tables about the result as a whole. `isExact` keeps their figures unrounded. */
  summaries(isExact?: boolean): Table[];
  /** The tables with several rows for each of these units. */
  listings(units: readonly Unit[], withDetails?: boolean): Table[];
  method(): Table;
}

const rankField = field<Unit>("rank", "Rank", "count", (unit) => unit.rank);

export function contentOf(result: Result, title?: string): Content {
  const view = viewOf(result);
  const leading = view.hasManyRanks ? [unitField] : [rankField, unitField];
  const own = [...leading, ...view.fields(result)];
  const fields = [...own, ...labelFields(result.units, own)];
  const notes = view.notes(result);
  const plans = view.plans?.(result) ?? noPlans;
  const scores = (units: readonly Unit[], audience: Audience = "people") =>
    tabulate(
      view.hasManyRanks ? "Scores and ranks" : "Ranking",
      leading.length,
      fields.filter((column) => (column.audience ?? audience) === audience),
      units,
      notes,
    );
  const settings = `${countOf(result.units.length, "unit")}, ${subtitleOf(result, view)}`;
  return {
    view,
    title: title ?? view.title,
    subtitle: title === undefined ? settings : `${view.title}: ${settings}`,
    scope: [...roleFacts(result), ...sourceFacts(result)],
    ranked: byRank<Unit>(result.units),
    plans,
    meaning: () => view.meaning(result),
    keyFigures: () => view.keyFigures(result),
    findings: () => view.findings(result),
    scores,
    citedScores: (units) => (view.citesDetails ? scores(units) : withoutDetails(scores(units))),
    summaries: (isExact) =>
      [totalsTable(result, plans, isExact) ?? [], view.summaries?.(result) ?? []].flat(),
    listings: (units, withDetails) =>
      Object.entries(view.listings ?? {})
        .filter(
          ([name, tableOf]) => !view.lacks?.(result, name) && (withDetails || !tableOf(result, []).isDetail),
        )
        .map(([, tableOf]) => tableOf(result, units)),
    method: () => methodTable(result, view),
  };
}
