import { variablesInUse } from "../columns.js";
import type { Dataset } from "../dataset.js";
import { refuseFreeLunch, refuseNegatives, refuseZeros } from "../requirements.js";
import type { Settings } from "../settings.js";
import { solve, solveIfFeasible } from "../shape/envelopment.js";
import { itself } from "../targets.js";
import { type CornerModel, type CrispContest, withCornerBounds } from "./corner-bounds.js";
import { ratioPeers, ratioPrograms } from "./ratio.js";

/**
 * Tone's slacks-based measure (2001) and its super-efficiency (2002), which leaves p out:
 *
 *     ρ = min (1 − mean(s⁻/x)) / (1 + mean(s⁺/y))    Σλx = x − s⁻,  Σλy = y + s⁺
 *     δ = min (1 + mean(e⁻/x)) / (1 − mean(e⁺/y))    Σλx ≤ x + e⁻,  Σλy ≥ y − e⁺
 */
export function sbm(dataset: Dataset, settings: Settings): CornerModel {
  refuseNegatives(dataset, settings);
  const inUse = variablesInUse(dataset);
  refuseZeros(
    dataset,
    (variable) => variable.role === "output" && inUse.has(variable),
    "The sbm model divides by each output",
  );
  refuseFreeLunch(dataset, settings, "lower");
  const ratio = ratioPrograms(dataset);
  const program = (contest: CrispContest, isSuper: boolean) =>
    isSuper
      ? ratio("super", { ...contest, own: null }, contest.own)
      : ratio("optimistic", contest, contest.own);

  return withCornerBounds(dataset, settings, {
    program,
    *assess(contest) {
      const optimum = yield* solve(program(contest, false));
      const efficiency = Math.max(0, optimum.objective);
      if (efficiency < 1 - settings.tolerance)
        return { efficiency, superEfficiency: efficiency, peers: ratioPeers(optimum) };
      const alone = yield* solveIfFeasible(program(contest, true));
      return {
        efficiency: 1,
        superEfficiency: alone && Math.max(1, alone.objective),
        peers: itself(contest.unit),
      };
    },
  });
}
