import {
  atMost,
  type Constraint,
  type Contest,
  type Envelopment,
  mixOf,
  type Optimum,
  type Share,
  type Steps,
  solve,
  solveIfPossible,
} from "../shape/envelopment.js";
import { slackProgram } from "./additive.js";
import { atSize, type Measure, slackWeight } from "./weighting.js";

/** The greatest weighted slack at a point which a first program reached with `peers`, and the mix that gives it. */
export function* remainingSlack(
  contest: Contest,
  point: readonly number[],
  peers: readonly Share[],
  measures: readonly Measure[],
): Steps<Pick<Optimum, "objective" | "peers">> {
  const program = remainingSlackProgram(contest, point, peers, measures);
  const found = yield* solveIfPossible(program);
  if (found) return found;
  const { objective, values, peers: others } = yield* solve(inPart(program));
  const kept = Math.max(0, 1 - values.at(-1)!);
  const weights = new Map(peers.map(({ unit, weight }) => [unit, kept * weight]));
  for (const { unit, weight } of others) weights.set(unit, (weights.get(unit) ?? 0) + weight);
  return {
    objective,
    peers: [...weights].map(([unit, weight]) => ({ unit, weight })).filter(({ weight }) => weight > 0),
  };
}

/** Where rounding put the point just beyond the mix, it is drawn back, so that this is feasible. Rows are scaled by it. */
function remainingSlackProgram(
  contest: Contest,
  point: readonly number[],
  peers: readonly Share[],
  measures: readonly Measure[],
): Envelopment {
  const reached = mixOf(contest, peers);
  const sizes = measures.map(() => 0);
  for (const [i, { sign, variable, end }] of contest.reference.axes.entries()) {
    if (!measures[variable]!.isExact && sign * (point[i]! - reached[i]!) > 0) reached[i] = point[i]!;
    sizes[variable]! += Math.abs(reached[i]!) * (end === "both" ? 2 : 1);
  }
  const resized = measures.map((measure, k) => atSize(measure, sizes[k] || measure.size));
  const objectiveSize = resized.reduce(
    (most, measure) => Math.max(most, slackWeight(measure) * measure.size),
    0,
  );
  return Object.assign(slackProgram(contest, reached, resized), {
    start: peers.map(({ unit }) => unit),
    objectiveSize,
  });
}

/**
 * The same, with a share t ≤ 1 of the first mix given up for another: every right side b becomes t·b. The point lies on
 * the frontier, where duals can be so large that their product with b is all rounding. Here only t has a right side.
 */
function inPart(program: Envelopment): Envelopment {
  const share = { name: "share", cost: 0 };
  const rows = program.rows.map((row): Constraint => {
    const bound = Number.isFinite(row.lower) ? row.lower : row.upper;
    return {
      ...row,
      terms: [...row.terms, [share, -bound]],
      lower: row.lower - bound,
      upper: row.upper - bound,
    };
  });
  const whole: Constraint = { name: "whole", terms: [[share, 1]], ...atMost(1), size: 1 };
  return { ...program, columns: [...program.columns, share], rows: [...rows, whole] };
}
