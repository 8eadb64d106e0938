import { InputError } from "@interval-dea/models";
import { checkBytes, checkExtent, checkWidth } from "../limits.js";
import type { ReadOptions, Source } from "../options.js";
import { namesIn } from "../table/roles.js";
import { decodeText, lineAt, startsWith } from "./decoding.js";
import { readDelimited } from "./delimited.js";
import type { Grid } from "./grid.js";
import { looksLikeJson, readJson } from "./json.js";

const foreignFormats: readonly (readonly [start: readonly number[], description: string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "a legacy Excel file (.xls) or a workbook with a password"],
  [[0x25, 0x50, 0x44, 0x46], "a PDF file"],
  [[0x1f, 0x8b], "a gzip archive"],
  [[0xff, 0xfe, 0, 0], "UTF-32 text"],
  [[0, 0, 0xfe, 0xff], "UTF-32 text"],
];

/** A file's grids: one, or one for each sheet. The format is told by the content, never by the name. */
export async function readGrids(source: Source, options: ReadOptions): Promise<Grid[]> {
  const grids = await byFormat(source, options);
  for (const { rows } of grids) checkWidth(rows);
  const format = grids[0]?.format;
  const applies = {
    sheet: format === "xlsx",
    delimiter: format === "text",
    encoding: grids[0]?.encoding !== undefined,
  };
  for (const [option, isApplied] of Object.entries(applies)) {
    if (isApplied || Reflect.get(options, option) === undefined) continue;
    throw new InputError(
      "bad-option",
      `--${option} does not apply to ${format === "xlsx" ? "a workbook" : format === "json" ? "JSON" : "text"}. Leave it out.`,
    );
  }
  return grids;
}

async function byFormat(source: Source, options: ReadOptions): Promise<Grid[]> {
  if (typeof source === "string") {
    checkBytes(source.length);
    return [await fromText(source, options)];
  }
  if (!("byteLength" in source)) {
    checkExtent(source.length, 0);
    return [{ format: "rows", rows: source }];
  }
  checkBytes(source.byteLength);
  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return (await import("./workbook.js")).readSheets(bytes);
  const foreign = foreignFormats.find(([start]) => startsWith(bytes, start));
  if (foreign) throw unsupported(foreign[1]);
  const { text, encoding, isGuess } = decodeText(bytes, options.encoding);
  const guess = {
    code: "encoding-guessed",
    message: "The file is not UTF-8, so it was read as windows-1252. If names look wrong, give --encoding.",
  };
  return [{ ...(await fromText(text, options)), encoding, warnings: isGuess ? [guess] : [] }];
}

async function fromText(marked: string, options: ReadOptions): Promise<Grid> {
  // Joined files bring a byte-order mark each, and DOS programs end on Ctrl-Z.
  const unmarked = marked.replaceAll("\ufeff", "");
  const text = withoutFence(unmarked.endsWith("\x1a") ? unmarked.slice(0, -1) : unmarked);
  if (text.trim() === "")
    throw new InputError(
      "no-table",
      "The file is empty. It needs a header row, and below it a row for each unit.",
    );
  if (text.includes("\0"))
    throw unsupported(`not plain text: line ${lineAt(text, text.indexOf("\0"))} holds a NUL character`);
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text.slice(0, 200)))
    throw unsupported("an HTML or XML file");
  return looksLikeJson(text)
    ? { format: "json", rows: await readJson(text, namesIn(options)) }
    : { format: "text", ...readDelimited(text, options.delimiter) };
}

/** Text copied from a chat or a README comes between lines of three backticks. */
function withoutFence(text: string): string {
  return text.startsWith("```") ? text.trimEnd().replace(/^```.*|```$/g, "") : text;
}

function unsupported(description: string): InputError {
  return new InputError(
    "unsupported-format",
    `This is ${description}. Open the table in a spreadsheet program and save it as .xlsx or as CSV in UTF-8.`,
  );
}
