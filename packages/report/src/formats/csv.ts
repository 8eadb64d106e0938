import type { Result } from "@interval-dea/analysis";
import Papa from "papaparse";
import { contentOf } from "../content/content.js";
import { flatten, type Table } from "../content/table.js";
import { peersTable, targetsTable } from "../content/tables.js";
import { type Unit, userTexts } from "../content/units.js";
import { printable } from "../content/wording.js";
import type { CsvTable } from "../refusal.js";

const unitsAtOnce = 5000;

/** One header row, full precision, units in the order of the file, and `Inf` as R and pandas write it. */
export function* csvChunks(result: Result, name: CsvTable = "scores"): Generator<string> {
  // Excel needs a byte-order mark to read UTF-8; plain ASCII is safer without one.
  if ([...userTexts(result)].some((text) => /[^\0-~]/.test(text))) yield "\ufeff";
  const units: readonly Unit[] = result.units;
  const { scores, plans, view } = contentOf(result);
  const isSummary = name === view.summaryName;
  function tableOf(some: readonly Unit[]): Table {
    if (name === "scores") return scores(some, "programs");
    if (name === "targets") return targetsTable(plans, some);
    if (name === "peers") return peersTable(plans, some);
    return isSummary ? view.summaries!(result)[0]! : view.listings![name]!(result, some);
  }
  for (let from = 0; from < (isSummary ? 1 : units.length); from += unitsAtOnce) {
    const { columns, rows } = flatten(tableOf(units.slice(from, from + unitsAtOnce)), "Inf");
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
      escapeFormulae: /^(?!-Inf$)\s*[=+\-@]|^[\t\r]/,
    });
    if (text !== "") yield `${text}\n`;
  }
}
