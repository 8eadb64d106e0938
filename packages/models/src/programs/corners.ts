import type { Dataset } from "../dataset/dataset.js";
import type { ReturnsToScale } from "../options/model-options.js";
import type { Contest } from "../shape/envelopment.js";
import { type Corner, cornerSpaces, midpointSpace, pointOf, type Space } from "../shape/space.js";

export interface CrispContest extends Contest {
  readonly own: readonly number[];
}

/** Where in their intervals the values lie: a unit at one corner and all others at the opposite, or all in the middle. */
export type Placing = Corner | "central";

/** Poses each unit against the others on plain numbers. On plain data all placings are one. */
export function cornerContests(dataset: Dataset, rts: ReturnsToScale) {
  const { best, worst } = cornerSpaces(dataset);
  const isPlain = best === worst;
  let middle: Space | undefined;
  function spaceAt(placing: Placing): Space {
    if (placing !== "central" || isPlain) return placing === "worst" ? worst : best;
    middle ??= midpointSpace(dataset);
    return middle;
  }
  const opposite = { best: "worst", worst: "best", central: "central" } as const;
  const othersAt = (placing: Placing) => spaceAt(opposite[placing]);
  const contest = (unit: number, placing: Placing): CrispContest => ({
    unit,
    reference: othersAt(placing),
    own: pointOf(spaceAt(placing), unit),
    rts,
  });
  return { contest, othersAt, isPlain, references: [...new Set([best, worst])] };
}
