import type { Evaluation } from "@interval-dea/analysis";
import { boundedView, efficiencyMeasure } from "../bounded.js";
import { boundsOnIntervals } from "../sources.js";
import type { ModelView } from "../view.js";

const shared = boundedView<Evaluation<"sbm">>(efficiencyMeasure);

export const sbmView: ModelView<"sbm"> = {
  ...shared,
  title: "Efficiency by the slacks-based measure",
  schema: (kit) => shared.schemaWith(kit, kit.cornerCase),
  rated: { note: "Efficiency is the slacks-based measure: 1 is the best, and less is worse." },
  sources: (result) => [
    "Tone (2001), and Tone (2002), European Journal of Operational Research 143:32–41",
    ...(result.undesirableAs === "output"
      ? ["Tone (2003), Dealing with Undesirable Outputs in DEA: A Slacks-based Measure (SBM) Approach"]
      : []),
    boundsOnIntervals,
  ],
};
