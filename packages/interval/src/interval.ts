/** The closed interval [lower, upper]. A plain number is an interval whose ends are equal. */
export interface Interval {
  /** The least value. */
  readonly lower: number;
  /** The greatest value. */
  readonly upper: number;
}

/** Makes [lower, upper], or [lower, lower] from one number. Throws on reversed or non-finite ends. */
export function interval(lower: number, upper: number = lower): Interval {
  if (!Number.isFinite(lower) || !Number.isFinite(upper)) {
    throw new RangeError(`[${lower}, ${upper}] is not an interval: both ends must be finite numbers.`);
  }
  if (lower > upper) {
    throw new RangeError(`[${lower}, ${upper}] is not an interval: the lower end must come first.`);
  }
  // Adding 0 turns −0 into 0, so that equal intervals print and compare alike.
  return { lower: lower + 0, upper: upper + 0 };
}

/** The smallest interval that holds all the given numbers and intervals. */
export function hull(first: Interval | number, ...others: readonly (Interval | number)[]): Interval {
  const parts = [first, ...others].map((part) => (typeof part === "number" ? interval(part) : part));
  return parts.reduce((a, b) => interval(Math.min(a.lower, b.lower), Math.max(a.upper, b.upper)));
}

/** aU − aL */
export function width(a: Interval): number {
  return a.upper - a.lower;
}

/** (aL + aU) / 2 */
export function midpoint(a: Interval): number {
  return a.lower / 2 + a.upper / 2;
}
