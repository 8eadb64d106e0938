/** What a file's cell can hold. A pair is an interval, as JSON gives it. */
export type Cell = string | number | Date | readonly [number, number] | null;

/** A file's bytes, its text (such as cells pasted from a spreadsheet), or rows of cells. */
export type Source = Uint8Array | ArrayBuffer | string | readonly (readonly Cell[])[];

export type DecimalMark = "." | ",";

/** Column names are matched whatever their letter case and spacing. */
export interface ReadOptions {
  /** Names the file in messages. */
  readonly fileName?: string;
  /** Without `inputs` and `outputs`, roles come from header tags such as `(I)Beds`. */
  readonly inputs?: readonly string[];
  readonly outputs?: readonly string[];
  readonly undesirable?: readonly string[];
  /** The column that names the units. Default: the first. */
  readonly id?: string;
  /** Variables that span two columns, in either order: `{ Beds: ["Census", "Register"] }`. */
  readonly between?: Readonly<Record<string, readonly [string, string]>>;
  /** Keeps the rows that have this value, or one of these values, in each of these columns. */
  readonly where?: Readonly<Record<string, string | number | readonly (string | number)[]>>;
  /** A workbook's sheet, by name or by position from 1. Default: the first that has the columns. */
  readonly sheet?: string;
  /** Default `error`. `drop` leaves the unit out; `range` uses the column's lowest to highest value. */
  readonly missing?: "error" | "drop" | "range";
  readonly decimal?: DecimalMark;
  readonly delimiter?: string;
  /** A WHATWG label such as `shift_jis`, for text without a byte-order mark. */
  readonly encoding?: string;
}
