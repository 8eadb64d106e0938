import { listSome } from "@interval-dea/models/internal";
import { looksLikeValue, uncalculated, unsavedFormula } from "../cells/cell.js";
import { type BadCells, excerpt, noteBadCell, textOf } from "../errors.js";
import { type Grid, isEmpty, placeIn } from "../formats/grid.js";
import { type Heading, isNameHeading } from "./headings.js";

export interface Region {
  readonly grid: Grid;
  readonly headings: readonly Heading[];
  /** Indices of the units' rows. */
  readonly rows: readonly number[];
}

/**
 * The first column, unless it is in use or holds figures; then one headed Name, Unit or the like.
 * `taken` are the columns of variables and conditions; `filters`, those of conditions, do not count as first.
 */
export function findNameColumn(
  { grid, headings, rows }: Region,
  taken: ReadonlySet<number>,
  filters: readonly number[] = [],
): number | undefined {
  const cells = (column: number) => rows.map((row) => grid.rows[row]![column]);
  const filled = [...headings.keys()].filter((column) =>
    rows.some((row) => !isEmpty(grid.rows[row]![column])),
  );
  const free = filled.filter((column) => !taken.has(column));
  const isText = (column: number) =>
    cells(column).slice(0, 200).filter(looksLikeValue).length <= Math.min(200, rows.length) / 2;
  const labelled = free.filter((column) => isNameHeading(headings[column]!));
  // Without a header, nothing tells a column of codes from one of small amounts.
  if (headings[0]?.isPosition) return free.find(isText);
  // The order of JSON keys means nothing.
  if (grid.format === "json") return labelled.find(isText) ?? labelled[0] ?? free.find(isText);
  const [first] = filled.filter((column) => !filters.includes(column));
  if (first === undefined || taken.has(first)) return labelled[0];
  if (first !== filled[0] && labelled.length > 0) return labelled[0];
  if (isText(first) || labelled[0] === first) return first;
  // R and pandas write a nameless column of row numbers before the real one.
  if (headings[first]!.name === "" && free[1] === filled[1] && free[1] !== undefined && isText(free[1]))
    return free[1];
  const texts = cells(first).map(textOf);
  return texts.every((text) => /^\d[\d-]*$/.test(text)) && new Set(texts).size === texts.length
    ? first
    : labelled[0];
}

/** Each row's name: its cells in the name columns, or without any, its number among the rows. */
export function namesOf({ grid, rows }: Region, columns: readonly number[]): string[] {
  if (columns.length === 0) return rows.map((_, position) => String(position + 1));
  const partsOf = (row: number) =>
    columns.map((column) => textOf(grid.rows[row]![column])).filter((part) => part !== "");
  return rows.map((row) => partsOf(row).join(" ").normalize("NFC"));
}

/** Notes empty and repeated names as bad cells. */
export function checkNames(
  region: Region,
  names: readonly string[],
  columns: readonly number[],
  bad: BadCells,
): void {
  const { grid, headings, rows } = region;
  const firstRows = new Map<string, number>();
  let remedy: string | undefined;
  function faultOf(name: string, row: number): string | undefined {
    if (name === "")
      return `is empty, but each unit needs a name. Give it one; or, if the row is a total, add --exclude "${placeIn({ ...grid, format: "text" }, row + 1)}".`;
    if (columns.length > 1 && isEmpty(grid.rows[row]![columns[0]!]))
      return "lacks the first part of its name. If cells are merged, fill in each row.";
    if (columns.some((column) => grid.rows[row]![column] === unsavedFormula)) return uncalculated;
    const earlier = firstRows.get(name);
    if (earlier === undefined) return void firstRows.set(name, row);
    remedy ??= repeatRemedy(region);
    return `is also the name in ${placeIn(grid, earlier + 1)}. ${remedy}`;
  }
  for (const [position, row] of rows.entries()) {
    const name = names[position]!;
    const reason = faultOf(name, row);
    if (reason === undefined) continue;
    const column = columns.map((own) => headings[own]?.text ?? "").join(", ");
    noteBadCell(bad, () => ({
      row: row + 1,
      columnNumber: columns[0]! + 1,
      unit: name,
      column,
      text: name,
      reason,
    }));
  }
}

function repeatRemedy({ grid, headings, rows }: Region): string {
  const sample = rows.slice(0, 5000);
  const distinct = headings.filter(({ name }, column) => {
    const cells = sample.map((row) => grid.rows[row]![column]);
    return name !== "" && !looksLikeValue(cells[0]) && new Set(cells.map(textOf)).size === sample.length;
  });
  const columns =
    distinct.length > 0
      ? ` (${listSome(
          distinct.map(({ name }) => excerpt(name)),
          ", ",
          3,
        )} has no repeats)`
      : "";
  return `Rename one, keep one period with --where COLUMN=VALUE, or take the names from another column with --id${columns}.`;
}
