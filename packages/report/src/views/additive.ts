import type { Result } from "@interval-dea/analysis";
import { efficientCount, extremes, mostUsedPeer } from "../content/findings.js";
import { intervalPlans } from "../content/plans.js";
import { field } from "../content/table.js";
import type { ChartKit } from "./view.js";

/** The result of a model that adds up slacks at both ends of every interval. */
export type Additive = Extract<Result, { readonly units: readonly { readonly efficient: boolean }[] }>;

interface Judged {
  readonly efficient: boolean;
}

export const efficientField = field<Judged>("efficient", "Efficient", "text", (unit) => unit.efficient);

/** What the views of such results share. */
export const additiveView = {
  findings: (result: Additive) => [
    efficientCount(result.units.filter(({ efficient }) => efficient).length, result),
    ...extremes(result),
    ...mostUsedPeer(intervalPlans(result)),
  ],
  plans: intervalPlans,
  charts: (kit: ChartKit) => [kit.rankingChart, kit.targetsChart, kit.peersChart, kit.frontierChart],
  verdict: { isGraded: false, of: ({ efficient }: Judged) => (efficient ? "always" : "never") },
} as const;
