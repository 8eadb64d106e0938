import type { Result } from "@interval-dea/analysis";
import { contentOf } from "../content/content.js";
import { peerSentence, planTable, take } from "../content/plans.js";
import type { Fact } from "../content/scope.js";
import { type Table, withoutDetails } from "../content/table.js";
import { userTexts } from "../content/units.js";
import { countOf } from "../content/wording.js";
import { type TerminalLayout, type TerminalOptions, terminalLayout } from "./terminal-layout.js";

/** How much the `table` format shows. */
export interface TableOptions extends TerminalOptions {
  /** Shows only the two ends of a ranking of more than 100 units, and no longer tables. Default false. */
  readonly summarise?: boolean;
  /** Leaves the warnings out, for a caller that shows them elsewhere. Default false. */
  readonly omitWarnings?: boolean;
}

type Options = TableOptions & { readonly title?: string };

const summary = { above: 100, best: 20, worst: 10, plans: 5, listed: 60 };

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
  const shown = isCut ? [...ranked.slice(0, summary.best), ...ranked.slice(-summary.worst)] : ranked;
  const ranking = withoutDetails(content.scores(shown));
  const titled = (extra: Table) =>
    `\n${heading(extra.title)}\n\n${table(withoutDetails(extra))}\n${extra.notes.map((text) => `\n${note(text)}`).join("")}\n`;
  const said = content.findings();
  const lines = (facts: readonly Fact[]) =>
    facts.map(([item, value]) => paragraph(`${item}: ${value}`)).join("\n");
  yield `${heading(content.title)}\n${note(content.subtitle)}\n${lines(content.scope)}\n`;
  yield `\n${note(content.meaning().join(" "))}\n\n${lines(content.keyFigures())}\n`;
  yield `\n${view.listsFindings ? said.map(paragraph).join("\n") : paragraph(said.join(" "))}\n`;
  yield* content.summaries().map(titled);
  if (!options.omitWarnings && result.warnings.length > 0)
    yield `\n${lines(result.warnings.map(({ message }) => ["Warning", message]))}\n`;
  yield `\n${heading(ranking.title)}\n\n${table(ranking, isCut ? summary.best : undefined)}\n\n${ranking.notes.map(note).join("\n")}\n`;
  for (const listing of content.listings(shown)) {
    yield options.summarise && listing.rows.length > summary.listed
      ? `\n${paragraph(`The table "${listing.title}" is too long for a screen. To get it, add -o FILE with a name that ends in .txt, .html or .xlsx.`)}\n`
      : titled(listing);
  }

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
