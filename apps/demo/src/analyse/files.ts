import { type Cell, type DecimalMark, maxFileBytes } from "@interval-dea/data";
import Papa from "papaparse";
import { messageOf } from "../ui/hooks.js";

/** The files of statistics programs are offered too, so that the reader can say how to export them. */
export const fileEndings = ".csv,.tsv,.txt,.dat,.json,.xlsx,.xlsm,.xlsb,.xls,.ods,.dta,.sav,.rds,.rda,.rdata";

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > maxFileBytes) {
    throw new Error(
      `${file.name} is larger than the limit of ${maxFileBytes / 2 ** 20} MB. Keep only the rows and columns that are needed.`,
    );
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error(`${file.name} cannot be read: ${messageOf(cause)}`);
  }
}

export function download(fileName: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, "");
}

/** As the user would type it in this table. */
export function textOf(cell: Cell | undefined, decimal: DecimalMark): string {
  if (cell === null || cell === undefined || typeof cell === "string") return cell ?? "";
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "";
  return (typeof cell === "number" ? String(cell) : `[${cell.join("; ")}]`).replaceAll(".", decimal);
}

/** Negative numbers stay as they are; other text that a spreadsheet would run is marked as text. */
export function gridAsCsv(cells: readonly (readonly Cell[])[], decimal: DecimalMark): string {
  const rows = cells.map((row) => row.map((cell) => textOf(cell, decimal)));
  return `\ufeff${Papa.unparse(rows, { newline: "\n", escapeFormulae: /^\s*(?:[=@]|[+-](?![\d\s.,eto%±–-]*$))/ })}\n`;
}
