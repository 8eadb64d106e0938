import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { chmod, realpath, rename, writeFile } from "node:fs/promises";
import type { Warning } from "@interval-dea/models";
import { printable } from "@interval-dea/report/internal";
import { draftBeside, statOf } from "./destination.js";

type Chunks = Iterable<string | Uint8Array>;

/** To standard output, or to a file that appears whole or not at all. */
export async function write(path: string | undefined, chunks: Chunks): Promise<void> {
  if (path === undefined) {
    for (const chunk of batched(chunks))
      if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
    return;
  }
  const existing = statOf(path);
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) return writeFile(path, batched(chunks));
  await replaceFile(existing ? await realpath(path) : path, chunks, existing?.mode);
}

const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Only here are signals caught. At any other time they end the process at once, with nothing to clear up. */
async function replaceFile(path: string, chunks: Chunks, mode?: number): Promise<void> {
  const draft = draftBeside(path);
  function clearUp(signal?: NodeJS.Signals): void {
    rmSync(draft, { force: true });
    for (const name of endingSignals) process.off(name, clearUp);
    if (signal) process.kill(process.pid, signal);
  }
  for (const name of endingSignals) process.on(name, clearUp);
  try {
    // Made in the background, the draft could appear just after a signal has cleared it away.
    writeFileSync(draft, "", { flag: "wx", mode: mode === undefined ? mode : mode | 0o600 });
    await writeFile(draft, batched(chunks), { flag: "r+", flush: true });
    // The umask has taken bits off the mode that the draft was made with.
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, path);
  } finally {
    clearUp();
  }
}

/** A system call for each unit would take longer than making its text. */
function* batched(chunks: Chunks): Generator<string | Uint8Array> {
  let text = "";
  for (const chunk of chunks) {
    if (typeof chunk === "string") text += chunk;
    if (typeof chunk === "string" && text.length < 2 ** 18) continue;
    if (text !== "") yield text;
    if (typeof chunk !== "string") yield chunk;
    text = "";
  }
  if (text !== "") yield text;
}

/** To standard error, so that standard output holds the result alone. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(warnings: readonly Warning[]): void {
  for (const { message } of warnings) tell(`warning: ${message}`);
}

/** How text for people is laid out at a destination. */
export function terminalStyle(path: string | undefined): { width?: number; colour: boolean } {
  if (path !== undefined) return { colour: false };
  const { isTTY, columns } = process.stdout;
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;
  const width = (isTTY && columns) || Number(COLUMNS);
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : isTTY === true && TERM !== "dumb";
  return { colour: isWanted && !NO_COLOR, ...(width > 0 && { width: Math.max(20, width) }) };
}
