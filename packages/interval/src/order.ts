import { type Interval, width } from "./interval.js";

/** The weak LU order: aL ≤ bL and aU ≤ bU. It is partial: nested intervals are not comparable. */
export function isLessOrEqual(a: Interval, b: Interval): boolean {
  return a.lower <= b.lower && a.upper <= b.upper;
}

/** ≤ at both ends, and < at one or both. */
export function isLess(a: Interval, b: Interval): boolean {
  return isLessOrEqual(a, b) && !isLessOrEqual(b, a);
}

/** The strict LU order: aL < bL and aU < bU. */
export function isStrictlyLess(a: Interval, b: Interval): boolean {
  return a.lower < b.lower && a.upper < b.upper;
}

/**
 * P(A > B) = (max(0, aU − bL) − max(0, aL − bU)) / (width A + width B).
 * It exceeds ½ exactly when A has the greater midpoint. Two plain numbers give 0, ½ or 1.
 */
export function preferenceDegree(a: Interval, b: Interval): number {
  const widths = width(a) + width(b);
  if (widths === 0) return (Math.sign(a.lower - b.lower) + 1) / 2;
  return Math.min(1, Math.max(0, (a.upper - b.lower) / widths));
}
