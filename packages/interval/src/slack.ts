import { ghDifference } from "./arithmetic.js";
import { type Interval, interval } from "./interval.js";
import { isLessOrEqual } from "./order.js";

/** Non-negative intervals with A + sl = B − su, at least one of them zero. */
export interface SlackSplit {
  /** The slack that is added on the lesser side. */
  readonly sl: Interval;
  /** The slack that is taken off the greater side. */
  readonly su: Interval;
}

/**
 * The slacks that close the gap from A up to B, or null unless A ≤ B (Corollary 1 and Remark 1 of
 * doi:10.3390/axioms13030144). With dL = bL − aL and dU = bU − aU: sl = [dL, dU] if dL ≤ dU, else
 * su = [dU, dL].
 */
export function splitSlack(a: Interval, b: Interval): SlackSplit | null {
  if (!isLessOrEqual(a, b)) return null;
  const gap = ghDifference(b, a);
  const none = interval(0);
  return b.lower - a.lower <= b.upper - a.upper ? { sl: gap, su: none } : { sl: none, su: gap };
}
