import type { Result } from "@interval-dea/analysis";
import { findings } from "../content/findings.js";
import { subtitleOf, titleOf } from "../content/method.js";
import { byRank, peerSentence, planNotes, plansToAct, planTable, take, type Unit } from "../content/plans.js";
import { scoresTable } from "../content/scores.js";
import { withoutDetails } from "../content/table.js";
import { summaryTables } from "../content/tables.js";
import { countOf } from "../content/wording.js";
import { type TerminalOptions, terminalLayout } from "./terminal-layout.js";

export interface TableOptions extends TerminalOptions {
  /** Shows only the two ends of a ranking of more than 100 units. Default false. */
  readonly summarise?: boolean;
}

const summary = { above: 100, best: 20, worst: 10, plans: 5 };

export function* terminalChunks(result: Result, options: TableOptions): Generator<string> {
  const { heading, paragraph, note, table } = terminalLayout(options);
  const ranked = byRank<Unit>(result.units);
  const isCut = options.summarise === true && ranked.length > summary.above;
  const ranking = withoutDetails(
    scoresTable(result, isCut ? [...ranked.slice(0, summary.best), ...ranked.slice(-summary.worst)] : ranked),
  );
  const said = findings(result);
  yield `${heading(titleOf(result))}\n${note(`${countOf(ranked.length, "unit")}, ${subtitleOf(result)}`)}\n`;
  yield `\n${result.model === "robustness" || result.model === "comparison" ? said.map(paragraph).join("\n") : paragraph(said.join(" "))}\n`;
  yield `\n${table(ranking, isCut ? summary.best : undefined)}\n\n${ranking.notes.map(note).join("\n")}\n`;
  for (const extra of summaryTables(result))
    yield `\n${heading(extra.title)}\n\n${table(extra)}\n\n${extra.notes.map(note).join("\n")}\n`;

  const plans = take(plansToAct(result), isCut ? summary.plans : Infinity);
  if (plans.length > 0)
    yield `\n${heading("What to change, least efficient first")}\n${planNotes(result).map(note).join("\n")}\n`;
  for (const plan of plans) {
    const changes = planTable(plan);
    yield `\n${heading(changes.title)}\n${table(changes)}\n${paragraph(peerSentence(plan))}\n`;
  }
  if (isCut) {
    yield `\n${paragraph(`This summary shows the first ${summary.best} and the last ${summary.worst} of ${countOf(ranked.length, "unit")}. To get them all, add -o FILE with a name that ends in .csv, .json or .txt; or, for a report, .html or .xlsx.`)}\n`;
  }
}
