import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeWorkbook from "write-excel-file/universal";
import { readDataset } from "../../src/index.js";

export const roles = { inputs: ["x"], outputs: ["y"] };

/** A dataset as rows of [name, [lower, upper], …]. */
export function rowsOf({ units, variables, lower, upper }) {
  return units.map((name, j) => [
    name,
    ...variables.map((_, k) => [lower, upper].map((ends) => ends[j * variables.length + k])),
  ]);
}

export const read = async (source, options) => rowsOf(await readDataset(source, { ...roles, ...options }));

export async function warningsOf(source, options) {
  const { warnings } = await readDataset(source, { ...roles, ...options });
  return Object.fromEntries(warnings.map(({ code, message }) => [code, message]));
}

/** `sheets` maps names to rows. `patch` may rewrite the XML parts, as another program would have written them. */
export async function workbook(sheets, patch = (_path, xml) => xml) {
  const blob = await writeWorkbook(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: "d-mmm" })),
  ).toBlob();
  const parts = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())));
  return zipSync(
    Object.fromEntries(parts.map(([path, part]) => [path, strToU8(patch(path, strFromU8(part)))])),
  );
}
