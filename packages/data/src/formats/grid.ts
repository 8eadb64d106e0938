import type { InputError, Warning } from "@interval-dea/models";
import { checkExtent, extentOf } from "../limits.js";
import type { Cell } from "../options.js";

export type Row = readonly Cell[];

/** A file's cells as they stand, before any is taken for a header, a name or a number. */
export interface Grid {
  /** `xlsx` stands for a workbook of any kind. */
  readonly format: "text" | "xlsx" | "json" | "rows";
  readonly rows: readonly Row[];
  readonly sheet?: string;
  readonly isHidden?: boolean;
  /** The indices of the rows that a spreadsheet program does not show. */
  readonly hiddenRows?: ReadonlySet<number>;
  /** Set on a sheet past a limit, of which only the top was read. It matters only if the sheet is chosen. */
  readonly excess?: InputError;
  readonly encoding?: string;
  readonly delimiter?: string;
  /** Whether its first two lines start with a quotation mark, as those that R writes do. */
  readonly startsQuoted?: boolean;
  /** Set if the first row is made from the keys of JSON, so that it is surely the header. */
  readonly isKeyed?: boolean;
  readonly isTransposed?: boolean;
  readonly warnings?: readonly Warning[];
}

/** A row, counted from 1, as the user would find it. JSON has no header row of its own. */
export function placeIn(
  { format, isTransposed }: Pick<Grid, "format" | "isTransposed">,
  row: number,
): string {
  if (isTransposed) return `column ${row}`;
  return format === "json" ? `record ${row - 1}` : `row ${row}`;
}

export function isEmpty(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function filledCount(row: Row): number {
  return row.reduce<number>((count, cell) => (isEmpty(cell) ? count : count + 1), 0);
}

export function transposed(grid: Grid): Grid {
  const height = grid.rows.findLastIndex((row) => !row.every(isEmpty)) + 1;
  const { columns: width = 0 } = extentOf(grid.rows);
  checkExtent({ columns: height, cells: width * height });
  const filled = grid.rows.slice(0, height);
  const rows = Array.from({ length: width }, (_, column) => filled.map((row) => row[column] ?? null));
  return { ...grid, rows, hiddenRows: undefined, isKeyed: false, isTransposed: true };
}
