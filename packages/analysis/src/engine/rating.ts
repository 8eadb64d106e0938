import type { Dataset, Settings } from "@interval-dea/models";
import { type Assessor, type Benchmark, createRater, type Rating } from "@interval-dea/models/internal";

/** Rates every row against a reference set: all rows, or the part that is `offset` after its own. */
export interface RatingJob {
  readonly kind: "rating";
  readonly settings: Settings;
  /** The values of the dataset's partition, in order. Without them, the reference set is all rows. */
  readonly parts?: readonly string[];
  readonly offset?: -1 | 0 | 1;
}

/** For each row, the position of its part. */
export function partNumbers({ partition }: Dataset, parts: readonly string[]): number[] {
  const positions = new Map(parts.map((part, position) => [part, position]));
  return partition!.values.map((value) => positions.get(value)!);
}

export function ratingAssessor(
  dataset: Dataset,
  { settings, parts, offset = 0 }: RatingJob,
): Assessor<Rating | null> {
  const rater = createRater(dataset, settings);
  if (!parts) {
    const { references, rate } = rater.against();
    return { references, assess: rate };
  }
  const partOf = partNumbers(dataset, parts);
  const members = parts.map((): number[] => []);
  for (const [row, part] of partOf.entries()) members[part]!.push(row);
  let current: { part: number; benchmark: Benchmark; names: ReadonlySet<string> } | undefined;
  return {
    references: [],
    sectionOf: (row) => partOf[row]!,
    *assess(row) {
      const part = partOf[row]! + offset;
      const rows = members[part];
      if (!rows) return null;
      if (current?.part !== part)
        current = {
          part,
          benchmark: rater.against(rows),
          names: new Set(rows.map((other) => dataset.units[other]!)),
        };
      // No index needs the rating of a unit against a period that it lacks.
      return current.names.has(dataset.units[row]!) ? yield* current.benchmark.rate(row) : null;
    },
  };
}
