import { createNamer, nameProgram, objectiveName } from "./names.js";
import type { Column, Program, Row } from "./program.js";

/** The program in free MPS format, with an OBJSENSE section if it maximises. */
export function writeMps(program: Program): string {
  const names = nameProgram(program, createNamer());
  const forRows = (lines: (row: Row, name: string) => string[]) =>
    program.rows.flatMap((row, i) => lines(row, names.rows[i]!));
  const forColumns = (lines: (column: Column, name: string) => string[]) =>
    program.columns.flatMap((column, j) => lines(column, names.columns[j]!));
  const ranges = forRows(({ lower, upper }, name) =>
    lower < upper && Number.isFinite(upper - lower) ? [` RANGES ${name} ${upper - lower}`] : [],
  );
  return [
    ...names.comments.map((comment) => `* ${comment}`),
    "NAME program",
    ...(program.sense === "max" ? ["OBJSENSE", " MAX"] : []),
    "ROWS",
    ` N ${objectiveName}`,
    ...forRows((row, name) => [` ${rowType(row)} ${name}`]),
    "COLUMNS",
    ...forColumns((column, name) => entries(column, name, names.rows)),
    "RHS",
    ...forRows(({ lower, upper }, name) => {
      const side = [lower, upper].find(Number.isFinite);
      return side ? [` RHS ${name} ${side}`] : [];
    }),
    ...(ranges.length > 0 ? ["RANGES", ...ranges] : []),
    "BOUNDS",
    ...forColumns(bounds),
    "ENDATA\n",
  ].join("\n");
}

function rowType({ lower, upper }: Row): string {
  if (lower === upper) return "E";
  if (lower > -Infinity) return "G";
  return upper < Infinity ? "L" : "N";
}

function entries(column: Column, name: string, rowNames: readonly string[]): string[] {
  const lines = [
    ` ${name} ${objectiveName} ${column.cost}`,
    ...column.rows.map((row, entry) => ` ${name} ${rowNames[row]} ${column.coefficients[entry]}`),
  ];
  return column.integer ? [" MARKER 'MARKER' 'INTORG'", ...lines, " MARKER 'MARKER' 'INTEND'"] : lines;
}

function bounds({ lower, upper, integer }: Column, name: string): string[] {
  // Readers disagree on the default bounds of an integer, so those are always written.
  if (lower === 0 && upper === Infinity && !integer) return [];
  if (lower === -Infinity && upper === Infinity) return [` FR BOUND ${name}`];
  return [
    lower > -Infinity ? ` LO BOUND ${name} ${lower}` : ` MI BOUND ${name}`,
    upper < Infinity ? ` UP BOUND ${name} ${upper}` : ` PL BOUND ${name}`,
  ];
}
