import type { ModelName } from "@interval-dea/models";
import { costView } from "./models/cost.js";
import { crossView } from "./models/cross.js";
import { directionalView } from "./models/directional.js";
import { doubleFrontierView } from "./models/double-frontier.js";
import { enhancedView } from "./models/enhanced.js";
import { fdhView } from "./models/fdh.js";
import { networkView } from "./models/network.js";
import { radialView } from "./models/radial.js";
import { revenueView } from "./models/revenue.js";
import { sbmView } from "./models/sbm.js";
import { scaleView } from "./models/scale.js";
import { twoPhaseView } from "./models/two-phase.js";
import type { ModelView } from "./view.js";

export const modelViews: { readonly [Name in ModelName]: ModelView<Name> } = {
  enhanced: enhancedView,
  "two-phase": twoPhaseView,
  radial: radialView,
  sbm: sbmView,
  "double-frontier": doubleFrontierView,
  directional: directionalView,
  scale: scaleView,
  fdh: fdhView,
  cost: costView,
  revenue: revenueView,
  cross: crossView,
  network: networkView,
};
