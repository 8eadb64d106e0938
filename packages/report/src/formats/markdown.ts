import type { Result } from "@interval-dea/analysis";
import { contentOf } from "../content/content.js";
import { peerSentence, planTable, take } from "../content/plans.js";
import type { Fact } from "../content/scope.js";
import { type Table, withoutDetails } from "../content/table.js";
import { formatValue, printable } from "../content/wording.js";

/** GitHub-flavoured Markdown. */
export function* markdownChunks(result: Result, title?: string): Generator<string> {
  const content = contentOf(result, title);
  const { ranked, plans, citedScores, method } = content;
  const facts = (some: readonly Fact[]) => list(some.map(([item, value]) => `${item}: ${value}`));
  yield `# ${plain(content.title)}\n${paragraphs([content.subtitle])}\n${facts(content.scope)}${paragraphs(content.meaning())}`;
  yield `\n## Key figures\n\n${facts(content.keyFigures())}\n## Findings\n\n${list(content.findings())}`;
  for (const table of content.summaries()) yield section("##", table);
  if (result.warnings.length > 0)
    yield `\n## Warnings\n\n${list(result.warnings.map(({ message }) => message))}`;
  yield section("##", citedScores(ranked));
  for (const table of content.listings(ranked)) yield section("##", withoutDetails(table));
  if (take(plans.toAct(), 1).length > 0) yield `\n## What to change\n${paragraphs(plans.notes)}`;
  for (const plan of plans.toAct()) yield section("###", { ...planTable(plan), notes: [peerSentence(plan)] });
  yield section("##", method());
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
