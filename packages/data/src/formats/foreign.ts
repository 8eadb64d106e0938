import { InputError } from "@interval-dea/models";
import { startsWith } from "./decoding.js";

const codesOf = (text: string) => Array.from(text, (character) => character.charCodeAt(0));

const exportLines = {
  stata: ["a Stata data file", "Stata", 'export delimited using "data.csv"'],
  spss: ["an SPSS data file", "SPSS", "SAVE TRANSLATE /OUTFILE='data.csv' /TYPE=CSV /FIELDNAMES."],
  workspace: ["an R data file", "R", 'write.csv(get(load("FILE")[1]), "data.csv")'],
  object: ["an R data file", "R", 'write.csv(readRDS("FILE"), "data.csv")'],
} as const;

const otherFormats: readonly (readonly [start: readonly number[], description: string])[] = [
  [codesOf("%PDF"), "a PDF file"],
  [[0xff, 0xfe, 0, 0], "UTF-32 text"],
  [[0, 0, 0xfe, 0xff], "UTF-32 text"],
];

export function unsupported(description: string): InputError {
  return new InputError(
    "unsupported-format",
    `This is ${description}. Open the table in a spreadsheet program and save it as .xlsx or as CSV in UTF-8.`,
  );
}

/** Refuses the files that are known not to be tables which can be read, with the way to get one. */
export async function refuseForeign(bytes: Uint8Array, fileName = "FILE"): Promise<void> {
  const isGzip = startsWith(bytes, [0x1f, 0x8b]);
  const isPacked =
    isGzip ||
    startsWith(bytes, codesOf("\xfd7zXZ")) ||
    /^BZh\d1AY&SY/.test(String.fromCharCode(...bytes.subarray(0, 10)));
  // No library here unpacks xz or bzip2, so for those the name must tell.
  const program =
    programOf(isGzip ? await gunzipStart(bytes) : bytes) ?? (isPacked ? programByName(fileName) : undefined);
  if (program) {
    const [description, name, line] = exportLines[program];
    throw new InputError(
      "unsupported-format",
      `This is ${description}. In ${name}, this line writes a CSV file that can be read:\n  ${line.replace('"FILE"', () => JSON.stringify(fileName))}`,
    );
  }
  if (isPacked) throw new InputError("unsupported-format", "This is a compressed file. Unpack it first.");
  const other = otherFormats.find(([start]) => startsWith(bytes, start));
  if (other) throw unsupported(other[1]);
}

function programOf(bytes: Uint8Array): keyof typeof exportLines | undefined {
  const [release = 0, byteOrder, fileType] = bytes;
  const isOldStata =
    release >= 102 && release <= 115 && (byteOrder === 1 || byteOrder === 2) && fileType === 1;
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (isOldStata || start.startsWith("<stata_dta>")) return "stata";
  if (/^\$FL[23]@/.test(start)) return "spss";
  if (/^RD[ABX][23]\n/.test(start)) return "workspace";
  return start.startsWith("X\n\0\0\0") ? "object" : undefined;
}

function programByName(fileName: string): keyof typeof exportLines | undefined {
  if (/\.rda(?:ta)?$/i.test(fileName)) return "workspace";
  return /\.rds$/i.test(fileName) ? "object" : undefined;
}

async function gunzipStart(bytes: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import("fflate");
  let start: Uint8Array = new Uint8Array();
  try {
    new Gunzip((chunk) => {
      if (start.length === 0) start = chunk;
    }).push(bytes.subarray(0, 2048));
  } catch {}
  return start;
}
