import type { Sides } from "../dataset/columns.js";
import {
  type Constraint,
  type Contest,
  type Envelopment,
  type Optimum,
  type OwnColumn,
  returnsToScale,
} from "../shape/envelopment.js";
import type { Standing } from "../shape/model.js";
import type { Axis } from "../shape/space.js";
import { type Measure, slackWeight } from "./weighting.js";

/**
 * The weighted slack by which a mix can beat a point z:
 *
 *     max Σ_i w_i d_i    subject to    Σ_j λ_j z_ij + g_i d_i = z_i,    d ≥ 0
 */
export function slackProgram(
  contest: Contest,
  point: readonly number[],
  measures: readonly Measure[],
): Envelopment {
  return additiveProgram(contest, point, measures, false);
}

/**
 * The weighted amount by which the nearest mix falls short of a point z. Always feasible:
 *
 *     min Σ_i w_i e_i    subject to    g_i Σ_j λ_j z_ij − e_i ≤ g_i z_i,    e ≥ 0
 */
export function shortfallProgram(
  contest: Contest,
  point: readonly number[],
  measures: readonly Measure[],
): Envelopment {
  return additiveProgram(contest, point, measures, true);
}

function additiveProgram(
  { unit, reference, own, rts }: Contest,
  point: readonly number[],
  measures: readonly Measure[],
  isShortfall: boolean,
): Envelopment {
  const columns: OwnColumn[] = [];
  const rows: Constraint[] = [];
  for (const axis of reference.axes) {
    const { name, sign, variable } = axis;
    const { size, isExact } = measures[variable]!;
    const mix = rows.length;
    const slackSign = isExact ? 0 : sign;
    const column = {
      name: (isShortfall ? "shortfall_" : "slack_") + name,
      cost: costOf(axis, measures, isShortfall),
    };
    columns.push(column);
    rows.push({
      name,
      mix,
      terms: [[column, isShortfall ? -sign : slackSign]],
      lower: isShortfall && sign > 0 ? -Infinity : point[mix]!,
      upper: isShortfall && sign < 0 ? Infinity : point[mix]!,
      size,
    });
  }
  rows.push(...returnsToScale(rts));
  return { unit, reference, own, rts, sense: isShortfall ? "min" : "max", columns, rows };
}

/** An axis that stands for both ends counts twice. */
export function costOf({ variable, end }: Axis, measures: readonly Measure[], isShortfall = false): number {
  const measure = measures[variable]!;
  return (isShortfall ? measure.weight : slackWeight(measure)) * (end === "both" ? 2 : 1);
}

/** The input-side and the output part of the objective. `signs` has one entry for each own column. */
export function objectiveParts(
  { columns }: Envelopment,
  { values }: Optimum,
  signs: readonly number[],
): Sides {
  const part = (sign: number) =>
    columns.reduce((sum, { cost }, c) => (signs[c] === sign ? sum + cost * values[c]! : sum), 0);
  return { input: part(1), output: part(-1) };
}

/** Efficient units by falling SEI, then the rest by rising EI. */
export function additiveStanding(scores: {
  readonly inefficiency: number;
  readonly superInefficiency: number | null;
}): Standing {
  return scores.superInefficiency === null
    ? { tier: 1, score: scores.inefficiency }
    : { tier: 0, score: -scores.superInefficiency };
}
