import type { Result } from "@interval-dea/analysis";
import { type CsvTable, csvTablesOf, type Format } from "@interval-dea/report";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import { messageOf } from "../ui/hooks.js";
import { Problem } from "../ui/markup.js";
import { download } from "./files.js";

const files: readonly (readonly [label: string, ending: string, format: Format, table?: CsvTable])[] = [
  ["HTML report", "report.html", "html"],
  ["Excel workbook", "report.xlsx", "xlsx"],
  ["CSV of scores", "scores.csv", "csv"],
  ["CSV of targets", "targets.csv", "csv", "targets"],
  ["CSV of peers", "peers.csv", "csv", "peers"],
  ["CSV of multipliers", "multipliers.csv", "csv", "multipliers"],
  ["CSV of changes", "changes.csv", "csv", "changes"],
  ["CSV of periods", "periods.csv", "csv", "periods"],
  ["CSV of groups", "groups.csv", "csv", "groups"],
  ["Markdown", "report.md", "markdown"],
  ["LaTeX", "report.tex", "latex"],
  ["Plain text", "report.txt", "table"],
  ["JSON", "result.json", "json"],
];

interface Props {
  result: Result;
  stem: string;
  command: string;
  /** Set if the command needs a file that the user does not have. */
  dataFile?: { readonly name: string; content(): string };
}

export function TakeAway({ result, stem, command, dataFile }: Props) {
  const [status, setStatus] = useState<{ note?: string; error?: string }>({});

  async function attempt(note: string, work: () => Promise<void>): Promise<void> {
    setStatus({ note: "Working…" });
    await work().then(
      () => setStatus({ note }),
      (error: unknown) => setStatus({ error: messageOf(error) }),
    );
  }
  const save = (name: string, format: Format, table?: CsvTable) =>
    attempt(`Saved as ${name}.`, async () =>
      download(name, await callEngine((engine) => engine.render(result, format, table))),
    );
  const copy = () =>
    attempt("Copied.", async () => {
      // Only pages on HTTPS or localhost have a clipboard.
      if (!navigator.clipboard)
        throw new Error("This page may not use the clipboard. Select the command and copy it.");
      await navigator.clipboard.writeText(command);
    });

  return (
    <>
      <h3>Download</h3>
      <div class="row">
        {files
          .filter(([, , , table]) => !table || csvTablesOf(result).includes(table))
          .map(([label, ending, format, table]) => (
            <button key={label} type="button" onClick={() => save(`${stem}-${ending}`, format, table)}>
              {label}
            </button>
          ))}
      </div>
      <h3>The same on the command line</h3>
      <p class="command">
        <code>{command}</code>
      </p>
      <div class="row">
        <button type="button" onClick={copy}>
          Copy the command
        </button>
        {dataFile && (
          <button type="button" onClick={() => download(dataFile.name, dataFile.content())}>
            Download {dataFile.name}
          </button>
        )}
        <span class="hint" role="status">
          {status.note}
        </span>
      </div>
      <Problem message={status.error} />
    </>
  );
}
