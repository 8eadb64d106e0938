import type { ModelName, OptionDeclaration } from "@interval-dea/models";
import { bootstrapOptions } from "./bootstrap.js";
import { comparisonOptions } from "./compare.js";
import { evaluationOptions } from "./evaluate.js";
import { groupsOptions } from "./groups.js";
import { productivityOptions } from "./productivity.js";
import { robustnessOptions } from "./robustness.js";

/** The name of a function of this package, and of the command that calls it. */
export type AnalysisName = "evaluate" | "compare" | "robustness" | "bootstrap" | "productivity" | "groups";

const declarations: Readonly<Record<AnalysisName, (model?: ModelName) => OptionDeclaration[]>> = {
  evaluate: evaluationOptions,
  compare: comparisonOptions,
  robustness: robustnessOptions,
  bootstrap: bootstrapOptions,
  productivity: productivityOptions,
  groups: groupsOptions,
};

/**
 * The options that an analysis takes, for building a form or a command. Where it has a choice of models, `model`
 * narrows them to those that this model honours, with its own defaults.
 */
export function optionsFor(analysis: AnalysisName, model?: ModelName): OptionDeclaration[] {
  return declarations[analysis](model);
}
