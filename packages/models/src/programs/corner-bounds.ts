import { midpoint } from "@interval-dea/interval";
import type { Dataset } from "../dataset/dataset.js";
import { quote, warnOf } from "../messages/problems.js";
import type { ModelSettings, ReturnsToScale } from "../options/model-options.js";
import type { BoundedScores, CornerCase, EfficiencyClass } from "../scores/scores.js";
import { namePeers, observedValues, targetOf } from "../scores/targets.js";
import { type Contest, type Envelopment, mixOf, type Share, type Steps } from "../shape/envelopment.js";
import type { Model } from "../shape/model.js";
import { type Corner, cornerSpaces, pointOf } from "../shape/space.js";

export interface CrispContest extends Contest {
  readonly own: readonly number[];
}

export interface CrispAssessment {
  readonly efficiency: number;
  readonly superEfficiency: number | null;
  readonly peers: readonly Share[];
}

/** A model for plain numbers, whose score never falls as the unit improves or the others worsen. */
export interface CrispModel {
  program(contest: CrispContest, isSuper: boolean): Envelopment;
  assess(contest: CrispContest): Steps<CrispAssessment>;
}

export type CornerModel = Model<Readonly<Record<Corner, CrispAssessment>>, BoundedScores>;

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

/** The exact range of a crisp model's score over all values in the intervals (Despotis and Smirlis 2002). */
export function withCornerBounds(dataset: Dataset, { rts }: ModelSettings, crisp: CrispModel): CornerModel {
  const { contest, references } = cornerContests(dataset, rts);
  const isCrisp = references.length === 1;
  const stage = (corner: Corner, isSuper: boolean) => (unit: number) =>
    crisp.program(contest(unit, corner), isSuper);

  function describe(unit: number, corner: Corner, { peers }: CrispAssessment): CornerCase {
    const posed = contest(unit, corner);
    const targets = mixOf(posed, peers).map((mix, i) =>
      targetOf(posed.own[i]!, mix, posed.reference.axes[i]!.sign),
    );
    return { peers: namePeers(dataset, peers), observed: posed.own, targets };
  }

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
      const scores = assessments.map(({ best, worst }, unit): BoundedScores => {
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
      const standings = scores.map(({ superEfficiency: { lower, upper } }) =>
        lower === null || upper === null
          ? { tier: 0, score: 0 }
          : { tier: 1, score: -midpoint({ lower, upper }) },
      );
      const unmatched = dataset.units.filter((_, j) => standings[j]!.tier === 0).map(quote);
      const warnings = warnOf(
        "super-infeasible",
        unmatched,
        (list) =>
          `Super-efficiency has no finite value for ${list}${isCrisp ? "" : " at one or both ends"}: no mix of the other units can match what is held fixed. Such units are efficient there, and rank first.`,
      );
      return { scores, standings, warnings };
    },
  };
}
