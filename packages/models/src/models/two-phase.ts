import type { Dataset } from "../dataset.js";
import { zeroWeightWarnings } from "../requirements.js";
import type { TwoPhaseScores } from "../scores.js";
import type { Settings } from "../settings.js";
import {
  atMost,
  type Constraint,
  type Envelopment,
  noWorseThan,
  returnsToScale,
  type Share,
  solve,
} from "../shape/envelopment.js";
import type { Model } from "../shape/model.js";
import { pointOf } from "../shape/space.js";
import { itself, noise } from "../targets.js";
import { efficiencyLimit } from "../weighting.js";
import { costOf, remainingSlackProgram } from "./additive.js";
import { intervalSetup } from "./interval-setup.js";

interface Assessment extends Pick<TwoPhaseScores, "efficient" | "phaseOne" | "phaseTwo"> {
  readonly peers: readonly Share[];
}

/**
 * Arana-Jiménez et al. 2021, as (4)–(7) of doi:10.3390/axioms13030144. Phase one finds interval slacks:
 *
 *     I(p) = max Σ_k w_k (sL_k + sU_k),    0 ≤ sL ≤ sU
 *     input side   Σλ L ≤ L_p − sU,  Σλ U ≤ U_p − sL        outputs   Σλ L ≥ L_p + sL,  Σλ U ≥ U_p + sU
 *
 * Phase two, H(p), holds them and maximises the weighted room that is left in the same rows.
 */
export function twoPhase(dataset: Dataset, settings: Settings): Model<Assessment, TwoPhaseScores> {
  const { reference, weighting, peersAndValues } = intervalSetup(dataset, settings);
  const [{ rts }, limit] = [settings, efficiencyLimit(settings)];

  /** Column i is the end of the slack that stands in row i. */
  function phaseOne(unit: number): Envelopment {
    const [own, measures] = [pointOf(reference, unit), weighting.of(unit)];
    const columns = reference.axes.map((axis) => ({
      name: `slack_${axis.name}`,
      cost: costOf(axis, measures),
    }));
    const rows = reference.axes.flatMap(({ name, variable, sign, end }, i): Constraint[] => {
      const { size } = measures[variable]!;
      const balance: Constraint = {
        name,
        mix: i,
        terms: [[columns[i]!, sign]],
        ...noWorseThan(own[i]!, sign),
        size,
      };
      if (end !== "upper") return [balance];
      return [
        balance,
        {
          name: `${name}_order`,
          terms: [
            [columns[i]!, sign],
            [columns[i - 1]!, -sign],
          ],
          ...atMost(0),
          size,
        },
      ];
    });
    return { unit, reference, own, rts, sense: "max", columns, rows: [...rows, ...returnsToScale(rts)] };
  }

  return {
    references: [reference],
    stages: { "phase-one": phaseOne },
    *assess(unit) {
      const program = phaseOne(unit);
      const first = yield* solve(program);
      const moved = reference.axes.map(({ sign }, i) => program.own![i]! - sign * first.values[i]!);
      const second = yield* solve(remainingSlackProgram(program, moved, first.peers, weighting.of(unit)));
      if (first.objective + second.objective <= limit)
        return { efficient: true, phaseOne: 0, phaseTwo: 0, peers: itself(unit) };
      const clean = (score: number) => (score <= (noise / 2) * Math.max(1, first.objective) ? 0 : score);
      return {
        efficient: false,
        phaseOne: clean(first.objective),
        phaseTwo: clean(second.objective),
        peers: second.peers,
      };
    },
    conclude: (assessments) => ({
      scores: assessments.map((assessment, unit) => ({
        ...assessment,
        ...peersAndValues(assessments, unit),
      })),
      standings: assessments.map(({ efficient, phaseOne, phaseTwo }) => ({
        tier: efficient ? 0 : 1,
        score: phaseOne + phaseTwo,
      })),
      warnings: zeroWeightWarnings(dataset, settings),
    }),
  };
}
