import {
  accessSync,
  constants,
  fstatSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, extname, join } from "node:path";
import { InputError } from "@interval-dea/models";

export interface DestinationFlags<Format extends string> {
  readonly format?: Format;
  readonly output?: string;
}

export interface Destination<Format extends string> {
  readonly format: Format;
  /** Undefined for standard output. */
  readonly path: string | undefined;
}

const extensions: Readonly<Record<string, readonly string[]>> = {
  table: [".txt"],
  markdown: [".md", ".markdown"],
  latex: [".tex"],
  html: [".html", ".htm"],
};

/** Settles where a command writes and in what format, before it does any work. The first format is the default. */
export function chooseDestination<Format extends string>(
  flags: DestinationFlags<Format>,
  offered: readonly Format[],
  inputs: readonly string[] = [],
): Destination<Format> {
  const path = flags.output === "-" ? undefined : flags.output;
  if (path === undefined) return { format: flags.format ?? offered[0]!, path };
  checkWritable(path, inputs);
  const endings = (format: string) => extensions[format] ?? [`.${format}`];
  const implied = offered.find((format) => endings(format).includes(extname(path).toLowerCase()));
  if (flags.format && implied && implied !== flags.format && implied !== "table") {
    throw new InputError(
      "bad-option",
      `--format is ${flags.format}, but the name ${path} says ${implied}. Change one, or leave out --format.`,
    );
  }
  const format = flags.format ?? implied;
  if (format) return { format, path };
  throw new InputError(
    "bad-option",
    `The name ${path} does not tell the format. End it in ${offered.map((name) => endings(name)[0]).join(", ")}${offered.length > 1 ? ", or give --format" : ""}.`,
  );
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function checkWritable(path: string, inputs: readonly string[] = []): void {
  const refuse = (reason: string) =>
    new InputError("unwritable-file", `${path} cannot be written: ${reason}`);
  const existing = statOf(path);
  const sources = inputs.map((input) => (input === "-" ? fstatSync(0) : statOf(input)));
  // By identity, not by name, so that links and other spellings of the path are caught.
  if (
    existing?.isFile() &&
    sources.some((source) => existing.ino === source?.ino && existing.dev === source.dev)
  )
    throw refuse("it is the input file. Choose another name.");
  if (existing?.isDirectory() || /^$|[/\\]$/.test(path)) throw refuse("it is a folder. Name a file in it.");
  if (!statOf(dirname(path))?.isDirectory())
    throw refuse(`there is no folder ${dirname(path)}. Make it first.`);
  try {
    if (existing) accessSync(path, constants.W_OK);
  } catch {
    throw refuse("you may not write there. Choose another place.");
  }
  if (existing && !existing.isFile()) return;
  // A file is replaced by way of a draft beside it. Only making one shows that the folder allows that.
  const draft = draftBeside(existing ? realpathSync(path) : path);
  try {
    writeFileSync(draft, "", { flag: "wx" });
    rmSync(draft);
  } catch {
    throw refuse(`you may not write in the folder ${dirname(draft)}. Choose another place.`);
  }
}

export function draftBeside(path: string): string {
  return join(dirname(path), `.interval-dea-${crypto.randomUUID()}.tmp`);
}
