import type { Dataset, ModelName, ModelOptions } from "@interval-dea/models";
import { resolveSettings } from "@interval-dea/models/internal";
import { allWarnings, heading } from "./provenance.js";
import type { Evaluation, ResultOf } from "./results.js";
import type { RunOptions } from "./running/options.js";
import { runPasses } from "./running/passes.js";
import { scoringPass } from "./scoring.js";

export interface EvaluateOptions<Model extends ModelName = ModelName> extends ModelOptions, RunOptions {
  readonly model?: Model;
}

/**
 * Scores and ranks every unit, with its targets and peers. Rejects with an `InputError` for a fault in the
 * data or options, and with a `SolverError` that names the unit if a solution cannot be confirmed.
 */
export async function evaluate<Model extends ModelName = "enhanced">(
  dataset: Dataset,
  options: EvaluateOptions<Model>,
): Promise<Evaluation<Model>> {
  const settings = resolveSettings(dataset, options);
  let result: ResultOf<ModelName, unknown> | undefined;
  const pass = scoringPass(dataset, settings, (units, warnings) => {
    result = {
      ...heading(settings.model, dataset, settings, options.solver),
      units,
      warnings: allWarnings(dataset, warnings),
    };
  });
  await runPasses(dataset, [pass], options);
  return result as Evaluation<Model>;
}
