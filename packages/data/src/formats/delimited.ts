import { InputError } from "@interval-dea/models";
import { quote } from "@interval-dea/models/internal";
import Papa from "papaparse";
import { looksLikeValue } from "../cells/cell.js";
import { checkExtent } from "../limits.js";

export interface DelimitedText {
  readonly rows: string[][];
  readonly delimiter: string;
}

/** In order of preference: a comma is often part of a number, a semicolon seldom, a tab never. */
const usualDelimiters = ["\t", ";", "|", ","];

export function readDelimited(original: string, stated?: string): DelimitedText {
  const lines = original.replace(/\r\r?\n?/g, "\n");
  const declaration = /^"?sep=(.)"?[,;\t ]*\n/i.exec(lines);
  // The line stays, empty, so that rows keep their numbers.
  const text = declaration ? lines.slice(declaration[0].length - 1) : lines;
  const delimiter =
    stated === undefined ? (declaration?.[1] ?? detectDelimiter(text)) : checkedDelimiter(stated);
  checkSize(text, delimiter);
  const { rows, faultyRow } = split(text, delimiter);
  if (faultyRow !== undefined) {
    throw new InputError(
      "bad-quotes",
      `Row ${faultyRow + 1} has a quotation mark that is not closed, or text after one that is. Within a quoted cell, write a quotation mark twice.`,
    );
  }
  return { rows, delimiter };
}

function checkedDelimiter(stated: string): string {
  const delimiter = /^(?:tab|\\t)$/i.test(stated) ? "\t" : stated;
  if (delimiter.length === 1 && !/["\r\n\ufeff]/.test(delimiter)) return delimiter;
  throw new InputError(
    "bad-option",
    `--delimiter cannot be ${quote(stated)}. Give one character, such as ";", or the word tab.`,
  );
}

/** The delimiter that yields rows of values. Counting fields alone is misled by decimal commas and by titles. */
function detectDelimiter(text: string): string {
  const sample = text.slice(0, 200_000).split("\n", 300).join("\n");
  const best = (delimiters: readonly string[], scoreOf: (rows: string[][]) => number) => {
    const scores = delimiters.map((delimiter) => scoreOf(split(sample, delimiter).rows));
    return delimiters.find((_, i) => scores[i]! > 0 && scores[i]! >= Math.max(...scores) / 2);
  };
  const splitRows = (rows: string[][]) => rows.filter((row) => row.length >= 2).length;
  return (
    best(usualDelimiters, tableScore) ?? best(usualDelimiters, splitRows) ?? best([" "], tableScore) ?? ","
  );
}

/** The rows of values. Without a header above them they are more likely a list within one column. */
function tableScore(rows: readonly string[][]): number {
  const holdsValues = rows.map((row) => row.slice(0, 500).filter(looksLikeValue).length >= 2);
  const header = rows.findIndex((row, r) => row.length >= 2 && !holdsValues[r]);
  return holdsValues.reduce(
    (score, isCounted, r) => score + (isCounted ? (header >= 0 && header < r ? 1 : 0.2) : 0),
    0,
  );
}

function checkSize(text: string, delimiter: string): void {
  const separator = delimiter.charCodeAt(0);
  let [filledRows, cells, isFilled] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 10) {
      // A row costs about as much memory as ten cells.
      cells += isFilled ? 1 : 10;
      if (isFilled) filledRows++;
      isFilled = false;
      checkExtent(filledRows, cells);
    } else if (code === separator) cells++;
    else isFilled = true;
  }
  checkExtent(filledRows, cells);
}

function split(text: string, delimiter: string): { rows: string[][]; faultyRow?: number } {
  const { data, errors } = Papa.parse<string[]>(withoutPadding(text, delimiter), {
    delimiter,
    newline: "\n",
  });
  return {
    rows: data.map((row) => rejoinBrackets(row, delimiter)),
    faultyRow: errors.find(({ type }) => type === "Quotes")?.row,
  };
}

/** Papa takes a quotation mark for the start of a cell only if no space stands before it. */
function withoutPadding(text: string, delimiter: string): string {
  if (delimiter === " ")
    return text.replace(/"[^"]*"| +/g, (found) => (found[0] === '"' ? found : " ")).replace(/^ | $/gm, "");
  if (!text.includes(' "')) return text;
  const isCellStart = (at: number) => at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n";
  return text.replace(/"[^"]*"| +/g, (found, at: number) =>
    found[0] === " " && isCellStart(at) && text[at + found.length] === '"' ? "" : found,
  );
}

/** An unquoted `[1, 2]` or `Beds (low, high)` has been split at its delimiter. */
function rejoinBrackets(row: string[], delimiter: string): string[] {
  if (delimiter === "\t" || !row.some(isUnclosed)) return row;
  const joined: string[] = [];
  for (let i = 0; i < row.length; i++) {
    const start = row[i]!;
    const rest = isUnclosed(start) ? row.slice(i + 1, i + 8) : [];
    const end = rest.findIndex((cell) => /[()[\]]/.test(cell));
    const whole = [start, ...rest.slice(0, end + 1)].join(delimiter);
    const isOneCell = end >= 0 && /^[^([]*[)\]]/.test(rest[end]!) && (end === 0 || /^\s*[([]/.test(start));
    joined.push(isOneCell ? whole : start);
    if (isOneCell) i += end + 1;
  }
  return joined;
}

function isUnclosed(cell: string): boolean {
  for (let i = cell.length - 1; i >= 0; i--) {
    const character = cell[i];
    if (character === "]" || character === ")") return false;
    if (character === "[" || character === "(") return true;
  }
  return false;
}
