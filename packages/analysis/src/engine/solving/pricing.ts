import type { Envelopment } from "@interval-dea/models/internal";
import { tuning } from "../tuning.js";
import { allCandidates, type Candidates, mostGainful, type Prices } from "./candidates.js";

export interface Pricing {
  /** The most promising units outside the program. If there are none, its optimum holds for all units. */
  readonly entering: readonly number[];
  /** The greatest relative gain that was put down to rounding. */
  readonly gap: number;
}

/** Units to price before the rest. */
export interface Shortlist extends Candidates {
  /** Whether every other unit is known to be beaten by a mix of these. */
  readonly holdsFrontier: boolean;
}

/** A gain below this share of its terms is rounding. */
const gainLimit = 1e-9;

/** What the duals make of a λ column: one with a positive gain would improve the objective. */
export function pricesOf({ sense, rows, reference }: Envelopment, duals: readonly number[]): Prices {
  const prices = new Float64Array(reference.axes.length);
  let constant = 0;
  for (let i = 0; i < rows.length; i++) {
    const { mix, size } = rows[i]!;
    const price = (sense === "min" ? duals[i]! : -duals[i]!) / size;
    if (mix === "total") constant += price;
    else if (mix !== undefined) prices[mix]! += price;
  }
  return { prices, constant };
}

/** Finds units that would improve a program, or shows that there are none in the whole reference set. */
export function price(
  { reference, unit }: Envelopment,
  found: Prices,
  included: ReadonlySet<number>,
  shortlist?: Shortlist,
): Pricing {
  const { prices, constant } = found;
  let gap = 0;
  let isOwnPointGainful = false;
  function accept(candidate: number, gain: number): boolean {
    if (candidate !== unit && included.has(candidate)) return false;
    let size = Math.abs(constant);
    for (let i = 0; i < prices.length; i++)
      size += Math.abs(prices[i]! * reference.values[candidate * prices.length + i]!);
    const isGainful = gain > gainLimit * size;
    if (candidate === unit) isOwnPointGainful = isGainful;
    else if (!isGainful) gap = Math.max(gap, gain / size);
    return isGainful && candidate !== unit;
  }
  if (shortlist) {
    const entering = mostGainful(shortlist, found, 0, tuning.entering, accept);
    // If better points gain more, no beaten unit gains more than the mix that beats it. But that mix may hold
    // the unit under evaluation, whose point is left out or replaced: it can hide units that would gain.
    const isProof =
      shortlist.holdsFrontier &&
      !isOwnPointGainful &&
      reference.axes.every(({ sign }, i) => reference.facing * sign * prices[i]! <= 0);
    if (entering.length > 0 || isProof) return { entering, gap };
  }
  const entering = mostGainful(allCandidates(reference), found, 0, tuning.entering, accept);
  return { entering, gap };
}
