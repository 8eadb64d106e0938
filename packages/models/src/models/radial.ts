import type { Dataset } from "../dataset/dataset.js";
import { noFreeLunch, noNegatives, somethingToScale } from "../dataset/needs.js";
import type { ModelSettings } from "../options/model-options.js";
import { remainingSlackProgram } from "../programs/additive.js";
import { type CrispContest, withCornerBounds } from "../programs/corner-bounds.js";
import { createWeighting } from "../programs/weighting.js";
import type { BoundedScores, CornerCase } from "../scores/scores.js";
import { itself, leastChange, targetOf } from "../scores/targets.js";
import {
  type Constraint,
  type Envelopment,
  noWorseThan,
  returnsToScale,
  solve,
  solveIfFeasible,
} from "../shape/envelopment.js";
import type { ModelDefinition } from "../shape/model.js";
import { signOf } from "../shape/space.js";

/** A case of the radial model. Results that the first release saved lack the fields that are optional. */
interface RadialCase extends CornerCase {
  /** For each variable, what is left to cut or gain after the scaling. Never below 0. */
  readonly slacks?: readonly number[];
  /** The score is 1, yet some slack is not 0: a mix of units is as good in everything, and better in something. */
  readonly weaklyEfficient?: boolean;
}

/** What the radial model says of a unit. */
export type RadialScores = BoundedScores<RadialCase>;

/**
 * Farrell efficiency: CCR under crs, BCC under vrs. Undesirable outputs count among the inputs x.
 *
 *     input    min θ    Σλ x ≤ θ x_p,  Σλ y ≥ y_p        efficiency θ
 *     output   max φ    Σλ x ≤ x_p,    Σλ y ≥ φ y_p      efficiency 1/φ
 *
 * A second stage maximises the slacks, relative to the unit's values. Super-efficiency leaves p out.
 */
export const radial: ModelDefinition<"radial", RadialScores> = {
  name: "radial",
  summary: "The classic CCR and BCC models: how far all inputs could shrink together, or all outputs grow.",
  options: { rts: {}, orientation: {} },
  needs: [noNegatives, noFreeLunch("lower"), somethingToScale],
  create,
};

function create(dataset: Dataset, settings: ModelSettings) {
  const { tolerance, orientation = "input" } = settings;
  const weighting = createWeighting(dataset, {});
  const measuresOf = ({ own }: CrispContest) => own.map((value, k) => weighting.measure(k, 2 * value));
  const scaledSide = orientation === "input" ? 1 : -1;
  const toEfficiency = (factor: number) => (orientation === "input" ? factor : 1 / factor);

  function program(contest: CrispContest, isSuper: boolean): Envelopment {
    const { own, reference, rts } = contest;
    const factor = { name: orientation === "input" ? "theta" : "phi", cost: 1 };
    const measures = measuresOf(contest);
    const rows = reference.axes.map(
      ({ name, sign }, i): Constraint => ({
        name,
        mix: i,
        terms: sign === scaledSide ? [[factor, -own[i]!]] : [],
        ...noWorseThan(sign === scaledSide ? 0 : own[i]!, sign),
        size: measures[i]!.size / 2,
      }),
    );
    const sense = orientation === "input" ? "min" : "max";
    return {
      ...contest,
      own: isSuper ? null : own,
      sense,
      columns: [factor],
      rows: [...rows, ...returnsToScale(rts)],
    };
  }

  return withCornerBounds(dataset, settings, {
    program,
    *assess(contest) {
      const first = yield* solve(program(contest, false));
      const reached = contest.reference.axes.map(
        ({ sign }, i) => contest.own[i]! * (sign === scaledSide ? first.objective : 1),
      );
      const second = yield* solve(remainingSlackProgram(contest, reached, first.peers, measuresOf(contest)));
      const efficiency = toEfficiency(first.objective);
      if (efficiency < 1 - tolerance) return { efficiency, superEfficiency: efficiency, peers: second.peers };
      const alone = yield* solveIfFeasible(program(contest, true));
      // φ = 0, up to rounding, says that the others can make nothing from the unit's inputs.
      const superEfficiency =
        alone === null || (alone.objective < 1e-12 && orientation === "output")
          ? null
          : Math.max(1, toEfficiency(alone.objective));
      return {
        efficiency: 1,
        superEfficiency,
        peers: second.objective > tolerance ? second.peers : itself(contest.unit),
      };
    },
    complete(plain, { efficiency }): RadialCase {
      const slacks = dataset.variables.map((variable, k) => {
        const sign = signOf(variable);
        const reached = plain.observed[k]! * (sign === scaledSide ? toEfficiency(efficiency) : 1);
        return Math.abs(reached - targetOf(reached, plain.targets[k]!, sign, leastChange(settings)));
      });
      return { ...plain, slacks, weaklyEfficient: efficiency === 1 && slacks.some((slack) => slack > 0) };
    },
  });
}
