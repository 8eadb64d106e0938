import type { Result } from "@interval-dea/analysis";
import type { Multipliers, RadialScores } from "@interval-dea/models";
import { type Corner, caseAt } from "./plans.js";
import { type Field, field, type Table, tabulate } from "./table.js";
import { isCrisp } from "./units.js";

type Weighed = RadialScores & { readonly name: string };

interface Weighing extends Multipliers {
  readonly name: string;
  readonly corner: Corner;
}

const notUnique = "Other weights may give the same score; for an efficient unit they nearly always do.";

const idleSideNote =
  "Where all of one side shows 0%, that side has no weight: the unit's score does not rest on it.";

function weighings(
  result: Result,
  units: readonly Weighed[],
): { items: Weighing[]; leading: Field<Weighing>[] } {
  const corners: readonly Corner[] = isCrisp(result) ? ["best"] : ["best", "worst"];
  return {
    items: units.flatMap((unit) =>
      corners.map((corner) => ({ ...caseAt(unit, corner).multipliers!, name: unit.name, corner })),
    ),
    leading: [
      field("unit", "Unit", "text", ({ name }) => name),
      ...(corners.length > 1 ? [field<Weighing>("case", "Case", "text", ({ corner }) => corner)] : []),
    ],
  };
}

/** One row for each variable of each case. */
export function multipliersTable(result: Result, units: readonly Weighed[]): Table {
  type Item = Weighing & { readonly k: number };
  const { items, leading } = weighings(result, units);
  const fields: Field<Item>[] = [
    ...leading,
    field("variable", "Variable", "text", ({ k }) => result.variables[k]!.name),
    field("role", "Role", "text", ({ k }) => result.variables[k]!.role),
    field("weight", "Weight", "amount", ({ weights, k }) => weights[k]!),
    field("share", "Share", "share", ({ shares, k }) => shares[k]!),
    field("constant", "Constant", "amount", ({ constant }) => constant),
  ];
  const rows = items.flatMap((item) => result.variables.map((_, k) => ({ ...item, k })));
  return { ...tabulate("Multipliers", leading.length + 1, fields, rows), isDetail: true };
}

/** One row for each case. */
export function sharesTable(result: Result, units: readonly Weighed[]): Table {
  const { items, leading } = weighings(result, units);
  const fields = result.variables.map(({ name }, k) =>
    field<Weighing>(`share_${name}`, name, "share", ({ shares }) => shares[k]!),
  );
  const hasIdleSide = ({ shares }: Weighing) => shares.reduce((sum, share) => sum + share) < 1.5;
  return tabulate("What each score rests on", 1, [...leading, ...fields], items, [
    `Each variable's share of the unit's weighted inputs, undesirable outputs included, or of its weighted outputs, under the weights that suit the unit best. ${notUnique}`,
    ...(items.some(hasIdleSide) ? [idleSideNote] : []),
  ]);
}
