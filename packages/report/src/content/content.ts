import type { Result } from "@interval-dea/analysis";
import { viewOf } from "../views/index.js";
import type { View } from "../views/view.js";
import { methodTable, subtitleOf } from "./method.js";
import { noPlans, type Plans } from "./plans.js";
import { field, type Table, tabulate, withoutDetails } from "./table.js";
import { byRank, labelFields, type Unit, unitField } from "./units.js";

/** What a result has to say, in no format yet. */
export interface Content {
  readonly view: View<Result>;
  readonly subtitle: string;
  /** Best first. */
  readonly ranked: readonly Unit[];
  readonly plans: Plans;
  findings(): string[];
  /** The ranking, with every column, for the given units in the given order. */
  scores(units: readonly Unit[]): Table;
  /** The same with the columns that belong in a document to cite. */
  citedScores(units: readonly Unit[]): Table;
  summaries(): Table[];
  method(): Table;
}

const rankField = field<Unit>("rank", "Rank", "count", (unit) => unit.rank);

export function contentOf(result: Result): Content {
  const view = viewOf(result);
  const leading = view.hasManyRanks ? [unitField] : [rankField, unitField];
  const own = [...leading, ...view.fields(result)];
  const fields = [...own, ...labelFields(result.units, own)];
  const notes = view.notes(result);
  const scores = (units: readonly Unit[]) =>
    tabulate(view.hasManyRanks ? "Scores and ranks" : "Ranking", leading.length, fields, units, notes);
  return {
    view,
    subtitle: subtitleOf(result, view),
    ranked: byRank<Unit>(result.units),
    plans: view.plans?.(result) ?? noPlans,
    findings: () => view.findings(result),
    scores,
    citedScores: (units) => (view.citesDetails ? scores(units) : withoutDetails(scores(units))),
    summaries: () => view.summaries?.(result) ?? [],
    method: () => methodTable(result, view),
  };
}
