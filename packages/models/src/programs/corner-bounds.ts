import { midpoint } from "@interval-dea/interval";
import type { Dataset } from "../dataset/dataset.js";
import { quote, type Warning, warnOf } from "../messages/problems.js";
import type { ModelSettings, ReturnsToScale } from "../options/model-options.js";
import type { BoundedScores, CornerCase, EfficiencyClass, OpenInterval } from "../scores/scores.js";
import { leastChange, namePeers, observedValues, realPeers, targetOf } from "../scores/targets.js";
import { type Contest, type Envelopment, mixOf, type Share, type Steps } from "../shape/envelopment.js";
import type { Model, Standing } from "../shape/model.js";
import { type Corner, cornerSpaces, pointOf } from "../shape/space.js";
import { createWeighting } from "./weighting.js";

export interface CrispContest extends Contest {
  readonly own: readonly number[];
}

export interface CrispAssessment {
  readonly efficiency: number;
  readonly superEfficiency: number | null;
  readonly peers: readonly Share[];
}

/** A model for plain numbers, whose score never falls as the unit improves or the others worsen. */
export interface CrispModel<Assessment extends CrispAssessment, Case extends CornerCase> {
  program(contest: CrispContest, isSuper: boolean): Envelopment;
  assess(contest: CrispContest): Steps<Assessment>;
  /** A case with what the model adds to its peers and targets. */
  complete(plain: CornerCase, assessment: Assessment): Case;
  readonly warnings?: readonly Warning[];
}

/** A unit at one corner of its intervals, against all others at the opposite corner. */
export function cornerContests(dataset: Dataset, rts: ReturnsToScale) {
  const { best, worst } = cornerSpaces(dataset);
  function contest(unit: number, corner: Corner): CrispContest {
    const [own, others] = corner === "best" ? [best, worst] : [worst, best];
    return { unit, reference: others, own: pointOf(own, unit), rts };
  }
  return { contest, references: [...new Set([best, worst])] };
}

export function classOf(isEfficientAtWorst: boolean, isEfficientAtBest: boolean): EfficiencyClass {
  return isEfficientAtWorst ? "always" : isEfficientAtBest ? "possibly" : "never";
}

/** Makes the peers and targets of a unit at one corner from a mix that a program found. */
export function cornerPlanner(dataset: Dataset, settings: ModelSettings) {
  const { floors } = createWeighting(dataset, {});
  const least = leastChange(settings);
  return (posed: CrispContest, mix: readonly Share[]): CornerCase => {
    const { unit, own, reference } = posed;
    const sizes = own.map((value, k) => Math.abs(value) || floors[k]! / 2);
    const peers = realPeers(mix, (j) => (j === unit ? own : pointOf(reference, j)), sizes, least);
    const targets = mixOf(posed, peers).map((value, k) =>
      targetOf(own[k]!, value, reference.axes[k]!.sign, least),
    );
    return { peers: namePeers(dataset, peers), observed: own, targets };
  };
}

/** Only a unit that no mix can match even at its worst ranks first for that. */
function standingOf({ lower, upper }: OpenInterval): Standing {
  if (lower === null) return { tier: 0, score: 0 };
  return { tier: 1, score: -midpoint({ lower, upper: upper ?? Math.max(1, lower) }) };
}

/** The exact range of a crisp model's score over all values in the intervals (Despotis and Smirlis 2002). */
export function withCornerBounds<Assessment extends CrispAssessment, Case extends CornerCase>(
  dataset: Dataset,
  settings: ModelSettings,
  crisp: CrispModel<Assessment, Case>,
): Model<Readonly<Record<Corner, Assessment>>, BoundedScores<Case>> {
  const { contest, references } = cornerContests(dataset, settings.rts);
  const isCrisp = references.length === 1;
  const stage = (corner: Corner, isSuper: boolean) => (unit: number) =>
    crisp.program(contest(unit, corner), isSuper);
  const planOf = cornerPlanner(dataset, settings);
  const describe = (unit: number, corner: Corner, assessment: Assessment) =>
    crisp.complete(planOf(contest(unit, corner), assessment.peers), assessment);

  return {
    references,
    stages: {
      best: stage("best", false),
      worst: stage("worst", false),
      "best-super": stage("best", true),
      "worst-super": stage("worst", true),
    },
    *assess(unit) {
      const best = yield* crisp.assess(contest(unit, "best"));
      return { best, worst: isCrisp ? best : yield* crisp.assess(contest(unit, "worst")) };
    },
    conclude(assessments) {
      const scores = assessments.map(({ best, worst }, unit): BoundedScores<Case> => {
        // Rounding must not turn an interval of no width the wrong way round.
        const upper = best.superEfficiency;
        const lower =
          worst.superEfficiency === null ? upper : Math.min(worst.superEfficiency, upper ?? Infinity);
        const efficiency = { lower: Math.min(worst.efficiency, best.efficiency), upper: best.efficiency };
        return {
          efficiency,
          superEfficiency: { lower, upper },
          efficiencyClass: classOf(efficiency.lower === 1, efficiency.upper === 1),
          bestCase: describe(unit, "best", best),
          worstCase: describe(unit, "worst", worst),
          values: observedValues(dataset, unit),
        };
      });
      const namesWhere = (test: (range: OpenInterval) => boolean) =>
        dataset.units.filter((_, j) => test(scores[j]!.superEfficiency)).map(quote);
      const warnings = [
        ...(crisp.warnings ?? []),
        ...warnOf(
          "super-infeasible",
          namesWhere(({ lower }) => lower === null),
          (list) =>
            `Super-efficiency has no finite value for ${list}: no mix of the other units can match what is held fixed. Such units are efficient, and rank first.`,
        ),
        ...warnOf(
          "super-infeasible",
          namesWhere(({ lower, upper }) => lower !== null && upper === null),
          (list) =>
            `Super-efficiency has no finite upper end for ${list}: in the best case no mix of the other units can match what is held fixed. For the rank, that end counts as 1, or as the lower end if that is greater.`,
        ),
      ];
      const standings = scores.map(({ superEfficiency }) => standingOf(superEfficiency));
      return { scores, standings, warnings };
    },
  };
}
