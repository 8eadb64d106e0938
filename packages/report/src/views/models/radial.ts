import { boundedView } from "../bounded.js";
import { boundsOnIntervals } from "../sources.js";
import type { ModelView } from "../view.js";

export const radialView: ModelView<"radial"> = {
  ...boundedView,
  title: "Efficiency by the radial model",
  sources: () => [
    "Charnes, Cooper and Rhodes (1978), European Journal of Operational Research 2:429–444",
    "Banker, Charnes and Cooper (1984), Management Science 30:1078–1092",
    boundsOnIntervals,
  ],
};
