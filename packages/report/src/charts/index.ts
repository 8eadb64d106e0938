import type { Result } from "@interval-dea/analysis";
import { viewOf } from "../views/index.js";
import type { Chart, ChartOptions } from "./chart.js";
import * as kit from "./kit.js";

export type { FrontierChart, FrontierChartOptions } from "./frontier.js";
export {
  catchUpChart,
  confidenceChart,
  cumulativeChart,
  frontierChart,
  groupsChart,
  modelRanksChart,
  networkChart,
  peersChart,
  processesChart,
  rankChancesChart,
  rankingChart,
  scoreIntervalsChart,
  targetsChart,
} from "./kit.js";
export type { TargetsChartOptions } from "./targets.js";
export type { Chart, ChartOptions };

/** Every chart that suits a result, the most telling first. */
export function chartsFor(result: Result, options?: ChartOptions): Chart[] {
  return viewOf(result)
    .charts(kit)
    .flatMap((draw) => draw(result, options) ?? []);
}
