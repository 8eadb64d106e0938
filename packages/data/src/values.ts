import { InputError } from "@interval-dea/models";
import { columnReader } from "./cells/column.js";
import { type PlacedCell, weighDecimalMarks } from "./cells/decimal-mark.js";
import type { Reading } from "./cells/intervals.js";
import { type BadCells, excerpt, noteBadCell, textOf } from "./errors.js";
import { placeIn } from "./formats/grid.js";
import type { DecimalMark } from "./options.js";
import type { Field } from "./table/fields.js";
import type { Layout } from "./table/layout.js";

/** Laid out as in a `Dataset`. A cell that is missing or bad is NaN. */
export interface Values {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Decided by the variables' cells, or failing that by the other columns. Throws if it matters and nothing tells. */
export function findDecimalMark({
  grid,
  headings,
  rows,
  allRows,
  variables,
  nameColumn,
}: Layout): DecimalMark {
  function* cellsIn(rows: readonly number[], columns: readonly number[]): Generator<PlacedCell> {
    for (const row of rows)
      for (const column of columns) yield { cell: grid.rows[row]![column], row, column };
  }
  const { mark, doubtful } = weighDecimalMarks(
    cellsIn(
      rows,
      variables.flatMap(({ field }) => field.columns),
    ),
  );
  if (mark !== undefined || !(doubtful.comma ?? doubtful.point)) return mark ?? ".";
  const elsewhere = weighDecimalMarks(
    cellsIn(
      allRows,
      [...headings.keys()].filter((column) => column !== nameColumn),
    ),
  ).mark;
  // Where commas part the cells, and in JSON, a point is the decimal mark unless something says otherwise.
  const unsettled =
    doubtful.comma ?? (grid.delimiter === "," || grid.format === "json" ? undefined : doubtful.point);
  if (elsewhere !== undefined || unsettled === undefined) return elsewhere ?? ".";
  const { cell, row, column } = unsettled;
  throw new InputError(
    "ambiguous-decimal",
    `In ${placeIn(grid, row + 1)}, column ${excerpt(headings[column]!.text)}, ${excerpt(textOf(cell))} may have a decimal mark or a thousands separator, and no other cell tells which. Say what the decimal mark is, with --decimal . or --decimal ,`,
  );
}

/** Reads every variable's cells. Missing ones are noted as bad only if `refusesMissing`. */
export function readValues(
  layout: Layout,
  names: readonly string[],
  mark: DecimalMark,
  bad: BadCells,
  refusesMissing: boolean,
): Values {
  const { grid, headings, rows, variables } = layout;
  const lower = new Float64Array(rows.length * variables.length).fill(Number.NaN);
  const upper = lower.slice();
  const readers = new Map(
    variables
      .flatMap(({ field }) => field.columns)
      .map((column) => [
        column,
        columnReader(
          rows.map((row) => grid.rows[row]![column]),
          mark,
        ),
      ]),
  );

  function refuse(
    unit: number,
    { name, columns }: Field,
    part: readonly number[],
    reason: string,
  ): undefined {
    const row = rows[unit]!;
    noteBadCell(bad, () => ({
      row: row + 1,
      columnNumber: part[0]! + 1,
      unit: names[unit]!,
      column: part.length < columns.length ? headings[part[0]!]!.text : name,
      text: part.map((column) => textOf(grid.rows[row]![column])).join(" to "),
      reason,
    }));
    return undefined;
  }

  function readPart(unit: number, field: Field, column: number): Reading | undefined {
    const reading = readers.get(column)!(grid.rows[rows[unit]!]![column]);
    if (reading.kind === "fault") return refuse(unit, field, [column], reading.reason);
    if (reading.kind === "value")
      return reading.lower > reading.upper ? refuse(unit, field, [column], reversed) : reading;
    return refusesMissing ? refuse(unit, field, [column], missingValue) : undefined;
  }

  for (let unit = 0, cell = 0; unit < rows.length; unit++) {
    for (const { field } of variables) {
      const first = readPart(unit, field, field.columns[0]!);
      const second = field.kind === "column" ? first : readPart(unit, field, field.columns[1]!);
      if (first && second && field.kind === "pair" && first.lower > second.upper)
        refuse(unit, field, field.columns, reversedPair);
      else if (first && second) {
        lower[cell] = Math.min(first.lower, second.lower);
        upper[cell] = Math.max(first.upper, second.upper);
      }
      cell++;
    }
  }
  return { lower, upper };
}

const reversed = "is reversed. Put the lower end first.";
const reversedPair =
  "is reversed. Swap the two cells; or, if the columns are two sources in either order, join them with --between.";
const missingValue =
  "is a missing value. Fill it in, or use --missing drop to leave the unit out, or --missing range for the column's whole range.";
