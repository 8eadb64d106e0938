export { type Dataset, type DatasetParts, datasetFromArrays, type Role, type Variable } from "./dataset.js";
export { InputError, type Warning } from "./problems.js";
export { createDataset, type DatasetOptions, type Value } from "./records.js";
export type * from "./scores.js";
export {
  type ModelName,
  type ModelOptions,
  modelNames,
  type ReturnsToScale,
  type Settings,
} from "./settings.js";
export { type UnitProgramOptions, unitProgram } from "./unit-program.js";
