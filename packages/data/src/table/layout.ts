import { InputError, type Warning } from "@interval-dea/models";
import { limits, quote, warnOf } from "@interval-dea/models/internal";
import { looksLikeValue } from "../cells/cell.js";
import { excerpt, textOf } from "../errors.js";
import { type Grid, isEmpty } from "../formats/grid.js";
import type { ReadOptions } from "../options.js";
import { checkAlignment } from "./alignment.js";
import { findBody } from "./body.js";
import { fieldWarnings } from "./field-warnings.js";
import { type Field, findField, wholeFields } from "./fields.js";
import type { Header } from "./header.js";
import { findNameColumn, type Region } from "./names.js";
import { type Assignment, assignRoles, availableFields } from "./roles.js";
import { conditionsOf, selectRows } from "./selection.js";

/** A row that was taken for a title, a note or the like. */
export interface SkippedRow {
  /** Counted from 1. */
  readonly row: number;
  /** Its cells, parted by commas. */
  readonly text: string;
}

/** Where the units, their names and the variables are in a grid. */
export interface Layout extends Region {
  readonly header: Header;
  /** The units' rows before `where` chose among them. */
  readonly allRows: readonly number[];
  readonly nameColumn: number | undefined;
  /** If nothing gives roles: every field of figures, with no role. */
  readonly variables: readonly Assignment[];
  readonly unused: readonly Field[];
  readonly skipped: readonly SkippedRow[];
  readonly warnings: readonly Warning[];
}

export function findLayout(grid: Grid, header: Header, options: ReadOptions): Layout {
  const { headings } = header;
  const fields = availableFields(headings, options);
  const columnOf = (name: string, flag: string) =>
    findField(
      fields.filter(({ kind }) => kind === "column"),
      headings,
      name,
      flag,
    ).columns[0]!;
  const assigned = assignRoles(fields, headings, options);
  if (assigned.length > limits.variables) {
    throw new InputError(
      "too-large",
      `${assigned.length} variables are more than the limit of ${limits.variables}. Use fewer.`,
    );
  }
  const conditions = conditionsOf(options, columnOf);
  const statedId = options.id === undefined ? undefined : columnOf(options.id, "--id");
  const reserved = new Set([
    ...conditions.map(({ column }) => column),
    ...(statedId === undefined ? [] : [statedId]),
  ]);
  const figures =
    assigned.length > 0
      ? assigned.map(({ field }) => field)
      : fieldsOfFigures(grid, header, fields, reserved);
  const columns = new Set(figures.flatMap((field) => field.columns));
  if (statedId !== undefined && columns.has(statedId)) {
    throw new InputError(
      "two-roles",
      `The column ${quote(options.id!)} is used twice: for the names (--id) and as a variable. Give it one role.`,
    );
  }

  const body = findBody(grid, header, columns);
  if (body.units.length === 0 || columns.size === 0) {
    throw new InputError(
      "no-rows",
      `There are no rows of figures below the header in row ${header.first + 1}. Add a row for each unit.`,
    );
  }
  const shiftWarnings = checkAlignment(grid, header, body.units);
  const selection = selectRows(grid, body.units, conditions);
  const region = { grid, headings, rows: selection.rows };
  const nameColumn = statedId ?? findNameColumn(region, new Set([...reserved, ...columns]), [...reserved]);
  const skipped = body.skipped.map((row) => ({
    row: row + 1,
    text: grid.rows[row]!.filter((cell) => !isEmpty(cell))
      .map(textOf)
      .join(", "),
  }));
  const unused = wholeFields(fields).filter(
    (field) => !field.columns.some((column) => column === nameColumn || columns.has(column)),
  );
  const warnings = [
    ...warnOf(
      "skipped-rows",
      skipped.map(({ row, text }) => `row ${row} (${excerpt(text)})`),
      (list) => `Skipped as titles, notes or the like: ${list}.`,
    ),
    ...selection.warnings,
    ...(nameColumn === undefined
      ? [
          {
            code: "units-numbered",
            message:
              "No column of names was found, so the units are numbered from 1. To use a column, give --id.",
          },
        ]
      : []),
    ...shiftWarnings,
    ...fieldWarnings(region, figures, unused, fields),
  ];
  const variables = assigned.length > 0 ? assigned : figures.map((field) => ({ field, role: null }));
  return { ...region, header, allRows: body.units, nameColumn, variables, unused, skipped, warnings };
}

/** The fields that mostly hold figures, less a first column that counts or labels the rows. */
function fieldsOfFigures(
  grid: Grid,
  header: Header,
  fields: readonly Field[],
  reserved: ReadonlySet<number>,
): Field[] {
  const rows = [...grid.rows.slice(0, header.last + 200).keys()].filter(
    (row) => row > header.last && grid.rows[row]!.some(looksLikeValue),
  );
  const cells = ({ columns }: Field) =>
    rows.map((row) => grid.rows[row]![columns[0]!]).filter((cell) => !isEmpty(cell));
  const found = wholeFields(fields).filter(
    (field) =>
      !reserved.has(field.columns[0]!) &&
      cells(field).filter(looksLikeValue).length > cells(field).length / 3,
  );
  const nameColumn = findNameColumn(
    { grid, headings: header.headings, rows },
    new Set(found.slice(1).flatMap(({ columns }) => columns)),
  );
  return found.length > 2
    ? found.filter(({ kind, columns }) => kind !== "column" || columns[0] !== nameColumn)
    : found;
}
