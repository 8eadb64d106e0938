import { boundedView } from "../bounded.js";
import { boundsOnIntervals } from "../sources.js";
import type { ModelView } from "../view.js";

export const sbmView: ModelView<"sbm"> = {
  ...boundedView,
  title: "Efficiency by the slacks-based measure",
  sources: () => [
    "Tone (2001), and Tone (2002), European Journal of Operational Research 143:32–41",
    boundsOnIntervals,
  ],
};
