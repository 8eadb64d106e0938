import type { Result } from "@interval-dea/analysis";
import { contentOf } from "../content/content.js";
import { peerSentence, planTable, take } from "../content/plans.js";
import type { Fact } from "../content/scope.js";
import { withoutDetails } from "../content/table.js";
import { userTexts } from "../content/units.js";
import { countOf } from "../content/wording.js";
import { type TerminalLayout, type TerminalOptions, terminalLayout } from "./terminal-layout.js";

/** How much the `table` format shows. */
export interface TableOptions extends TerminalOptions {
  /** Shows only the two ends of a ranking of more than 100 units. Default false. */
  readonly summarise?: boolean;
  /** Leaves the warnings out, for a caller that shows them elsewhere. Default false. */
  readonly omitWarnings?: boolean;
}

type Options = TableOptions & { readonly title?: string };

const summary = { above: 100, best: 20, worst: 10, plans: 5 };

export async function terminalChunks(result: Result, options: Options): Promise<Iterable<string>> {
  return chunks(
    result,
    options,
    await terminalLayout(options, [
      ...userTexts(result),
      options.title ?? "",
      JSON.stringify(result.source ?? ""),
    ]),
  );
}

function* chunks(
  result: Result,
  options: Options,
  { heading, paragraph, note, table }: TerminalLayout,
): Generator<string> {
  const content = contentOf(result, options.title);
  const { view, ranked } = content;
  const isCut = options.summarise === true && ranked.length > summary.above;
  const ranking = withoutDetails(
    content.scores(isCut ? [...ranked.slice(0, summary.best), ...ranked.slice(-summary.worst)] : ranked),
  );
  const said = content.findings();
  const lines = (facts: readonly Fact[]) =>
    facts.map(([item, value]) => paragraph(`${item}: ${value}`)).join("\n");
  yield `${heading(content.title)}\n${note(content.subtitle)}\n${lines(content.scope)}\n`;
  yield `\n${note(content.meaning().join(" "))}\n\n${lines(content.keyFigures())}\n`;
  yield `\n${view.listsFindings ? said.map(paragraph).join("\n") : paragraph(said.join(" "))}\n`;
  for (const extra of content.summaries())
    yield `\n${heading(extra.title)}\n\n${table(extra)}\n\n${extra.notes.map(note).join("\n")}\n`;
  if (!options.omitWarnings && result.warnings.length > 0)
    yield `\n${lines(result.warnings.map(({ message }) => ["Warning", message]))}\n`;
  yield `\n${heading(ranking.title)}\n\n${table(ranking, isCut ? summary.best : undefined)}\n\n${ranking.notes.map(note).join("\n")}\n`;

  const plans = take(content.plans.toAct(), isCut ? summary.plans : Infinity);
  if (plans.length > 0)
    yield `\n${heading("What to change, least efficient first")}\n${content.plans.notes.map(note).join("\n")}\n`;
  for (const plan of plans) {
    const changes = planTable(plan);
    yield `\n${heading(changes.title)}\n${table(changes)}\n${paragraph(peerSentence(plan))}\n`;
  }
  if (isCut) {
    yield `\n${paragraph(`This summary shows the first ${summary.best} and the last ${summary.worst} of ${countOf(ranked.length, "unit")}. To get them all, add -o FILE with a name that ends in .csv, .json or .txt; or, for a report, .html or .xlsx.`)}\n`;
  }
}
