import type { Result } from "@interval-dea/analysis";
import type { Interval } from "@interval-dea/interval";
import { rowsOf } from "./units.js";

/** More than this many are a computed figure's, and say nothing of how exactly it was measured. */
const mostDecimals = 6;

/** For each variable, how many decimals its data are written with. */
export function decimalsOf({ variables, units }: Result): number[] {
  const sample = units.slice(0, 2000).flatMap(rowsOf);
  return variables.map((_, k) => {
    const values = sample.flatMap(({ values }) => [values[k]!.observed.lower, values[k]!.observed.upper]);
    let decimals = 0;
    while (decimals < mostDecimals && !values.every((value) => Number(value.toFixed(decimals)) === value))
      decimals++;
    return decimals;
  });
}

/** A target as exact as the data are, but with two digits at least, and enough to tell it from what was observed. */
export function roundTarget(
  target: Interval,
  observed: Interval,
  decimals: number,
  changeDigits = 1,
): Interval {
  function round(end: keyof Interval): number {
    const value = target[end];
    if (value === observed[end] || value === 0) return value;
    const twoDigits = (figure: number) => 1 - Math.floor(Math.log10(Math.abs(figure)));
    const places = Math.max(decimals, twoDigits(value), twoDigits(value - observed[end]) - 2 + changeDigits);
    return places > 100 ? value : Number(value.toFixed(places));
  }
  const [lower, upper] = [round("lower"), round("upper")];
  return lower <= upper ? { lower, upper } : target;
}
