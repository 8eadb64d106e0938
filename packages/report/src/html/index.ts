export type { RankingQuery } from "../content/query.js";
export { type HtmlParts, htmlParts } from "./parts.js";
export { partStyles } from "./styles.js";
