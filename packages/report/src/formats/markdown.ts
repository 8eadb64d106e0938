import type { Result } from "@interval-dea/analysis";
import { findings } from "../content/findings.js";
import { methodTable, titleOf } from "../content/method.js";
import { byRank, peerSentence, planNotes, plansToAct, planTable, take, type Unit } from "../content/plans.js";
import { scoresTable } from "../content/scores.js";
import { type Table, withoutDetails } from "../content/table.js";
import { summaryTables } from "../content/tables.js";
import { formatValue, printable } from "../content/wording.js";

/** GitHub-flavoured Markdown. */
export function* markdownChunks(result: Result): Generator<string> {
  yield `# ${titleOf(result)}\n\n${list(findings(result))}`;
  const scores = scoresTable(result, byRank<Unit>(result.units));
  for (const table of [
    result.model === "enhanced" ? scores : withoutDetails(scores),
    ...summaryTables(result),
  ])
    yield section("##", table);
  if (take(plansToAct(result), 1).length > 0) yield `\n## What to change\n${paragraphs(planNotes(result))}`;
  for (const plan of plansToAct(result))
    yield section("###", { ...planTable(plan), notes: [peerSentence(plan)] });
  if (result.warnings.length > 0)
    yield `\n## Warnings\n\n${list(result.warnings.map(({ message }) => message))}`;
  yield section("##", methodTable(result));
}

/** Also breaks what would start a list, and what would become a link or an emoji unasked. */
function plain(text: string): string {
  return printable(text)
    .trimStart()
    .replace(/[\\`*_[\]<>|#&~$@]|:(?=\S)|(?<=\bwww)\./gi, "\\$&")
    .replace(/^(\d+(?=[.)] )|(?=[-+] ))/, "$1\\");
}

const list = (items: readonly string[]) => items.map((item) => `- ${plain(item)}\n`).join("");
const paragraphs = (texts: readonly string[]) => texts.map((text) => `\n${plain(text)}\n`).join("");

function section(level: string, { title, columns, rows, notes }: Table): string {
  const line = (cells: readonly string[]) => `| ${cells.join(" | ")} |\n`;
  const body = rows.map((row) =>
    line(
      row.map((value, c) =>
        typeof value === "string" ? plain(value) : formatValue(value, columns[c]!.kind),
      ),
    ),
  );
  const head =
    line(columns.map(({ label }) => plain(label))) +
    line(columns.map(({ kind }) => (kind === "text" ? ":--" : "--:")));
  return `\n${level} ${plain(title)}\n\n${head}${body.join("")}${paragraphs(notes)}`;
}
