import type { Dataset } from "../dataset/dataset.js";
import { noFreeLunch, noNegatives } from "../dataset/needs.js";
import { withoutOffsets } from "../dataset/offsets.js";
import type { ModelSettings } from "../options/model-options.js";
import { efficientPeers, namePeers, targetValues } from "../scores/targets.js";
import type { Share } from "../shape/envelopment.js";
import type { Need } from "../shape/model.js";
import { endSpace } from "../shape/space.js";
import { createWeighting } from "./weighting.js";

export const intervalNeeds: readonly Need[] = [noNegatives, noFreeLunch("upper")];

/** What the models that mix whole intervals have in common. */
export function intervalSetup(dataset: Dataset, settings: ModelSettings) {
  const { data, origins } = withoutOffsets(dataset, settings);
  return {
    reference: endSpace(data),
    weighting: createWeighting(data, settings),
    peersAndValues(assessments: readonly { readonly peers: readonly Share[] }[], unit: number) {
      const peers = efficientPeers(assessments, unit);
      return { peers: namePeers(dataset, peers), values: targetValues(dataset, unit, peers, origins) };
    },
  };
}
