import { InputError } from "@interval-dea/models";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { unsavedFormula } from "../cells/cell.js";
import { checkBytes, checkExtent } from "../limits.js";
import type { Cell } from "../options.js";
import type { Grid } from "./grid.js";

/** One grid for each sheet. */
export async function readSheets(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    const states = strFromU8(parts["xl/workbook.xml"]!).match(/<(?:\w+:)?sheet\s[^<>]*>/g) ?? [];
    const packed = zipSync(parts, { level: 0 });
    const sheets = await readWorkbook(
      packed.buffer.slice(packed.byteOffset, packed.byteOffset + packed.byteLength) as ArrayBuffer,
    );
    return sheets.map(({ sheet, data = [] }, index) => ({
      format: "xlsx",
      sheet,
      isHidden: /state="(?:hidden|veryHidden)"/.test(states[index] ?? ""),
      rows: data.map((row) => row.map((cell) => (typeof cell === "boolean" ? String(cell) : (cell as Cell)))),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause =
      error instanceof Error ? error.message.replace(/\p{Cc}+/gu, " ").slice(0, 200) : "unknown fault";
    throw new InputError(
      "bad-workbook",
      `The workbook is damaged or incomplete (${cause}). Open it in a spreadsheet program and save it again as .xlsx.`,
    );
  }
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const names = new Set<string>();
  let unpackedBytes = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.add(name);
      unpackedBytes += originalSize;
      return false;
    },
  });
  if (!names.has("xl/workbook.xml")) {
    const kind = names.has("content.xml")
      ? "an OpenDocument file (.ods)"
      : names.has("xl/workbook.bin")
        ? "a binary workbook (.xlsb)"
        : "a ZIP archive, but not an .xlsx workbook";
    throw new InputError(
      "unsupported-format",
      `This is ${kind}. Open the table in a spreadsheet program and save it as .xlsx or CSV.`,
    );
  }
  checkBytes(unpackedBytes, "Unpacked, the workbook");
  const parts = unzipSync(bytes, { filter: ({ name }) => /^xl\/.*\.(?:xml|rels)$/.test(name) });
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    if (!/^xl\/(?:worksheets\/)?[^/]+\.xml$/.test(name)) continue;
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    const { rows, columns, filledRows } = extentOf(xml);
    cells += rows * Math.max(columns, 10);
    checkExtent(filledRows, cells);
    parts[name] = strToU8(withVisibleFaults(xml));
  }
  return parts;
}

/** The parser fills the whole rectangle up to the farthest cell, so that is measured before it runs. */
function extentOf(xml: string): { rows: number; columns: number; filledRows: number } {
  let [rows, columns, filledRows, lastRow] = [0, 0, 0, ""];
  for (const [, number] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g))
    rows = Math.max(rows, Number(number));
  for (const [, letters, number] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>/]*>/g)) {
    columns = Math.max(
      columns,
      [...letters!].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(number));
    if (number !== lastRow) filledRows++;
    lastRow = number!;
  }
  return { rows, columns, filledRows };
}

/** The parser reads #DIV/0! and a formula that was never calculated as empty cells. As text they can be named. */
function withVisibleFaults(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(
      /<c\s([^<>]*)><f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      (cell, attributes: string) =>
        attributes.includes('t="str"')
          ? cell
          : `<c ${attributes.replace(/\bt="\w+"/, "")} t="str"><v>${unsavedFormula}</v></c>`,
    );
}
