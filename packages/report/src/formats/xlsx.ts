import type { Result } from "@interval-dea/analysis";
import writeWorkbook, { type Cell, type Feature } from "write-excel-file/universal";
import {
  getCellAddress,
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
} from "write-excel-file/utility";
import { type Content, contentOf } from "../content/content.js";
import { slackSidesNote } from "../content/plans.js";
import { decimalsOf } from "../content/precision.js";
import type { Fact } from "../content/scope.js";
import {
  type Column,
  type Ends,
  field,
  flatten,
  type Table,
  tabulate,
  type Value,
} from "../content/table.js";
import { dataTable, peersTable, slacksTable, targetsTable } from "../content/tables.js";
import { printable } from "../content/wording.js";

/** What one cell can hold. */
const mostCharacters = 32_767;

/** Sheets that programs may read by their position keep it, so newer ones come last. */
export async function renderXlsx(result: Result, title?: string): Promise<Uint8Array> {
  const content = contentOf(result, title);
  const { view, plans } = content;
  const method = content.method();
  const ranking = content.scores(content.ranked);
  const summaries = content.summaries(true);
  const listings = content.listings(result.units, true);
  const ownSummaries = view.summaries?.(result).length ?? 0;
  const notes = [
    ...ranking.notes,
    ...(plans.hasSlackSides ? [slackSidesNote] : []),
    ...new Set([...summaries, ...listings].flatMap((table) => table.notes)),
  ];
  const remarks = [...notes.map((note) => ["Note", note]), ...remarksOf(result, content)];
  const tables = [
    { ...ranking, title: "Ranking" },
    ...(view.plans ? [targetsTable, slacksTable, peersTable] : []).map((table) => table(plans, result.units)),
    ...summaries.slice(summaries.length - ownSummaries),
    ...(view.plans ? [] : listings),
    ...(view.sheets?.(result) ?? []),
    dataTable(result),
    { ...method, rows: [...method.rows, ...remarks] },
    ...(view.plans ? listings : []),
    ...summaries.slice(0, summaries.length - ownSummaries),
    summaryTable(result, content),
  ];
  const decimals = decimalsOf(result);
  const decimalsByName = new Map(result.variables.map(({ name }, k) => [name, decimals[k]!]));
  const sheets = tables.map((table) => sheetOf(table, decimalsByName));
  const filtered = tables.map((table, s) => (isProse(table) ? undefined : sheets[s]!.data));
  const blob = await writeWorkbook(sheets, { features: [filters(filtered)] }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function remarksOf({ warnings }: Result, { findings }: Content): Fact[] {
  return [
    ...findings().map((text): Fact => ["Finding", text]),
    ...warnings.map(({ message }): Fact => ["Warning", message]),
  ];
}

function summaryTable(result: Result, content: Content): Table {
  const facts: Fact[] = [
    ["Title", content.title],
    ["Settings", content.subtitle],
    ...content.scope,
    ["Meaning", content.meaning().join(" ")],
    ...content.keyFigures(),
    ...remarksOf(result, content),
  ];
  return tabulate(
    "Summary",
    1,
    [
      field<Fact>("item", "Item", "text", ([item]) => item),
      field<Fact>("value", "Value", "text", ([, value]) => value),
    ],
    facts,
  );
}

const isProse = ({ columns }: Table) => columns[0]!.key === "item";

/** The library has no filters of its own. `sheets` holds the cells of each sheet that is to have one. */
function filters(sheets: readonly (readonly (readonly unknown[])[] | undefined)[]): Feature<Blob> {
  const part = "xl/worksheets/sheet{id}.xml";
  function transform(xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string {
    const rows = sheets[sheetIndex];
    if (!rows) return xml;
    const filter = getSelfClosingTagMarkup("autoFilter", {
      ref: `A1:${getCellAddress(rows.length - 1, rows[0]!.length - 1)}`,
    });
    return insertElementMarkupAccordingToOrderOfSiblings(
      xml,
      filter,
      getOrderOfSiblings(part, "worksheet")!,
      "worksheet",
    );
  }
  return { files: { transform: { [part]: { transform } } } };
}

function sheetOf(table: Table, decimalsByName: ReadonlyMap<string, number>) {
  const { columns, rows } = flatten(table, "∞");
  const longest = (c: number) =>
    rows
      .slice(0, 500)
      .reduce(
        (most, row) => Math.max(most, typeof row[c] === "string" ? row[c].length : 10),
        columns[c]!.label.length + 2,
      );
  const header = columns.map(
    ({ label }): Cell => ({
      value: text(label),
      type: String,
      fontWeight: "bold",
      backgroundColor: "#E8EEF4",
    }),
  );
  const variableColumn = columns.findIndex(({ key }) => key === "variable");
  // An amount belongs to the variable of its column, or else to that of its row.
  const decimalsAt = (row: readonly unknown[], { key }: Column) =>
    key === "weight" || key === "constant"
      ? 6
      : decimalsByName.get(
          table.title === "Data" ? key.replace(/_(?:lower|upper)$/, "") : String(row[variableColumn]),
        );
  const toCell = (value: Exclude<Value, Ends>, c: number, row: readonly unknown[]): Cell =>
    isProse(table)
      ? { value: text(String(value)), type: String, wrap: true, alignVertical: "top" }
      : cellOf(value, columns[c]!, decimalsAt(row, columns[c]!));
  return {
    sheet: table.title,
    data: [header, ...rows.map((row) => row.map(toCell))],
    columns: columns.map((_, c) => ({ width: Math.min(isProse(table) ? 110 : 70, longest(c) + 3) })),
    stickyRowsCount: 1,
    stickyColumnsCount: isProse(table) ? 0 : table.leading,
  };
}

/** Only the display is rounded, and never so that a small figure looks like 0. */
function cellOf(value: Exclude<Value, Ends>, { kind }: Column, dataDecimals = 2): Cell {
  if (typeof value === "string") return { value: text(value), type: String };
  if (typeof value !== "number") return value;
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return { value, type: Number, format: "0.00E+00" };
  const usual = {
    text: 0,
    count: 0,
    score: 3,
    share: 1,
    percent: 1,
    amount: dataDecimals,
    change: dataDecimals,
  }[kind];
  const shown = kind === "share" ? 100 * size : size;
  const decimals = Number.isInteger(shown) ? usual : Math.max(usual, 1 - Math.floor(Math.log10(shown)));
  const digits = `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
  return { value, type: Number, format: kind === "share" ? `${digits}%` : digits };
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
