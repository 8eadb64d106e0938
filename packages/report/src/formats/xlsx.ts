import type { Result } from "@interval-dea/analysis";
import writeWorkbook, { type Cell } from "write-excel-file/universal";
import { contentOf } from "../content/content.js";
import { type Ends, flatten, type Kind, type Table, type Value } from "../content/table.js";
import { dataTable, peersTable, slacksTable, targetsTable } from "../content/tables.js";
import { printable } from "../content/wording.js";

/** What one cell can hold. */
const mostCharacters = 32_767;

export async function renderXlsx(result: Result): Promise<Uint8Array> {
  const content = contentOf(result);
  const method = content.method();
  const remarks = [
    ...content.findings().map((text) => ["Finding", text]),
    ...result.warnings.map(({ message }) => ["Warning", message]),
  ];
  const ranking = content.scores(content.ranked);
  const tables = [
    { ...ranking, title: "Ranking" },
    ...(content.view.plans ? [targetsTable, slacksTable, peersTable] : []).map((table) =>
      table(content.plans, result.units),
    ),
    ...content.summaries(),
    ...(content.view.sheets?.(result) ?? []),
    dataTable(result, result.units),
    { ...method, rows: [...method.rows, ...ranking.notes.map((note) => ["Note", note]), ...remarks] },
  ];
  const blob = await writeWorkbook(tables.map(sheetOf)).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function sheetOf(table: Table) {
  const { columns, rows } = flatten(table, "∞");
  const longest = (c: number) =>
    rows
      .slice(0, 500)
      .reduce(
        (most, row) => Math.max(most, typeof row[c] === "string" ? row[c].length : 10),
        columns[c]!.label.length,
      );
  const isProse = table.title === "Method";
  const header = columns.map(
    ({ label, kind }): Cell => ({
      value: text(label),
      type: String,
      fontWeight: "bold",
      backgroundColor: "#E8EEF4",
      align: kind === "text" ? "left" : "right",
    }),
  );
  return {
    sheet: table.title,
    data: [
      header,
      ...rows.map((row) =>
        row.map((value, c) =>
          isProse
            ? { value: text(String(value)), type: String, wrap: true, alignVertical: "top" as const }
            : cellOf(value, columns[c]!.kind),
        ),
      ),
    ],
    columns: columns.map((_, c) => ({ width: Math.min(isProse ? 110 : 50, longest(c) + 3) })),
    stickyRowsCount: 1,
    stickyColumnsCount: isProse ? 0 : table.leading,
  };
}

function cellOf(value: Exclude<Value, Ends>, kind: Kind): Cell {
  if (typeof value === "string") return { value: text(value), type: String };
  if (typeof value !== "number") return value;
  // Only the display is rounded, and never so that a small figure looks like 0.
  const format = { score: "0.000", share: "0.0%", percent: "0.0" }[kind as string];
  return format && (value === 0 || Math.abs(value) >= (kind === "percent" ? 0.05 : 0.0005))
    ? { value, type: Number, format }
    : value;
}

/** A workbook reads _x0041_ as the letter A, so such text needs its underscore written that way too. */
function text(value: string): string {
  const coded = (character: string) =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  // The writer keeps its strings as keys of an object, and spoils the file if one is `constructor` or the like.
  if (value in {}) return coded(value) + value.slice(1);
  return printable(value, true)
    .slice(0, mostCharacters)
    .replace(/_(?=x[\da-f]{4}_)/gi, coded);
}
