import {
  atMost,
  type Constraint,
  type Contest,
  type Envelopment,
  equalTo,
  noWorseThan,
  type OwnColumn,
  returnsToScale,
  type Term,
} from "../shape/envelopment.js";
import { axesOf, pointOf, type Space, unitCountOf } from "../shape/space.js";
import { type Measure, slackWeight } from "./weighting.js";

/** sl and su have two ends each, and one binary chooses between them. */
export const columnsPerVariable = 5;

/**
 * The paper's programs to the letter: PEIMIL (23)–(36), or SPEIMIL (42)–(46) if the unit is left out.
 *
 *     PEIMIL   max Σ w (slL + slU + suL + suU)    Σλ L + g (slL + suU) = L_p      Σλ U + g (slU + suL) = U_p
 *     SPEIMIL  min of the same                    g Σλ L − slU − suL ≤ g L_p      g Σλ U − slL − suU ≤ g U_p
 *     both     slL ≤ slU ≤ M z,    suL ≤ suU ≤ M (1 − z),    z ∈ {0, 1}
 */
export function literalProgram(
  contest: Contest,
  names: readonly string[],
  measures: readonly Measure[],
): Envelopment {
  const { reference, unit } = contest;
  const point = pointOf(reference, unit);
  const isSuper = contest.own === null;
  const bounds = isSuper ? shortfallBounds(contest, measures) : slackBounds(contest, measures);
  const columns: OwnColumn[] = [];
  const rows = names.flatMap((name, k): Constraint[] => {
    const { size } = measures[k]!;
    const weight = isSuper ? measures[k]!.weight : slackWeight(measures[k]!);
    const ends = axesOf(reference, k);
    const { sign } = reference.axes[ends[0]]!;
    const slack = (label: string) => ({ name: `${label}_${name}`, cost: weight });
    const slL = slack("slL");
    const slU = slack("slU");
    const suL = slack("suL");
    const suU = slack("suU");
    const z = { name: `z_${name}`, cost: 0, binary: true };
    columns.push(slL, slU, suL, suU, z);
    const big = Math.max(size, ...ends.map((axis) => bounds[axis]!));
    const balance = (label: string, axis: number, slacks: readonly OwnColumn[]): Constraint => ({
      name: `${name}_${label}`,
      mix: axis,
      terms: slacks.map((column) => [column, isSuper ? -sign : sign]),
      ...(isSuper ? noWorseThan(point[axis]!, sign) : equalTo(point[axis]!)),
      size,
    });
    const link = (label: string, terms: Term[], limit: number, size: number) => ({
      name: `${label}_${name}`,
      terms,
      ...atMost(limit),
      size,
    });
    return [
      balance("lower", ends[0], isSuper ? [slU, suL] : [slL, suU]),
      balance("upper", ends[1], isSuper ? [slL, suU] : [slU, suL]),
      link(
        "sl_order",
        [
          [slL, 1],
          [slU, -1],
        ],
        0,
        size,
      ),
      link(
        "su_order",
        [
          [suL, 1],
          [suU, -1],
        ],
        0,
        size,
      ),
      link(
        "sl_switch",
        [
          [slU, 1],
          [z, -big],
        ],
        0,
        big,
      ),
      link(
        "su_switch",
        [
          [suU, 1],
          [z, big],
        ],
        big,
        big,
      ),
    ];
  });
  return {
    ...contest,
    sense: isSuper ? "min" : "max",
    columns,
    rows: [...rows, ...returnsToScale(contest.rts)],
  };
}

/**
 * No feasible slack exceeds these. The paper's choice, the unit's own upper ends, cuts off optima.
 * Under Σλ ≤ 1 a mix stays within the column's range and 0. Otherwise the input side limits it: with
 * s_j the sum of unit j's scaled input side, Σ λ_j s_j ≤ s_p, so Σ λ_j y_j ≤ s_p · max (y_j / s_j).
 */
function slackBounds({ reference, unit, rts }: Contest, measures: readonly Measure[]): number[] {
  const { axes } = reference;
  const own = pointOf(reference, unit);
  const inputSide = (point: readonly number[]) =>
    axes.reduce(
      (sum, { sign, variable }, i) => (sign > 0 ? sum + point[i]! / measures[variable]!.size : sum),
      0,
    );
  const bounds = axes.map(({ sign }, i) => (sign > 0 ? Math.abs(own[i]!) : 0));
  for (const point of allPoints(reference)) {
    const reach = rts === "crs" || rts === "ndrs" ? inputSide(own) / inputSide(point) : 1;
    for (const [i, { sign }] of axes.entries())
      bounds[i] = Math.max(bounds[i]!, sign * (own[i]! - reach * point[i]!));
  }
  return bounds;
}

/**
 * Any one other unit, with λ = 1, is feasible under all returns to scale, so w_i e_i is at most its cost.
 * A constant column has w = 0; its shortfall, which then is free, is bounded through the other axes' reach.
 */
function shortfallBounds({ reference, unit }: Contest, measures: readonly Measure[]): number[] {
  const { axes } = reference;
  const own = pointOf(reference, unit);
  let cheapest = Infinity;
  let reach = 1;
  for (const [j, point] of allPoints(reference).entries()) {
    if (j === unit) continue;
    const cost = axes.reduce(
      (sum, { sign, variable }, i) =>
        sum + 2 * measures[variable]!.weight * Math.max(0, sign * (point[i]! - own[i]!)),
      0,
    );
    cheapest = Math.min(cheapest, cost);
    // No optimum needs more of a unit than covers each of the evaluated unit's outputs alone.
    for (const [i, { sign }] of axes.entries())
      if (sign < 0 && point[i]! > 0) reach = Math.max(reach, own[i]! / point[i]!);
  }
  return axes.map(({ variable }) => {
    const { weight, size } = measures[variable]!;
    return weight > 0 ? cheapest / weight : size * reach * (axes.length + 1);
  });
}

function allPoints(space: Space): number[][] {
  return Array.from({ length: unitCountOf(space) }, (_, j) => pointOf(space, j));
}
