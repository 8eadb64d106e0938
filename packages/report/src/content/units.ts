import type { Result } from "@interval-dea/analysis";
import { field } from "./table.js";

export type Unit = Result["units"][number];

export const unitField = field<Unit>("unit", "Unit", "text", ({ name }) => name);

/** Best first; ties in the order of the file. */
export function byRank<Ranked extends { readonly rank: number }>(units: readonly Ranked[]): Ranked[] {
  return units.toSorted((a, b) => a.rank - b.rank);
}

export function isCrisp({ units }: Result): boolean {
  return units.every(({ values }) => values.every(({ observed }) => observed.lower === observed.upper));
}
