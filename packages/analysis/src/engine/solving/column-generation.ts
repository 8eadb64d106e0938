import type { KeptProgram, Kernel, Solver } from "@interval-dea/ir";
import type { ScaledProgram } from "@interval-dea/models/internal";
import type { Pricer } from "../pricing/pricer.js";
import type { DenseCheck } from "./dense-check.js";
import { readOptimum, type Solved } from "./optimum.js";
import { checkLimit, type Doubt, prove, verify } from "./proof.js";

// Both ways solve the program that is posed, add the units that its duals show would improve it, and repeat. They end
// when the duals hold for every unit, which proves the optimum over the whole reference set.

/** A program as it is being solved. */
export interface Bench {
  readonly scaled: ScaledProgram;
  readonly pricer: Pricer;
  readonly check: DenseCheck;
}

/** Ends the search early, with a solution that is feasible but perhaps not optimal. */
export type IsEnough = (objective: number) => boolean;

/** An answer that is any less exact is refined once, although it might pass. */
const nearlyExact = 1e-13;

/** On a kernel, from the first `count` variables of `basis`. Undefined unless the answer is proven. */
export function generateQuickly(
  kernel: Kernel,
  { scaled, pricer, check }: Bench,
  basis: Int32Array,
  count: number,
  isEnough?: IsEnough,
): Solved | undefined {
  let isRefined = false;
  for (let status = kernel.solve(scaled, basis, count); ; status = kernel.resume(scaled)) {
    if (status !== "optimal" && status !== "infeasible") return undefined;
    check.takeDuals(scaled, kernel.duals);
    if (status === "optimal" && isEnough) {
      check.measure(scaled, kernel);
      if (isEnough(check.objective * scaled.objectiveScale)) break;
    }
    if (pricer.includeGainful(check.duals) > 0) continue;
    if (status === "infeasible") return undefined;
    check.measure(scaled, kernel);
    if (isRefined || Math.max(check.residual, check.gap) <= nearlyExact) break;
    isRefined = true;
  }
  if (!(check.residual <= checkLimit && check.gap <= checkLimit)) return undefined;
  return readOptimum(scaled, check, kernel.values, scaled.rowCount, pricer.gap);
}

/** On any backend. `attempts` limits the ways in which each round is posed. `isWhole` says that it has every column. */
export async function generateThoroughly(
  solver: Solver,
  { scaled, pricer }: Bench,
  { isWhole, attempts, isEnough }: { isWhole: boolean; attempts?: number; isEnough?: IsEnough },
): Promise<Solved | Doubt> {
  const { program, objectiveScale } = scaled;
  const direction = Math.sign(objectiveScale);
  const knownOptimum =
    program.knownOptimum === undefined ? undefined : program.knownOptimum / Math.abs(objectiveScale);
  const { duals, keptPrograms } = solver.capabilities;
  let restricted = scaled.toProgram();
  const kept: KeptProgram | undefined =
    !isWhole && duals && keptPrograms ? solver.keep?.(restricted) : undefined;
  try {
    for (;;) {
      let outcome = kept && verify(restricted, await kept.solve());
      if (outcome?.status !== "proven") outcome = await prove(solver, restricted, knownOptimum, attempts);
      if (outcome.status !== "proven") return outcome;
      const answer = {
        ...outcome,
        objective: direction * outcome.objective,
        duals: outcome.duals.map((dual) => direction * dual),
      };
      const isDone = isWhole || isEnough?.(answer.objective * objectiveScale);
      const count = isDone ? 0 : pricer.includeGainful(answer.duals);
      if (count === 0) return readOptimum(scaled, answer, outcome.values, 0, isDone ? 0 : pricer.gap);
      const added = Array.from({ length: count }, (_, c) => scaled.columnAt(restricted.columns.length + c));
      restricted = { ...restricted, columns: [...restricted.columns, ...added] };
      kept?.addColumns(added);
    }
  } finally {
    kept?.dispose();
  }
}
