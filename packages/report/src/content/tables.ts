import type { Result } from "@interval-dea/analysis";
import type { Peer } from "@interval-dea/models";
import { type Aim, aimFields, type Plan, type Plans, slackOf } from "./plans.js";
import { ends, type Field, field, type Table, tabulate } from "./table.js";
import { labelFields, type Unit, unitField } from "./units.js";

/** One row for each part of each plan, as data tools like it. */
function partsOfPlans<Part>(
  plans: Plans,
  units: readonly Unit[],
  title: string,
  partsOf: (plan: Plan) => readonly Part[],
  fields: readonly Field<Part>[],
): Table {
  type Item = { readonly plan: Plan; readonly part: Part };
  const leading = [
    field<Item>("unit", "Unit", "text", ({ plan }) => plan.unit.name),
    ...(plans.hasCorners ? [field<Item>("case", "Case", "text", ({ plan }) => plan.corner)] : []),
  ];
  const items = units.flatMap(plans.of).flatMap((plan) => partsOf(plan).map((part) => ({ plan, part })));
  const own = [...leading, ...fields.map((one) => ({ ...one, value: ({ part }: Item) => one.value(part) }))];
  const labels = labelFields(units, own).map((one) => ({
    ...one,
    value: ({ plan }: Item) => one.value(plan.unit),
  }));
  return tabulate(title, leading.length + 1, [...own, ...labels], items);
}

const [variableField, ...changeFields] = aimFields as [Field<Aim>, ...Field<Aim>[]];

export function targetsTable(plans: Plans, units: readonly Unit[]): Table {
  const role = field<Aim>("role", "Role", "text", ({ variable }) => variable.role);
  return partsOfPlans(plans, units, "Targets", ({ aims }) => aims, [variableField, role, ...changeFields]);
}

export function slacksTable(plans: Plans, units: readonly Unit[]): Table {
  const side = field<Aim>("side", "Side", "text", ({ slackSide }) =>
    slackSide ? { lower: "sl", upper: "su" }[slackSide] : null,
  );
  const sides = plans.hasSlackSides ? [side] : [];
  return partsOfPlans(plans, units, "Slacks", ({ aims }) => aims, [
    variableField,
    field("slack", "Slack", "amount", slackOf, ends),
    ...sides,
  ]);
}

export function peersTable(plans: Plans, units: readonly Unit[]): Table {
  const fields: Field<Peer>[] = [
    field("peer", "Peer", "text", ({ unit }) => unit),
    field("weight", "Weight", "score", ({ weight }) => weight),
  ];
  return partsOfPlans(plans, units, "Peers", ({ peers }) => peers, fields);
}

/** Headed with role tags, so that the table can be read again as data. */
export function dataTable({ variables }: Result, units: readonly Unit[]): Table {
  const tags = { input: "(I)", output: "(O)", undesirable: "(OBad)" };
  const fields = variables.map(({ name, role }, k) =>
    field<Unit>(name, tags[role] + name, "amount", ({ values }) => values[k]!.observed, ends),
  );
  return tabulate("Data", 1, [unitField, ...fields, ...labelFields(units)], units);
}
