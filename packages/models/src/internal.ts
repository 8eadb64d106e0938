// What the other interval-dea packages need from this one. It may change in any release.
export {
  allModels,
  checkNeeds,
  classicModel,
  createModel,
  createRater,
  type DefaultModel,
  defaultModel,
  needsOf,
  ratingModels,
  ratingTraits,
} from "./catalogue/catalogue.js";
export * from "./catalogue/settings.js";
export { programOptions } from "./catalogue/unit-program.js";
export { hasRanges } from "./dataset/dataset.js";
export { checkDataset, limits } from "./dataset/from-arrays.js";
export { checkPartition, checkUniqueNames, partitionColumnOf } from "./dataset/partition.js";
export { dataWarnings } from "./dataset/warnings.js";
export { didYouMean } from "./messages/nearest.js";
export { inFile, listSome, quote, warnOf } from "./messages/problems.js";
export * from "./options/checks.js";
export { shellWord } from "./options/command-line.js";
export * from "./options/declaration.js";
export * from "./options/kinds.js";
export { modelOptions, type RecordedOption, returnsInWords } from "./options/model-options.js";
export { indexOptions, partitionOptions, sharedOptions } from "./options/partition-options.js";
export { priceColumnsIn } from "./options/prices.js";
export { badProcess, parseProcess, refuseSharing, rolesIn } from "./options/processes.js";
export { bootstrapOptions, samplingOptions } from "./options/sampling-options.js";
export { classOf } from "./programs/corner-bounds.js";
export { distanceModel } from "./programs/distances.js";
export { dominance } from "./programs/dominance.js";
export { membership } from "./programs/membership.js";
export { robustnessModel, robustnessNeeds } from "./programs/robustness.js";
export * from "./scores/derived.js";
export type { IntervalPlan } from "./scores/scores.js";
export { observedValues } from "./scores/targets.js";
export {
  blockCountOf,
  type Constraint,
  type Envelopment,
  type Optimum,
  type Share,
  type Steps,
} from "./shape/envelopment.js";
export { likenessOrder } from "./shape/likeness.js";
export type { Assessor, Standing } from "./shape/model.js";
export type { Benchmark, Rating } from "./shape/rating.js";
export { ScaledProgram, signInRow } from "./shape/scaling.js";
export { endSpace, midpointSpace, type Space, unitCountOf } from "./shape/space.js";
