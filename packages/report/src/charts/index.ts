import type { Result } from "@interval-dea/analysis";
import type { Chart, ChartOptions } from "./chart.js";
import { frontierChart } from "./frontier.js";
import { peersChart } from "./peers.js";
import { rankingChart } from "./ranking.js";
import { modelRanksChart, rankChancesChart } from "./ranks.js";
import { scoreIntervalsChart } from "./score-intervals.js";
import { targetsChart } from "./targets.js";

export type { FrontierChart, FrontierChartOptions } from "./frontier.js";
export type { TargetsChartOptions } from "./targets.js";
export {
  type Chart,
  type ChartOptions,
  frontierChart,
  modelRanksChart,
  peersChart,
  rankChancesChart,
  rankingChart,
  scoreIntervalsChart,
  targetsChart,
};

/** Every chart that suits a result, the most telling first. */
export function chartsFor(result: Result, options?: ChartOptions): Chart[] {
  return [...ownCharts(result, options), frontierChart(result, options)].filter((chart) => chart !== null);
}

function ownCharts(result: Result, options?: ChartOptions): (Chart | null)[] {
  switch (result.model) {
    case "enhanced":
    case "two-phase":
      return [rankingChart(result, options), targetsChart(result, options), peersChart(result, options)];
    case "radial":
    case "sbm":
      return [
        scoreIntervalsChart(result, options),
        targetsChart(result, options),
        peersChart(result, options),
      ];
    case "double-frontier":
      return [scoreIntervalsChart(result, options)];
    case "comparison":
      return [modelRanksChart(result, options)];
    case "robustness":
      return [scoreIntervalsChart(result, options), rankChancesChart(result, options)];
  }
}
