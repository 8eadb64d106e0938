import type { Dataset } from "../dataset.js";
import { withoutOffsets } from "../offsets.js";
import { refuseFreeLunch, refuseNegatives } from "../requirements.js";
import type { Settings } from "../settings.js";
import type { Share } from "../shape/envelopment.js";
import { endSpace } from "../shape/space.js";
import { efficientPeers, namePeers, targetValues } from "../targets.js";
import { createWeighting } from "../weighting.js";

/** What the two models that mix whole intervals have in common. Throws if they cannot score the data. */
export function intervalSetup(dataset: Dataset, settings: Settings) {
  refuseNegatives(dataset, settings);
  refuseFreeLunch(dataset, settings, "upper");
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
