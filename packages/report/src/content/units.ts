import type { Result } from "@interval-dea/analysis";
import { type Column, type Field, field } from "./table.js";

export type Unit = Result["units"][number];

export const unitField = field<Unit>("unit", "Unit", "text", ({ name }) => name);

/** The columns that were kept from the data. A key gives way to the table's own, which `taken` lists. */
export function labelFields(units: readonly Unit[], taken: readonly Column[] = []): Field<Unit>[] {
  const isTaken = (column: string) =>
    taken.some(({ key, hasEnds }) => (hasEnds ? column.replace(/_(?:lower|upper)$/, "") : column) === key);
  return (units[0]?.labels ?? []).map(({ column }, position) =>
    field(
      isTaken(column) ? `label_${column}` : column,
      column,
      "text",
      ({ labels }) => labels?.[position]?.value ?? null,
    ),
  );
}

/** Best first; ties in the order of the file. */
export function byRank<Ranked extends { readonly rank: number }>(units: readonly Ranked[]): Ranked[] {
  return units.toSorted((a, b) => a.rank - b.rank);
}

export function isCrisp({ units }: Result): boolean {
  return units.every(({ values }) => values.every(({ observed }) => observed.lower === observed.upper));
}

/** The texts that the user gave: names and labels. */
export function* userTexts({ units, variables }: Result): Generator<string> {
  for (const { name } of variables) yield name;
  for (const { name, labels = [] } of units)
    yield* [name, ...labels.flatMap(({ column, value }) => [column, value])];
}
