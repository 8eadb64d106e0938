export { type HtmlParts, htmlParts } from "./parts.js";
export { partStyles } from "./styles.js";
