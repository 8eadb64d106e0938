import type { Warning } from "@interval-dea/models";
import type { Cell } from "../options.js";

export type Row = readonly Cell[];

/** A file's cells as they stand, before any is taken for a header, a name or a number. */
export interface Grid {
  readonly format: "text" | "xlsx" | "json" | "rows";
  readonly rows: readonly Row[];
  readonly sheet?: string;
  readonly isHidden?: boolean;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly warnings?: readonly Warning[];
}

/** A row, counted from 1, as the user would find it. JSON has no header row of its own. */
export function placeIn({ format }: Grid, row: number): string {
  return format === "json" ? `record ${row - 1}` : `row ${row}`;
}

export function isEmpty(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}
