import { InputError, type Warning } from "@interval-dea/models";
import { listSome, quote, warnOf } from "@interval-dea/models/internal";
import { excerpt, textOf } from "../errors.js";
import { type Grid, placeIn } from "../formats/grid.js";
import type { ReadOptions } from "../options.js";
import { keyOf } from "./headings.js";

export interface Condition {
  readonly name: string;
  readonly column: number;
  readonly values: readonly string[];
}

export function conditionsOf(
  { where = {} }: ReadOptions,
  columnOf: (name: string, flag: string) => number,
): Condition[] {
  return Object.entries(where).map(([name, values]) => ({
    name,
    column: columnOf(name, "--where"),
    values: [values].flat().map(String),
  }));
}

/** The rows that meet every condition. */
export function selectRows(
  grid: Grid,
  all: readonly number[],
  conditions: readonly Condition[],
): { rows: readonly number[]; warnings: Warning[] } {
  const warnings: Warning[] = [];
  let rows = all;
  for (const { name, column, values } of conditions) {
    const textAt = (row: number) => textOf(grid.rows[row]![column]);
    const present = new Set(rows.map((row) => comparable(textAt(row))));
    const absent = values.find((value) => !present.has(comparable(value)));
    if (absent !== undefined) {
      const offered = listSome([...new Set(rows.map(textAt))].map(excerpt), ", ", 20);
      throw new InputError(
        "no-rows",
        `--where asks for ${quote(absent)} in the column ${quote(name)}, but no row has it. The values there are ${offered}.`,
      );
    }
    const wanted = new Set(values.map(comparable));
    const blank = wanted.has("")
      ? []
      : rows.filter((row) => textAt(row) === "").map((row) => placeIn(grid, row + 1));
    warnings.push(
      ...warnOf(
        "where-blank",
        blank,
        (list) =>
          `--where left out ${list}, where ${quote(name)} is empty. If its cells are merged, fill in each row.`,
      ),
    );
    rows = rows.filter((row) => wanted.has(comparable(textAt(row))));
  }
  return { rows, warnings };
}

/** Programs that store years as decimals write 2019.0. */
function comparable(text: string): string {
  return keyOf(text).replace(/^(\d+)\.0{1,2}$/, "$1");
}
