import type { Dataset } from "./dataset.js";
import { doubleFrontier } from "./models/double-frontier.js";
import { enhanced } from "./models/enhanced.js";
import { radial } from "./models/radial.js";
import { sbm } from "./models/sbm.js";
import { twoPhase } from "./models/two-phase.js";
import type { ScoresByModel } from "./scores.js";
import type { ModelName, Settings } from "./settings.js";
import type { Model } from "./shape/model.js";

const catalogue: {
  readonly [Name in ModelName]: (dataset: Dataset, settings: Settings) => Model<unknown, ScoresByModel[Name]>;
} = {
  enhanced,
  "two-phase": twoPhase,
  radial,
  sbm,
  "double-frontier": doubleFrontier,
};

/** Throws an `InputError` if the model cannot score these data. */
export function createModel(dataset: Dataset, settings: Settings): Model<unknown, ScoresByModel[ModelName]> {
  return catalogue[settings.model](dataset, settings);
}
