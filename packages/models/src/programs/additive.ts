import type { Sides } from "../dataset/columns.js";
import {
  type Constraint,
  type Contest,
  type Envelopment,
  equalTo,
  mixOf,
  noWorseThan,
  type Optimum,
  returnsToScale,
  type Share,
} from "../shape/envelopment.js";
import type { Standing } from "../shape/model.js";
import { type Axis, axesOf } from "../shape/space.js";
import { atSize, type Measure, slackWeight } from "./weighting.js";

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
  return additiveProgram(contest, "max", measures, (i, sign) => [
    measures[contest.reference.axes[i]!.variable]!.isExact ? 0 : sign,
    equalTo(point[i]!),
  ]);
}

/**
 * The slack that is left at a point which a first program reached with `peers`. Where rounding put the point
 * just beyond their mix, it is drawn back, so that this program is feasible. Its rows are scaled by that point.
 */
export function remainingSlackProgram(
  contest: Contest,
  point: readonly number[],
  peers: readonly Share[],
  measures: readonly Measure[],
): Envelopment {
  const mix = mixOf(contest, peers);
  const reached = contest.reference.axes.map(({ sign, variable }, i) =>
    measures[variable]!.isExact ? mix[i]! : (sign > 0 ? Math.max : Math.min)(point[i]!, mix[i]!),
  );
  const resized = measures.map((measure, k) => {
    const [lower, upper] = axesOf(contest.reference, k);
    return atSize(measure, Math.abs(reached[lower]!) + Math.abs(reached[upper]!) || measure.size);
  });
  const objectiveSize = Math.max(...resized.map((measure) => slackWeight(measure) * measure.size));
  return { ...slackProgram(contest, reached, resized), start: peers.map(({ unit }) => unit), objectiveSize };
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
  return additiveProgram(contest, "min", measures, (i, sign) => [-sign, noWorseThan(point[i]!, sign)]);
}

function additiveProgram(
  { unit, reference, own, rts }: Contest,
  sense: Envelopment["sense"],
  measures: readonly Measure[],
  relate: (axis: number, sign: 1 | -1) => readonly [coefficient: number, Pick<Constraint, "lower" | "upper">],
): Envelopment {
  const prefix = sense === "max" ? "slack_" : "shortfall_";
  const columns = reference.axes.map((axis) => ({
    name: prefix + axis.name,
    cost: costOf(axis, measures, sense === "min"),
  }));
  const rows = reference.axes.map(({ name, sign, variable }, i): Constraint => {
    const [coefficient, { lower, upper }] = relate(i, sign);
    return {
      name,
      mix: i,
      terms: [[columns[i]!, coefficient]],
      lower,
      upper,
      size: measures[variable]!.size,
    };
  });
  return { unit, reference, own, rts, sense, columns, rows: [...rows, ...returnsToScale(rts)] };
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
