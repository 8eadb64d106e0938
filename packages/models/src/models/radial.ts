import type { Dataset } from "../dataset/dataset.js";
import { noFreeLunch, noNegatives, somethingToScale } from "../dataset/needs.js";
import type { ModelSettings } from "../options/model-options.js";
import { withCornerBounds } from "../programs/corner-bounds.js";
import { cornerRater } from "../programs/corner-rating.js";
import { withSecondStage } from "../programs/two-stage.js";
import { createWeighting } from "../programs/weighting.js";
import type { BoundedScores, ScaledCase } from "../scores/scores.js";
import { type Constraint, noWorseThan, returnsToScale } from "../shape/envelopment.js";
import type { ModelDefinition } from "../shape/model.js";
import { signOf } from "../shape/space.js";

/** What the radial model says of a unit. */
export type RadialScores = BoundedScores<ScaledCase>;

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
  options: { rts: {}, orientation: { only: ["input", "output"] } },
  needs: [noNegatives, noFreeLunch("lower"), somethingToScale],
  rating: {
    ratesOutsiders: true,
    splitsScale: true,
    create: (dataset, settings) => cornerRater(dataset, settings, crispRadial),
  },
  create: (dataset, settings) => withCornerBounds(dataset, settings, crispRadial),
};

export function crispRadial(dataset: Dataset, settings: ModelSettings) {
  const isInput = settings.orientation === "input";
  const weighting = createWeighting(dataset, {});
  const isScaled = dataset.variables.map((variable) => signOf(variable) === (isInput ? 1 : -1));
  const measuresOf = (point: readonly number[]) =>
    point.map((value, k) => weighting.measure(k, 2 * Math.abs(value)));
  const efficiencyAt = (factor: number) => (isInput ? factor : 1 / factor);

  return withSecondStage(dataset, settings, {
    measuresOf,
    efficiencyAt,
    // φ = 0, up to rounding, says that the others can make nothing from the unit's inputs.
    scoreAt: (factor) => (!isInput && factor < 1e-12 ? null : efficiencyAt(factor)),
    reach: (point, efficiency) =>
      point.map((value, k) => (isScaled[k] ? (isInput ? value * efficiency : value / efficiency) : value)),
    program(contest, isSuper) {
      const { own, reference, rts } = contest;
      const factor = { name: isInput ? "theta" : "phi", cost: 1 };
      const measures = measuresOf(own);
      const rows = reference.axes.map(
        ({ name, sign }, k): Constraint => ({
          name,
          mix: k,
          terms: isScaled[k] ? [[factor, -own[k]!]] : [],
          ...noWorseThan(isScaled[k] ? 0 : own[k]!, sign),
          size: measures[k]!.size / 2,
        }),
      );
      return {
        ...contest,
        own: isSuper ? null : own,
        sense: isInput ? "min" : "max",
        columns: [factor],
        rows: [...rows, ...returnsToScale(rts)],
      };
    },
  });
}
