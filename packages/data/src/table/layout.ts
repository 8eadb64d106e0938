import { InputError, type Warning } from "@interval-dea/models";
import { quote } from "@interval-dea/models/internal";
import { looksLikeValue } from "../cells/cell.js";
import { textOf } from "../errors.js";
import { type Grid, isEmpty, placeIn } from "../formats/grid.js";
import type { ReadOptions } from "../options.js";
import { checkAlignment } from "./alignment.js";
import { findBody } from "./body.js";
import { findColumnsInUse } from "./columns-in-use.js";
import { fieldWarnings } from "./field-warnings.js";
import { type Field, wholeFields } from "./fields.js";
import type { Header } from "./header.js";
import { findNameColumn, findNamesAmong, findPanelNames, namesOf, type Region } from "./names.js";
import type { Assignment } from "./roles.js";
import { rowWarnings } from "./row-warnings.js";
import { exclusionOf, selectRows } from "./selection.js";
import { withoutNeighbours } from "./side-by-side.js";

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
  /** How many rows are units before any is left out. */
  readonly rowCount: number;
  /** None if the units are numbered. */
  readonly nameColumns: readonly number[];
  /** One for each of `rows`. */
  readonly names: readonly string[];
  /** The column of periods or groups. */
  readonly partColumn: number | undefined;
  /** The columns that are carried into the result. */
  readonly keptColumns: readonly number[];
  /** If nothing gives roles: every field of figures, with no role. */
  readonly variables: readonly Assignment[];
  readonly unused: readonly Field[];
  readonly skipped: readonly SkippedRow[];
  readonly warnings: readonly Warning[];
}

/** `namesElsewhere` are the keys of names that `exclude` may mean, although this grid lacks them. */
export function findLayout(
  whole: Grid,
  header: Header,
  options: ReadOptions,
  namesElsewhere?: ReadonlySet<string>,
): Layout {
  const { headings } = header;
  const { fields, assigned, conditions, idColumns, keptColumns, partColumn } = findColumnsInUse(
    whole,
    header,
    options,
  );
  const reserved = new Set([
    ...conditions.map(({ column }) => column),
    ...idColumns,
    ...[partColumn ?? []].flat(),
  ]);
  const figures =
    assigned.length > 0
      ? assigned.map(({ field }) => field)
      : fieldsOfFigures(whole, header, fields, reserved);
  const columns = new Set(figures.flatMap((field) => field.columns));
  const doubled = [...idColumns, partColumn ?? -1].find((column) => columns.has(column));
  if (doubled !== undefined) {
    throw new InputError(
      "two-roles",
      `The column ${quote(headings[doubled]!.name)} is used twice: to tell the rows apart and as a variable. Give it one role.`,
    );
  }

  const { grid, warnings: tableWarnings } = withoutNeighbours(
    whole,
    header,
    assigned.length > 0 ? [...columns, ...reserved, ...keptColumns] : [],
  );
  const body = findBody(grid, header, columns);
  if (body.units.length === 0 || columns.size === 0) {
    const where = header.first < 0 ? "" : ` below the header in ${placeIn(grid, header.first + 1)}`;
    throw new InputError("no-rows", `There are no rows of figures${where}. Add a row for each unit.`);
  }
  const selection = selectRows(grid, body.units, conditions);
  const selected = { grid, headings, rows: selection.rows };
  function findNames(): number | undefined {
    const whereColumns = conditions.map(({ column }) => column);
    const found = findNamesAmong(selected, body.units, columns, whereColumns, [partColumn ?? []].flat());
    return found ?? (options.period === undefined ? undefined : findPanelNames(selected, partColumn!));
  }
  const nameColumns = idColumns.length > 0 ? idColumns : [findNames() ?? []].flat();
  if (options.period !== undefined && nameColumns.length === 0)
    throw new InputError(
      "missing-name",
      "No column of names was found, so a unit cannot be followed from period to period. Give --id.",
    );
  const { rows, names, excluded } = withoutExcluded(
    selected,
    nameColumns,
    [...body.units, ...body.skipped],
    options.exclude,
    namesElsewhere,
  );
  const allRows = body.units.filter((row) => !excluded.has(row));
  const shiftWarnings = checkAlignment(grid, header, allRows);
  const region = { grid, headings, rows };
  const skipped = body.skipped.map((row) => ({
    row: row + 1,
    text: grid.rows[row]!.filter((cell) => !isEmpty(cell))
      .map(textOf)
      .join(", "),
  }));
  const unused = wholeFields(fields).filter(
    (field) => !field.columns.some((column) => nameColumns.includes(column) || columns.has(column)),
  );
  const variables = assigned.length > 0 ? assigned : figures.map((field) => ({ field, role: null }));
  const layout = {
    ...region,
    header,
    allRows,
    rowCount: body.units.length,
    nameColumns,
    names,
    partColumn,
    keptColumns,
    variables,
    unused,
    skipped,
  };
  const warnings = [
    ...rowWarnings(layout, body.units),
    ...selection.warnings,
    ...tableWarnings,
    ...shiftWarnings,
    ...fieldWarnings(region, figures, unused, fields),
  ];
  return { ...layout, warnings };
}

/** Units that are numbered keep their numbers. */
function withoutExcluded(
  region: Region,
  nameColumns: readonly number[],
  otherRows: readonly number[],
  exclude: readonly string[] = [],
  namesElsewhere?: ReadonlySet<string>,
) {
  const names = namesOf(region, nameColumns);
  if (exclude.length === 0) return { rows: region.rows, names, excluded: new Set<number>() };
  const named = (rows: readonly number[], own: readonly string[]) =>
    rows.map((row, position) => ({ row, name: own[position]! }));
  const units = named(region.rows, names);
  const known =
    nameColumns.length === 0 ? units : named(otherRows, namesOf({ ...region, rows: otherRows }, nameColumns));
  const isExcluded = exclusionOf(exclude, known, namesElsewhere);
  const kept = units.filter((unit) => !isExcluded(unit));
  return {
    rows: kept.map(({ row }) => row),
    names: kept.map(({ name }) => name),
    excluded: new Set(known.filter(isExcluded).map(({ row }) => row)),
  };
}

/** The fields that mostly hold figures, less a first column that counts or labels the rows. */
export function fieldsOfFigures(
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
