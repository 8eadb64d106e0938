import type { Result } from "@interval-dea/analysis";
import Papa from "papaparse";
import type { Unit } from "../content/plans.js";
import { scoresTable } from "../content/scores.js";
import { flatten } from "../content/table.js";
import { peersTable, targetsTable } from "../content/tables.js";
import { printable } from "../content/wording.js";

const tables = { scores: scoresTable, targets: targetsTable, peers: peersTable };
export type CsvTable = keyof typeof tables;

const unitsAtOnce = 5000;

/** One header row, full precision, units in the order of the file, and `Inf` as R and pandas write it. */
export function* csvChunks(result: Result, name: CsvTable = "scores"): Generator<string> {
  // Excel needs a byte-order mark to read UTF-8; plain ASCII is safer without one.
  if ([...result.units, ...result.variables].some((named) => /[^\0-~]/.test(named.name))) yield "\ufeff";
  const units: readonly Unit[] = result.units;
  for (let from = 0; from < units.length; from += unitsAtOnce) {
    const { columns, rows } = flatten(tables[name](result, units.slice(from, from + unitsAtOnce)), "Inf");
    const cells = rows.map((row) =>
      row.map((value) =>
        typeof value === "string"
          ? printable(value, true)
          : typeof value === "boolean"
            ? String(value).toUpperCase()
            : value,
      ),
    );
    // Papa's own pattern misses a formula that holds a line end.
    const text = Papa.unparse(from === 0 ? [columns.map(({ key }) => key), ...cells] : cells, {
      newline: "\n",
      escapeFormulae: /^\s*[=+\-@]|^[\t\r]/,
    });
    if (text !== "") yield `${text}\n`;
  }
}
