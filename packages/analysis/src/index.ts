export { type CompareOptions, compare } from "./compare.js";
export { type EvaluateOptions, evaluate } from "./evaluate.js";
export { isInProductionSet, type ProductionSetOptions } from "./production-set.js";
export type * from "./results.js";
export { type RobustnessOptions, robustness } from "./robustness.js";
export type { Progress, RunOptions, Workers } from "./running/options.js";
export { SolverError } from "./solver-error.js";
