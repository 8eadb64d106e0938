import { looksLikeValue, readCell, unsavedFormula } from "../cells/cell.js";
import { textOf } from "../errors.js";
import { type Grid, isEmpty, type Row } from "../formats/grid.js";
import type { Header } from "./header.js";
import { keyOf } from "./headings.js";

/** Indices of the grid's non-empty rows, other than the header. */
export interface Body {
  readonly units: readonly number[];
  readonly skipped: readonly number[];
}

const noteStart = /^(?:[#*†]|\/\/|(?:sources?|notes?|remarks?|quelle|fuente|fonte|nota)\b)/i;
const measureLabel = /^\W*(?:units?(?: of measure(?:ment)?)?|measure(?:ment)?(?: units?)?)\W*$/i;

/**
 * Tells units from titles, notes and the like, by the cells in the variables' columns. A doubtful row among
 * the units counts as one, so that it is refused by cell and never lost.
 */
export function findBody({ rows, format }: Grid, header: Header, columns: readonly number[]): Body {
  const filled = [...rows.keys()].filter(
    (row) => (format === "json" || !rows[row]!.every(isEmpty)) && (row < header.first || row > header.last),
  );
  if (format === "json") return { units: filled, skipped: [] };
  const below = filled.filter((row) => row > header.last);
  const isFigure = (row: Row, column: number) =>
    row[column] instanceof Date || row[column] === unsavedFormula || looksLikeValue(row[column]);
  const figures = (row: Row) =>
    columns.reduce((count, column) => (isFigure(row, column) ? count + 1 : count), 0);
  const label = (row: Row) => textOf(row.find((cell) => !isEmpty(cell)));
  const followsGap = (row: number) => rows[row - 1]!.every(isEmpty);
  const repeats = (row: Row, original: Row) =>
    columns.every((column) => keyOf(textOf(row[column])) === keyOf(textOf(original[column])));

  const isSurelyUnit = (row: number) => figures(rows[row]!) > columns.length / 2;
  const [firstSure = Infinity, lastSure = -1] = [below.find(isSurelyUnit), below.findLast(isSurelyUnit)];
  const footer = below.find((row) => lastSure >= 0 && row > lastSure && followsGap(row)) ?? Infinity;

  function isUnit(index: number): boolean {
    const row = rows[index]!;
    const count = figures(row);
    if (count === columns.length) return true;
    if (
      index >= footer ||
      measureLabel.test(label(row)) ||
      repeats(row, rows[header.first]!) ||
      repeats(row, rows[header.last]!)
    )
      return false;
    if (noteStart.test(label(row)) && !isSurelyUnit(index) && !/^#\d/.test(label(row))) return false;
    const cells = columns.map((column) => row[column]);
    const words = cells.filter(
      (cell) => readCell(cell, ".").kind === "fault" && !looksLikeValue(cell) && !(cell instanceof Date),
    );
    const hasLabel = row.some((cell, column) => !isEmpty(cell) && !columns.includes(column));
    // Measurement units may hold a figure, as in 1000, but they have no name beside them.
    if (
      index === below[0] &&
      (words.length > 0 || count === 0) &&
      !hasLabel &&
      header.headings.length > columns.length
    )
      return false;
    if (count > 0) return true;
    if (words.length === 0 && !cells.every(isEmpty)) return true;
    if (index < firstSure)
      return words.length === columns.length && hasLabel && words.every((cell) => /\d/.test(textOf(cell)));
    if (index > lastSure) return words.length === columns.length;
    // A lone label after an empty row heads a section.
    return !(followsGap(index) && row.filter((cell) => !isEmpty(cell)).length === 1);
  }

  const [units, skipped]: [number[], number[]] = [[], []];
  for (const row of filled) (row > header.last && isUnit(row) ? units : skipped).push(row);
  return { units, skipped };
}

/** In text, a delimiter within an unquoted name or number moves the rest of its row to the right. */
export function shiftedRows({ rows, format }: Grid, header: Header, units: readonly number[]): number[] {
  if (format !== "text") return [];
  const width = header.headings.length;
  const isLong = (row: number) => rows[row]!.length > width;
  const regular = units.filter((row) => !isLong(row)).slice(0, 100);
  // A shift into an empty last column leaves only an empty cell beyond the header.
  const lastHoldsValues =
    regular.length === 0 || regular.some((row) => looksLikeValue(rows[row]![width - 1]));
  return units.filter(
    (row) =>
      isLong(row) &&
      (!rows[row]!.slice(width).every(isEmpty) ||
        (!lastHoldsValues && looksLikeValue(rows[row]![width - 1]))),
  );
}
