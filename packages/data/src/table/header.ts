import { looksLikeValue } from "../cells/cell.js";
import { textOf } from "../errors.js";
import { type Grid, isEmpty, type Row } from "../formats/grid.js";
import { fieldsOf } from "./fields.js";
import { endOf, type Heading, keyOf, part, readHeading } from "./headings.js";

export interface Header {
  /** Indices of its first and last row, which differ if it has Lower and Upper sub-headers. */
  readonly first: number;
  readonly last: number;
  readonly headings: readonly Heading[];
  /** How many of the wanted names and role tags it holds. */
  readonly matches: number;
}

const rowsSearched = 200;

/** The row that holds most of the wanted names or role tags; failing any, the text row above the first values. */
export function findHeader({ rows, format }: Grid, wanted: readonly string[]): Header | undefined {
  const candidates: number[] = [];
  for (
    let row = 0;
    row < (format === "json" ? Math.min(1, rows.length) : rows.length) && candidates.length < rowsSearched;
    row++
  ) {
    if (filledCount(rows[row]!) >= 2) candidates.push(row);
  }
  const isData = (row: number) => {
    const values = rows[row]!.filter(looksLikeValue).length;
    return (
      values >= 2 ||
      (values === 1 && rows[row]!.some((cell) => typeof cell === "string" && /^\s*\[/.test(cell)))
    );
  };
  const keys = new Set(wanted.map(keyOf));
  let best: Header | undefined;
  let dataRows = 0;
  for (const row of candidates) {
    // A few rows of values may be facts above the table, but a long run of them is the table.
    dataRows = isData(row) ? dataRows + 1 : 0;
    if (dataRows > 10) break;
    const header = headerAt(rows, row, keys);
    // Of two equal rows the later is the header, unless data lie between: then it is a repeat.
    const isBetter =
      header.matches > (best?.matches ?? 0) ||
      (header.matches === best?.matches &&
        row > best.last &&
        !candidates.some((other) => other > best!.last && other < row && isData(other)));
    if (isBetter) best = header;
  }
  if (best) return best;
  const firstData = candidates.findIndex(isData);
  const above =
    firstData < 0
      ? candidates.slice(0, 1)
      : candidates.slice(Math.max(0, firstData - 3), Math.max(1, firstData));
  const variety = ({ headings }: Header) =>
    new Set(headings.map(({ name }) => name).filter((name) => /^[^([%]/.test(name))).size;
  return above.map((row) => headerAt(rows, row, keys)).sort((a, b) => variety(b) - variety(a))[0];
}

function filledCount(row: Row): number {
  return row.reduce<number>((count, cell) => (isEmpty(cell) ? count : count + 1), 0);
}

function headerAt(rows: readonly Row[], first: number, wanted: ReadonlySet<string>): Header {
  const texts = rows[first]!.map(textOf);
  // A row of measurement units may stand between the names and their sub-headers.
  const last =
    [first + 1, first + 2].find(
      (row) =>
        isSubHeader(rows[row]) &&
        !rows[row - 1]!.some(looksLikeValue) &&
        (row === first + 1 || isEmpty(rows[row - 1]![0])),
    ) ?? first;
  const headings =
    last > first
      ? withSubHeaders(texts, rows[last]!.map(textOf))
      : withNamesFromAbove(texts, rows[first - 1] ?? []);
  const names = new Set(
    [...fieldsOf(headings).map(({ name }) => name), ...headings.map(({ text }) => text)].map(keyOf),
  );
  const matches =
    [...wanted].filter((key) => names.has(key)).length + headings.filter(({ role }) => role).length;
  return { first, last, headings, matches };
}

function isSubHeader(row: Row = []): boolean {
  const ends = new Set(row.map((cell) => endOf(textOf(cell))));
  return ends.has("lower") && ends.has("upper") && !row.some(looksLikeValue);
}

/** A name merged over its sub-headers stands above the first of them only, or is centred above a later one. */
function withSubHeaders(texts: readonly string[], below: readonly string[]): Heading[] {
  const groups: number[][] = [];
  for (let column = 0; column < Math.max(texts.length, below.length); column++) {
    const group = groups.at(-1);
    const isOpen =
      group !== undefined &&
      below[group[0]!] &&
      below[column] &&
      !group.some((other) => endOf(below[other]!) && endOf(below[other]!) === endOf(below[column]!));
    const isNamed = group?.some((other) => texts[other]);
    if (isOpen && (isNamed ? !texts[column] : endOf(below[group[0]!]!))) group.push(column);
    else groups.push([column]);
  }
  return groups.flatMap((group) => {
    const { text, name, role } = readHeading(group.map((column) => texts[column]).find(Boolean) ?? "");
    const hasEnds = group.some((column) => endOf(below[column] ?? ""));
    return group.map((column, position) => {
      const sub = below[column] ?? "";
      if (!hasEnds || name === "") return readHeading((position === 0 && text) || sub);
      return {
        text: `${text} ${sub}`,
        name: `${name} ${sub}`,
        ...(endOf(sub) && { role, part: part(name, sub) }),
      };
    });
  });
}

/** A name merged downwards, beside group titles such as Inputs and Outputs, stands in the row above. */
function withNamesFromAbove(texts: readonly string[], above: Row): Heading[] {
  const isGroupRow = filledCount(above) >= 2;
  return texts.map((text, column) => readHeading(text || (isGroupRow ? textOf(above[column]) : "")));
}
