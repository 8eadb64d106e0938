import type { OptionDeclaration } from "@interval-dea/models";
import {
  badOption,
  choiceOption,
  type Given,
  named,
  namesOption,
  type Pairs,
  parseNames,
  splitPair,
  textOption,
  type Unnamed,
  withPair,
} from "@interval-dea/models/internal";

/** What a file's cell can hold. A pair is an interval, as JSON gives it. */
export type Cell = string | number | Date | readonly [number, number] | null;

/** A file's bytes, its text (such as cells pasted from a spreadsheet), or rows of cells. */
export type Source = Uint8Array | ArrayBuffer | string | readonly (readonly Cell[])[];

/** What parts a number's whole part from its fraction. */
export type DecimalMark = "." | ",";

const between: Unnamed<Pairs<readonly [string, string]>> = {
  kind: "pairs",
  label: "Range between two columns",
  help: "a range from two sources, in either order; repeatable",
  placeholder: "NAME=COL1,COL2",
  parse(text, earlier = {}) {
    const form = "NAME=COL1,COL2, as in Beds=Census,Register";
    const [name, sources] = splitPair(text, form);
    const [first, second, ...rest] = parseNames(sources);
    if (first === undefined || second === undefined || rest.length > 0) throw badOption(`Write ${form}.`);
    return withPair(earlier, name, [first, second]);
  },
  write: (ranges) => Object.entries(ranges).map(([name, sources]) => `${name}=${sources.join()}`),
};

const where: Unnamed<Pairs<string | number | readonly (string | number)[]>> = {
  kind: "pairs",
  label: "Keep only rows where",
  help: "keep only matching rows; repeatable",
  placeholder: "COLUMN=VALUE",
  parse(text, earlier = {}) {
    const [column, value] = splitPair(text, "COLUMN=VALUE, as in Year=2019");
    return { ...earlier, [column]: [Object.hasOwn(earlier, column) ? earlier[column]! : [], value].flat() };
  },
  write: (conditions) =>
    Object.entries(conditions).flatMap(([column, values]) =>
      [values].flat().map((value) => `${column}=${value}`),
    ),
};

/** The options of reading, by name. */
const declarations = {
  /** The columns that the units use. Without `inputs` and `outputs`, roles come from header tags such as `(I)Beds`. */
  inputs: namesOption({
    label: "Inputs",
    help: "columns that the units use; less is better",
    placeholder: "A,B",
  }),
  /** The columns that the units produce. */
  outputs: namesOption({
    label: "Outputs",
    help: "columns that the units produce; more is better",
    placeholder: "C,D",
  }),
  /** Outputs of which less is better. */
  undesirable: namesOption({
    label: "Undesirable outputs",
    help: "outputs of which less is better",
    placeholder: "E",
  }),
  /** The column that names the units. Default: the first. */
  id: textOption({
    label: "Names are in",
    help: "the column of names (default: the first)",
    placeholder: "column",
  }),
  /** Variables that span two columns, in either order: `{ Beds: ["Census", "Register"] }`. */
  between,
  /** Keeps the rows that have this value, or one of these values, in each of these columns. */
  where,
  /** A workbook's sheet, by name or by position from 1. Default: the first that has the columns. */
  sheet: textOption({ label: "Sheet", help: "the workbook's sheet, by name or number", placeholder: "name" }),
  /** Default `error`. `drop` leaves the unit out; `range` uses the column's lowest to highest value. */
  missing: choiceOption(
    {
      label: "Missing cells",
      help: "what to do with missing cells",
      placeholder: "action",
      default: "error",
    },
    { error: "Mark as errors", drop: "Leave the unit out", range: "Use the column's range" },
  ),
  /** Default: what the table's own numbers show. */
  decimal: choiceOption<DecimalMark>(
    { label: "Decimal mark", help: "the decimal mark, if the table does not tell", placeholder: "mark" },
    { ".": "Point (1.5)", ",": "Comma (1,5)" },
  ),
  /** What parts the cells of text: one character, or the word `tab`. Default: the one that gives a table. */
  delimiter: textOption({
    label: "Delimiter",
    help: "what parts the cells, or the word tab",
    placeholder: "character",
  }),
  /** A WHATWG label such as `shift_jis`, for text without a byte-order mark. */
  encoding: textOption({
    label: "Encoding",
    help: "the encoding of text that is not UTF-8",
    placeholder: "name",
  }),
};

/** How a file is read. Column names are matched whatever their letter case and spacing. */
export interface ReadOptions extends Given<typeof declarations> {
  /** Names the file in messages. */
  readonly fileName?: string;
}

/** The options that `readDataset` and `inspect` take, for building a form or a command. */
export const readingOptions: readonly OptionDeclaration[] = named<Unnamed<unknown>>(declarations);
