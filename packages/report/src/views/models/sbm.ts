import type { Evaluation } from "@interval-dea/analysis";
import { boundedSchema, boundedView } from "../bounded.js";
import { boundsOnIntervals } from "../sources.js";
import type { ModelView } from "../view.js";

export const sbmView: ModelView<"sbm"> = {
  ...boundedView<Evaluation<"sbm">>(),
  title: "Efficiency by the slacks-based measure",
  schema: (kit) => boundedSchema(kit, kit.cornerCase),
  sources: (result) => [
    "Tone (2001), and Tone (2002), European Journal of Operational Research 143:32–41",
    ...(result.undesirableAs === "output"
      ? ["Tone (2003), Dealing with Undesirable Outputs in DEA: A Slacks-based Measure (SBM) Approach"]
      : []),
    boundsOnIntervals,
  ],
};
