import { isEnds, type Table, type Value } from "./table.js";

/** Which rows of a ranking to show. */
export interface RankingQuery {
  /** Keeps the rows with this in some text, whatever the case and accents. */
  readonly search?: string;
  /** The position of the column to sort by. Default: best first. */
  readonly sortBy?: number;
  /** Sorts the greatest first. A row without a value is always last. */
  readonly isDescending?: boolean;
  /** The first place to show, from 0. */
  readonly from?: number;
  /** The place to stop before. */
  readonly to?: number;
}

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A range sorts by its middle, and one that is open above by its lower end, after the closed ones. */
function keyOf(value: Value): readonly [tier: number, key: string | number] {
  if (!isEnds(value)) return [0, typeof value === "string" ? value : Number(value)];
  const { lower, central, upper } = value;
  if (lower === null || upper === null) return [1, lower ?? Infinity];
  return [0, central ?? lower / 2 + upper / 2];
}

/** All the rows that a query finds, in its order. */
export function queried(table: Table, { search = "", sortBy, isDescending }: RankingQuery): Table {
  const sought = folded(search.trim());
  const rows = table.rows.filter((row) =>
    row.some((value) => typeof value === "string" && folded(value).includes(sought)),
  );
  if (sortBy === undefined || !table.columns[sortBy]) return { ...table, rows };
  const collator = new Intl.Collator("en", { numeric: true });
  const sorted = rows
    .filter((row) => row[sortBy] !== null)
    .map((row) => ({ row, key: keyOf(row[sortBy]!) }))
    .sort(({ key: [tier, a] }, { key: [otherTier, b] }) => {
      const order =
        typeof a === "string"
          ? collator.compare(a, String(b))
          : Number(a > Number(b)) - Number(a < Number(b));
      return (isDescending ? -1 : 1) * (tier - otherTier || order);
    });
  return { ...table, rows: [...sorted.map(({ row }) => row), ...rows.filter((row) => row[sortBy] === null)] };
}
