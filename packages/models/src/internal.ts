// What the other interval-dea packages need from this one. It may change in any release.
export { createModel } from "./catalogue.js";
export { hasRanges, limits } from "./dataset.js";
export { classOf } from "./models/corner-bounds.js";
export { dominance } from "./models/dominance.js";
export { membership } from "./models/membership.js";
export { robustnessModel } from "./models/robustness.js";
export { listSome, quote } from "./problems.js";
export { dataWarnings, warnOf } from "./requirements.js";
export { checkChoice, choices, modelsByOption, resolveSettings } from "./settings.js";
export type { Constraint, Envelopment, Optimum, Share, Steps } from "./shape/envelopment.js";
export type { Assessor, Standing } from "./shape/model.js";
export { type ScaledColumn, scaleEnvelopment } from "./shape/scaling.js";
export { endSpace, type Space, unitCountOf } from "./shape/space.js";
export { observedValues } from "./targets.js";
