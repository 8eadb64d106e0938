// Every chart, for views to choose from.
export { confidenceChart } from "./confidence.js";
export { networkChart } from "./diagram.js";
export { frontierChart } from "./frontier.js";
export { groupsChart } from "./groups.js";
export { peersChart } from "./peers.js";
export { processesChart } from "./processes.js";
export { catchUpChart, cumulativeChart } from "./productivity.js";
export { rankingChart } from "./ranking.js";
export { modelRanksChart, rankChancesChart } from "./ranks.js";
export { scoreIntervalsChart } from "./score-intervals.js";
export { targetsChart } from "./targets.js";
