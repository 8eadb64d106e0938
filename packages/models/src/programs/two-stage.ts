import type { Dataset } from "../dataset/dataset.js";
import type { ModelSettings } from "../options/model-options.js";
import type { ScaledCase } from "../scores/scores.js";
import { itself, leastChange, targetOf } from "../scores/targets.js";
import { solve, solveIfFeasible } from "../shape/envelopment.js";
import { signOf } from "../shape/space.js";
import { remainingSlackProgram } from "./additive.js";
import type { CrispModel } from "./corner-bounds.js";
import type { Measure } from "./weighting.js";

/** The first stage of a model that moves a unit along a line, as far as a mix can follow. */
export interface FirstStage extends Pick<CrispModel, "program" | "efficiencyAt" | "superWords"> {
  /** The unit's score from the program's optimum. Null where that says that no mix can be compared with it. */
  scoreAt(objective: number): number | null;
  /** Where on its line a point gets with this score. */
  reach(point: readonly number[], score: number): number[];
  measuresOf(point: readonly number[]): Measure[];
}

/** A second stage holds the score and maximises the slacks. An efficient unit is then scored without itself. */
export function withSecondStage(
  { variables }: Dataset,
  settings: ModelSettings,
  first: FirstStage,
): CrispModel<ScaledCase> {
  const { tolerance } = settings;
  return {
    ...first,
    *assess(contest) {
      const moved = yield* solve(first.program(contest, false));
      const efficiency = first.scoreAt(moved.objective)!;
      const reached = first.reach(contest.own, efficiency);
      const second = yield* solve(
        remainingSlackProgram(contest, reached, moved.peers, first.measuresOf(contest.own)),
      );
      if (efficiency < 1 - tolerance) return { efficiency, superEfficiency: efficiency, peers: second.peers };
      const alone = yield* solveIfFeasible(first.program(contest, true));
      const score = alone && first.scoreAt(alone.objective);
      return {
        efficiency: 1,
        superEfficiency: score === null ? null : Math.max(1, score),
        peers: second.objective > tolerance ? second.peers : itself(contest.unit),
      };
    },
    complete(plain, { efficiency }) {
      const slacks = first
        .reach(plain.observed, efficiency)
        .map((reached, k) =>
          Math.abs(
            reached - targetOf(reached, plain.targets[k]!, signOf(variables[k]!), leastChange(settings)),
          ),
        );
      return { ...plain, slacks, weaklyEfficient: efficiency === 1 && slacks.some((slack) => slack > 0) };
    },
  };
}
