import { numberOption } from "./kinds.js";
import { recorded } from "./model-options.js";

/** The options of the analyses that draw at random. */
export const samplingOptions = {
  /** How many draws to make; 0 gives the exact part alone. Default 200. */
  samples: recorded(
    numberOption({
      label: "Draws",
      help: "how many draws; 0 gives the exact part alone",
      placeholder: "count",
      default: 200,
    }),
    {},
  ),
  /** The seed of the draws, from 0 to 2³² − 1. Default 1. */
  seed: recorded(
    numberOption({ label: "Seed", help: "the seed of the draws", placeholder: "number", default: 1 }),
    {},
  ),
};
