import { looksLikeValue } from "../cells/cell.js";

/**
 * An unquoted `[1, 2]` or `Beds (low, high)` has been split at its delimiter. A range is always put together
 * again; other text only if its row does not have the usual number of cells as it is.
 */
export function rejoinBrackets(
  rows: readonly string[][],
  delimiter: string,
  isQuoted: (cell: string) => boolean,
): string[][] {
  const withRanges = rows.map((row) => rejoin(row, delimiter, isQuoted, looksLikeValue));
  const withAll = withRanges.map((row) => rejoin(row, delimiter, isQuoted, () => true));
  const counts = new Map<number, number>();
  for (const [r, { length }] of withRanges.entries())
    if (length >= 2 && length === withAll[r]!.length) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [usual] = [...counts].reduce((a, b) => (b[1] >= a[1] ? b : a), [0, 0]);
  return withRanges.map((row, r) => (row.length === usual ? row : withAll[r]!));
}

function rejoin(
  row: string[],
  delimiter: string,
  isQuoted: (cell: string) => boolean,
  isWanted: (whole: string) => boolean,
): string[] {
  if (!row.some(isUnclosed)) return row;
  const joined: string[] = [];
  for (let i = 0; i < row.length; i++) {
    const start = row[i]!;
    const rest = isUnclosed(start) ? row.slice(i + 1, i + 8) : [];
    const end = rest.findIndex((cell) => /[()[\]]/.test(cell));
    const pieces = [start, ...rest.slice(0, end + 1)];
    const isClosed = end >= 0 && /^[^([]*[)\]]/.test(rest[end]!) && (end === 0 || /^\s*[([]/.test(start));
    const isOneCell = isClosed && !pieces.some(isQuoted) && isWanted(pieces.join(delimiter));
    joined.push(isOneCell ? pieces.join(delimiter) : start);
    if (isOneCell) i += end + 1;
  }
  return joined;
}

export function isUnclosed(cell: string): boolean {
  for (let i = cell.length - 1; i >= 0; i--) {
    const character = cell[i];
    if (character === "]" || character === ")") return false;
    if (character === "[" || character === "(") return true;
  }
  return false;
}
