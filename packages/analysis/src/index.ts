export { type AnalysisName, optionsFor } from "./analyses/catalogue.js";
export { type CompareOptions, compare } from "./analyses/compare.js";
export { type EvaluateOptions, evaluate } from "./analyses/evaluate.js";
export { isInProductionSet, type ProductionSetOptions } from "./analyses/production-set.js";
export { type RobustnessOptions, robustness } from "./analyses/robustness.js";
export type { Progress, RunOptions, Workers } from "./engine/running/options.js";
export { SolverError } from "./engine/solver-error.js";
export type * from "./results/result.js";
