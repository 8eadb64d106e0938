import type { Result } from "@interval-dea/analysis";
import { type Content, contentOf } from "../content/content.js";
import { type Plan, peerSentence, planTable } from "../content/plans.js";
import { queried, type RankingQuery } from "../content/query.js";
import type { Fact } from "../content/scope.js";
import { type Table, withoutDetails } from "../content/table.js";
import { countOf, escapeMarkup } from "../content/wording.js";
import { notes, scrollingTable, tableMarkup } from "./tables.js";

/** Pieces of the HTML report, for a page of your own. All text is escaped; `partStyles` lays them out. */
export interface HtmlParts {
  /** What is compared, what the verdicts mean, the key figures and the findings. */
  overview(): string;
  /** What the result says, as a list. */
  findings(): string;
  /** The ranking from place `from` (0 is the first) up to `to`. Default: all of it. */
  ranking(from?: number, to?: number): string;
  /** The same for the units that a query finds, in its order, with their number. Each header is a button with `data-column`. */
  queriedRanking(query: RankingQuery): { readonly html: string; readonly count: number };
  /** The tables about the result as a whole, such as the totals or the correlations. */
  summaries(): string;
  /** The tables with several rows for each unit, such as its changes over time, for the same places as `ranking`. */
  listings(from?: number, to?: number): string;
  /** One unit's targets and peers. Empty if it has nothing to change. */
  unit(name: string): string;
  /** The result's warnings, as a list. Empty if it has none. */
  warnings(): string;
  /** All that is needed to repeat the run, and to cite it. */
  method(): string;
}

/** The parts of a result's HTML report, each made when it is asked for. */
export function htmlParts(result: Result): HtmlParts {
  return partsOf(result, contentOf(result));
}

export function partsOf(result: Result, content: Content): HtmlParts {
  return {
    overview: () =>
      facts("dea-method", content.scope) +
      `<p class="dea-meaning">${escapeMarkup(content.meaning().join(" "))}</p>` +
      facts(content.view.hasManyRanks ? "dea-method" : "dea-figures", content.keyFigures()) +
      list("dea-findings", content.findings()),
    findings: () => list("dea-findings", content.findings()),
    ranking(from, to) {
      const table = content.scores(content.ranked.slice(from, to));
      return scrollingTable(withoutDetails(table));
    },
    queriedRanking(query) {
      const table = queried(withoutDetails(content.scores(content.ranked)), query);
      return {
        html: scrollingTable({ ...table, rows: table.rows.slice(query.from, query.to) }, query),
        count: table.rows.length,
      };
    },
    summaries: () => content.summaries().map(titledTable).join(""),
    listings: (from, to) => content.listings(content.ranked.slice(from, to)).map(titledTable).join(""),
    unit(name) {
      const plans = content.plans.toActFor(name);
      return plans.length === 0 ? "" : plans.map(planSection).join("") + notes(content.plans.notes);
    },
    warnings: () =>
      list(
        "dea-warnings",
        result.warnings.map(({ message }) => message),
      ),
    method: () =>
      facts(
        "dea-method",
        content.method().rows.map(([item, value]) => [String(item), String(value)]),
      ),
  };
}

function titledTable(table: Table): string {
  const { title, rows } = table;
  const markup = scrollingTable(withoutDetails(table));
  return `<h3>${escapeMarkup(title)}</h3>${rows.length > 24 ? fold(`All ${countOf(rows.length, "row")}`, markup) : markup}`;
}

export function planSection(plan: Plan): string {
  const table = planTable(plan);
  return `<section class="dea-plan"><h3>${escapeMarkup(table.title)}</h3>${tableMarkup(table)}<p>${escapeMarkup(peerSentence(plan))}</section>\n`;
}

/** Closed on the screen until it is clicked, and open in print. */
export function fold(summary: string, html: string): string {
  return `<details class="dea-fold"><summary>${escapeMarkup(summary)}</summary>${html}</details>`;
}

function facts(className: string, items: readonly Fact[]): string {
  // A key figure's bounds go below it, in small type.
  const shown = (value: string) =>
    className === "dea-figures"
      ? escapeMarkup(value).replace(/(?<=[\d%]) [([].*/, "<small>$&</small>")
      : escapeMarkup(value);
  const entries = items.map(([item, value]) => `<div><dt>${escapeMarkup(item)}<dd>${shown(value)}</div>`);
  return `<dl class="${className}">${entries.join("")}</dl>`;
}

function list(className: string, items: readonly string[]): string {
  return items.length === 0
    ? ""
    : `<ul class="${className}">${items.map((item) => `<li>${escapeMarkup(item)}</li>`).join("")}</ul>`;
}
