import { columnReader, lacksPercentSign } from "./cells/column.js";
import type { Reading } from "./cells/intervals.js";
import { type BadCells, noteBadCell, textOf } from "./errors.js";
import type { Cell, DecimalMark } from "./options.js";
import type { Field } from "./table/fields.js";
import type { Layout } from "./table/layout.js";

/** Laid out as in a `Dataset`. A cell that is missing or bad is NaN. */
export interface Values {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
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
      const cells =
        field.kind === "column" ? [] : field.columns.map((column) => grid.rows[rows[unit]!]![column]);
      const fault =
        first && second && first !== second ? faultOfPair(field, [first, second], cells) : undefined;
      if (fault) refuse(unit, field, field.columns, fault);
      else if (first && second) {
        lower[cell] = Math.min(first.lower, second.lower);
        upper[cell] = Math.max(first.upper, second.upper);
      }
      cell++;
    }
  }
  return { lower, upper };
}

function faultOfPair(
  { kind }: Field,
  ends: readonly [Reading, Reading],
  cells: readonly (Cell | undefined)[],
): string | undefined {
  const symbols = new Set(ends.map(({ symbol }) => symbol).filter((symbol) => symbol !== ""));
  if (symbols.size > 1 || (symbols.has("%") && ends.some((end, i) => lacksPercentSign(end, cells[i]))))
    return "has ends in different units. Give both in one.";
  if (kind === "between" || ends[0].lower <= ends[1].upper) return undefined;
  return "is reversed. Swap the two cells; or, if the columns are two sources in either order, join them with --between.";
}

const reversed = "is reversed. Put the lower end first.";
const missingValue =
  "is a missing value. Fill it in, or use --missing drop to leave the unit out, or --missing range for the column's whole range.";
