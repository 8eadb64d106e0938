import type { ModelName } from "@interval-dea/models";
import { directionalView } from "./models/directional.js";
import { doubleFrontierView } from "./models/double-frontier.js";
import { enhancedView } from "./models/enhanced.js";
import { radialView } from "./models/radial.js";
import { sbmView } from "./models/sbm.js";
import { twoPhaseView } from "./models/two-phase.js";
import type { ModelView } from "./view.js";

export const modelViews: { readonly [Name in ModelName]: ModelView<Name> } = {
  enhanced: enhancedView,
  "two-phase": twoPhaseView,
  radial: radialView,
  sbm: sbmView,
  "double-frontier": doubleFrontierView,
  directional: directionalView,
};
