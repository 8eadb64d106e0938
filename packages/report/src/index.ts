export type { CsvTable } from "./formats/csv.js";
export { parseResult, ResultFormatError } from "./parse-result.js";
export { type Format, formats, type ReportOptions, renderReport, reportChunks } from "./render.js";
