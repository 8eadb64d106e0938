import { InputError } from "@interval-dea/models";
import { inFile, listSome, quote } from "@interval-dea/models/internal";
import { looksLikeValue } from "../cells/cell.js";
import { excerpt, textOf } from "../errors.js";
import { type Grid, placeIn } from "../formats/grid.js";
import type { ReadOptions } from "../options.js";
import { checkAlignment } from "./alignment.js";
import { findBody } from "./body.js";
import { fieldsOf, matching, namesMeant } from "./fields.js";
import type { Header } from "./header.js";
import { keyOf, positionHeading } from "./headings.js";
import { fieldsOfFigures } from "./layout.js";
import { findNameColumn } from "./names.js";
import { variableNamesIn } from "./roles.js";
import { comparable } from "./selection.js";
import type { ChosenTable } from "./sheet.js";

/** Where the columns of a second file stand in the joined grid, and where they came from. */
export interface Joint {
  readonly fileName: string;
  readonly grid: Grid;
  readonly firstColumn: number;
  /** For each row of the joined grid that has a match, its row in the second file. */
  readonly rowOf: ReadonlyMap<number, number>;
  /** The keys of the second file's names. */
  readonly names: ReadonlySet<string>;
}

export interface JoinedTable extends ChosenTable {
  readonly joint?: Joint;
}

/** One file's units, and the columns that the options and its names are in. */
function survey({ grid, header }: ChosenTable, options: ReadOptions) {
  const { headings } = header;
  const fields = fieldsOf(headings);
  const columnsOf = (given: readonly string[]) => {
    const find = (name: string) => matching(fields, headings, name);
    return namesMeant(given, (name) => find(name).length > 0).flatMap((name) => find(name)[0]?.columns ?? []);
  };
  // A position counts through both files, so it says nothing of either alone.
  const byName = (names: readonly string[]) => columnsOf(names.filter((name) => !/^col ?\d+$/i.test(name)));
  const variables = [
    ...byName(variableNamesIn(options)),
    ...fields.filter(({ tags }) => tags.length > 0).flatMap(({ columns }) => columns),
  ];
  const ids = columnsOf([options.id ?? []].flat());
  const filters = byName(Object.keys(options.where ?? {}));
  const figures =
    variables.length > 0
      ? variables
      : fieldsOfFigures(grid, header, fields, new Set([...ids, ...filters])).flatMap(
          ({ columns }) => columns,
        );
  const { units, skipped } = findBody(grid, header, new Set(figures));
  const warnings = checkAlignment(grid, header, units);
  const found = findNameColumn({ grid, headings, rows: units }, new Set([...variables, ...filters]), filters);
  // A lone column of whole numbers is a variable.
  const isName =
    found !== undefined && (headings.length > 1 || !looksLikeValue(grid.rows[units[0]!]![found]));
  return {
    grid,
    header,
    units,
    skipped,
    warnings,
    filters,
    nameColumns: ids.length > 0 ? ids : isName ? [found] : [],
  };
}

type Survey = ReturnType<typeof survey>;

/** The first table with the second's columns on its right. A row of the first that has no match is left short. */
export async function joinTables(
  first: ChosenTable,
  second: ChosenTable,
  fileName: string,
  options: ReadOptions,
): Promise<JoinedTable> {
  const left = survey(first, options);
  const right = await inFile(fileName, () => survey(second, options));
  const [leftKeys, rightKeys] = keyColumns(left, right, fileName);
  const rowOf =
    rightKeys.length === 0
      ? matchByOrder(left, right, fileName)
      : matchByName(left, leftKeys, right, rightKeys, fileName, options);
  const added = [...right.header.headings.keys()].filter((column) => !rightKeys.includes(column));
  const firstColumn = left.header.headings.length;
  const headings = added.map((column, position) =>
    right.header.first < 0 ? positionHeading(firstColumn + position) : right.header.headings[column]!,
  );
  const rows = left.grid.rows.map((row, r) => {
    const match = rowOf.get(r);
    if (match === undefined && r !== left.header.first) return row;
    const more =
      match === undefined
        ? headings.map(({ text }) => text)
        : added.map((column) => right.grid.rows[match]![column] ?? null);
    return [...Array.from({ length: firstColumn }, (_, column) => row[column] ?? null), ...more];
  });
  const header: Header = { ...left.header, headings: [...left.header.headings, ...headings] };
  const skipped = right.skipped.map((row) => placeIn(right.grid, row + 1));
  const ownWarnings = [
    ...(right.grid.warnings ?? []),
    ...second.warnings,
    ...right.warnings,
    ...(skipped.length > 0
      ? [{ code: "skipped-rows", message: `Skipped as titles, notes or the like: ${listSome(skipped)}.` }]
      : []),
    ...(right.header.doubtfulRow === undefined
      ? []
      : [
          {
            code: "header-doubtful",
            message: `Its first row holds figures, and was read as ${right.header.first < 0 ? "a unit" : "the header"}.`,
          },
        ]),
  ];
  const names = new Set(right.units.map((row) => keyOf(nameIn(right, row))));
  return {
    grid: { ...left.grid, rows },
    header,
    warnings: [
      ...first.warnings,
      ...left.warnings,
      ...ownWarnings.map(({ code, message }) => ({ code, message: `${quote(fileName)}: ${message}` })),
    ],
    joint: { fileName, grid: right.grid, firstColumn, rowOf, names },
  };
}

