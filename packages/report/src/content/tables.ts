import type { Comparison, Result, Robustness } from "@interval-dea/analysis";
import type { Peer } from "@interval-dea/models";
import {
  type Aim,
  aimFields,
  hasPlans,
  hasSlackSides,
  isCrisp,
  type Plan,
  planner,
  slackOf,
  type Unit,
} from "./plans.js";
import { unitField } from "./scores.js";
import { ends, type Field, field, type Table, tabulate } from "./table.js";
import { formatValue } from "./wording.js";

/** One row for each part of each plan, as data tools like it. */
function partsOfPlans<Part>(
  result: Result,
  units: readonly Unit[],
  title: string,
  partsOf: (plan: Plan) => readonly Part[],
  fields: readonly Field<Part>[],
): Table {
  type Item = { readonly plan: Plan; readonly part: Part };
  const hasCorners = (result.model === "radial" || result.model === "sbm") && !isCrisp(result);
  const leading = [
    field<Item>("unit", "Unit", "text", ({ plan }) => plan.unit.name),
    ...(hasCorners ? [field<Item>("case", "Case", "text", ({ plan }) => plan.corner)] : []),
  ];
  const items = units
    .flatMap(planner(result))
    .flatMap((plan) => partsOf(plan).map((part) => ({ plan, part })));
  return tabulate(
    title,
    leading.length + 1,
    [...leading, ...fields.map((own) => ({ ...own, value: ({ part }: Item) => own.value(part) }))],
    items,
  );
}

const [variableField, ...changeFields] = aimFields as [Field<Aim>, ...Field<Aim>[]];

export function targetsTable(result: Result, units: readonly Unit[]): Table {
  const role = field<Aim>("role", "Role", "text", ({ variable }) => variable.role);
  return partsOfPlans(result, units, "Targets", ({ aims }) => aims, [variableField, role, ...changeFields]);
}

function slacksTable(result: Result, units: readonly Unit[]): Table {
  const side = field<Aim>("side", "Side", "text", ({ slackSide }) =>
    slackSide ? { lower: "sl", upper: "su" }[slackSide] : null,
  );
  const sides = hasSlackSides(result) ? [side] : [];
  return partsOfPlans(result, units, "Slacks", ({ aims }) => aims, [
    variableField,
    field("slack", "Slack", "amount", slackOf, ends),
    ...sides,
  ]);
}

export function peersTable(result: Result, units: readonly Unit[]): Table {
  const fields: Field<Peer>[] = [
    field("peer", "Peer", "text", ({ unit }) => unit),
    field("weight", "Weight", "score", ({ weight }) => weight),
  ];
  return partsOfPlans(result, units, "Peers", ({ peers }) => peers, fields);
}

/** Headed with role tags, so that the table can be read again as data. */
export function dataTable({ variables }: Result, units: readonly Unit[]): Table {
  const tags = { input: "(I)", output: "(O)", undesirable: "(OBad)" };
  const fields = variables.map(({ name, role }, k) =>
    field<Unit>(name, tags[role] + name, "amount", ({ values }) => values[k]!.observed, ends),
  );
  return tabulate("Data", 1, [unitField, ...fields], units);
}

export function rankChancesTable(
  { rankBands }: Robustness,
  units: readonly Robustness["units"][number][],
): Table {
  const fields = rankBands.map((band, b) =>
    field<Robustness["units"][number]>(
      `rank_${band.lower}`,
      `Rank ${formatValue(band, "count")}`,
      "share",
      ({ sampled }) => sampled?.rankChances[b] ?? null,
    ),
  );
  return tabulate("Rank chances", 1, [unitField, ...fields], units);
}

function correlationTable({ models, correlations }: Comparison): Table {
  const between = (a: string, b: string) =>
    a === b
      ? 1
      : (correlations.find(
          ({ first, second }) => (first === a && second === b) || (first === b && second === a),
        )?.spearman ?? null);
  const names = models.map(({ model }) => model as string);
  const fields = [
    field<string>("model", "Model", "text", (name) => name),
    ...names.map((other) => field<string>(other, other, "score", (name) => between(name, other))),
  ];
  return tabulate("Rank correlation", 1, fields, names, [
    "Spearman's coefficient: 1 for the same order, 0 for no relation, −1 for the reverse. Tied units share the mean of their places; a model that ties all units has no coefficient.",
  ]);
}

function measuringTable({ worthMeasuring }: Robustness): Table {
  const fields: Field<Robustness["worthMeasuring"][number]>[] = [
    field("variable", "Variable", "text", (gain) => gain.variable),
    field("narrowing", "Bounds narrow by", "score", (gain) => gain.narrowing),
    field("share", "Share of their width", "share", (gain) => gain.share),
    field("settled_units", "Verdicts settled", "count", (gain) => gain.settledUnits),
  ];
  return tabulate("Worth measuring better", 1, fields, worthMeasuring, [
    "What would change if one variable were known to be the midpoint of its range. The narrowing is exact, and is a mean over the units.",
  ]);
}

/** The small tables about a result as a whole. */
export function summaryTables(result: Result): Table[] {
  if (result.model === "comparison" && result.models.length > 1) return [correlationTable(result)];
  return result.model === "robustness" && result.worthMeasuring.length > 0 ? [measuringTable(result)] : [];
}

export function planTables(result: Result, units: readonly Unit[]): Table[] {
  return hasPlans(result) ? [targetsTable, slacksTable, peersTable].map((table) => table(result, units)) : [];
}
