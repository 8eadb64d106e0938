import { InputError } from "@interval-dea/models";
import { limits } from "@interval-dea/models/internal";

/** The size of the largest file that is read, and of the largest unpacked workbook. */
export const maxFileBytes = 256 * 2 ** 20;
const maxCells = 50_000_000;

/** Room for titles and notes. */
const spareRows = 1000;

export function checkBytes(bytes: number, what = "The file"): void {
  if (bytes <= maxFileBytes) return;
  throw new InputError(
    "too-large",
    `${what} is larger than the limit of 256 MB. Keep only the rows and columns that are needed.`,
  );
}

/** As many as a spreadsheet has. */
export function checkWidth(rows: readonly (readonly unknown[])[]): void {
  const row = rows.findIndex(({ length }) => length > 16_384);
  if (row >= 0)
    throw new InputError(
      "too-large",
      `Row ${row + 1} has more cells than the limit of 16,384 columns. Units must be in rows, and variables in columns.`,
    );
}

export function checkExtent(filledRows: number, cells: number): void {
  if (filledRows > limits.units + spareRows) {
    throw new InputError(
      "too-large",
      "The table has more rows than the limit of 1,000,000 units. Split it into groups.",
    );
  }
  if (cells > maxCells) {
    throw new InputError(
      "too-large",
      "The table spans more than the limit of 50,000,000 cells. Delete unused columns, empty rows and stray far-off cells.",
    );
  }
}