const unmatched = (message: string) => new InputError("unmatched-row", message);

function nameIn({ grid, nameColumns }: Survey, row: number): string {
  return nameColumns.map((column) => textOf(grid.rows[row]![column])).join(" ");
}

/** The columns that tell rows apart in both files: the names, and such of the `where` columns as both have. */
function keyColumns(left: Survey, right: Survey, fileName: string): [left: number[], right: number[]] {
  if ((left.nameColumns.length === 0) !== (right.nameColumns.length === 0)) {
    throw unmatched(
      `Only ${left.nameColumns.length === 0 ? quote(fileName) : "the first file"} has names, so the rows cannot be matched. Give both files a column of names, or neither.`,
    );
  }
  const twinIn = (other: Survey, own: Survey, column: number) =>
    other.header.headings.findIndex(({ name }) => keyOf(name) === keyOf(own.header.headings[column]!.name));
  if (left.nameColumns.length === 0) return [[], []];
  const shared = left.filters.filter(
    (column) => twinIn(right, left, column) >= 0 && !left.nameColumns.includes(column),
  );
  const areAlike = left.nameColumns.length === right.nameColumns.length;
  const leftNames = areAlike
    ? left.nameColumns
    : right.nameColumns.map((column) => twinIn(left, right, column));
  return [
    [...leftNames.map((column) => (column < 0 ? left.nameColumns[0]! : column)), ...shared],
    [...right.nameColumns, ...shared.map((column) => twinIn(right, left, column))],
  ];
}

function matchByOrder(left: Survey, right: Survey, fileName: string): Map<number, number> {
  if (left.units.length === right.units.length)
    return new Map(left.units.map((row, position) => [row, right.units[position]!]));
  throw unmatched(
    `Neither file has names, so rows are matched by order; but the first has ${left.units.length} units, and ${quote(fileName)} has ${right.units.length}. Give both the same rows.`,
  );
}

function matchByName(
  left: Survey,
  leftKeys: readonly number[],
  right: Survey,
  rightKeys: readonly number[],
  fileName: string,
  { exclude = [] }: ReadOptions,
): Map<number, number> {
  const keyIn = ({ grid }: Survey, columns: readonly number[], row: number) =>
    JSON.stringify(columns.map((column) => comparable(textOf(grid.rows[row]![column]))));
  const excluded = new Set(exclude.map(keyOf));
  const rightRows = new Map<string, number>();
  for (const row of right.units.filter((own) => !excluded.has(keyOf(nameIn(right, own))))) {
    const earlier = rightRows.get(keyIn(right, rightKeys, row));
    if (earlier !== undefined) {
      throw unmatched(
        `${quote(fileName)} has ${excerpt(nameIn(right, row))} in both ${placeIn(right.grid, earlier + 1)} and ${placeIn(right.grid, row + 1)}. Rename one, or match by more columns with --id A,B.`,
      );
    }
    rightRows.set(keyIn(right, rightKeys, row), row);
  }
  const rowOf = new Map<number, number>();
  for (const row of left.units) {
    const match = rightRows.get(keyIn(left, leftKeys, row));
    if (match !== undefined) rowOf.set(row, match);
  }
  const matched = new Set(rowOf.values());
  const spare = [...rightRows.values()].filter((row) => !matched.has(row));
  if (spare.length === 0) return rowOf;
  throw unmatched(
    `${quote(fileName)} has rows that the first file lacks: ${listSome(spare.map((row) => `${excerpt(nameIn(right, row))} (${placeIn(right.grid, row + 1)})`))}. Spell the names alike, or leave them out with --exclude.`,
  );
}
