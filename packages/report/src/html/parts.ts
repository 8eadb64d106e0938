import type { Result } from "@interval-dea/analysis";
import { type Content, contentOf } from "../content/content.js";
import { type Plan, peerSentence, planTable } from "../content/plans.js";
import type { Fact } from "../content/scope.js";
import { type Table, withoutDetails } from "../content/table.js";
import { countOf, escapeMarkup, formatValue } from "../content/wording.js";

/** Pieces of the HTML report, for a page of your own. All text is escaped; `partStyles` lays them out. */
export interface HtmlParts {
  /** What is compared, what the verdicts mean, the key figures and the findings. */
  overview(): string;
  /** What the result says, as a list. */
  findings(): string;
  /** The ranking from place `from` (0 is the first) up to `to`. Default: all of it. */
  ranking(from?: number, to?: number): string;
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

export function notes(texts: readonly string[]): string {
  return texts.map((text) => `<p class="dea-note">${escapeMarkup(text)}</p>`).join("");
}

function list(className: string, items: readonly string[]): string {
  return items.length === 0
    ? ""
    : `<ul class="${className}">${items.map((item) => `<li>${escapeMarkup(item)}</li>`).join("")}</ul>`;
}

/** It takes the focus, so that a keyboard can scroll it where it is wider than the screen. */
function scrollingTable(table: Table): string {
  // Without this the browser gives names the least room, as they alone can wrap.
  const longest = table.rows.reduce((most, row) => Math.max(most, String(row[table.leading - 1]).length), 0);
  const room = longest > 30 ? ` style="--names: ${Math.min(20, Math.ceil(longest / 4))}em"` : "";
  return `<div class="dea-scroll"${room} role="group" aria-label="${escapeMarkup(table.title)}" tabindex="0">${tableMarkup(table)}</div>${notes(table.notes)}`;
}

/** End tags that HTML makes optional are left out: they would be a third of a large report. */
function tableMarkup({ columns, rows, leading }: Table): string {
  const open = (tag: string, c: number) =>
    columns[c]!.kind === "text" && c !== leading - 1 ? `<${tag} class="dea-text">` : `<${tag}>`;
  const groups = [...new Set(columns.map(({ group }) => group))].map((group) => {
    const span = columns.filter((column) => column.group === group).length;
    return group
      ? `<th class="dea-group" colspan="${span}">${escapeMarkup(group)}`
      : `<td colspan="${span}">`;
  });
  const labels = columns.map(
    ({ label, group = "" }, c) =>
      (c === leading - 1 ? '<th class="dea-text">' : open("th", c)) +
      escapeMarkup(label.slice(group.length).trim()),
  );
  const head = [...(groups.length > 1 ? [...groups, "<tr>"] : []), ...labels];
  const body = rows.map(
    (row) =>
      `<tr>${row.map((value, c) => open(c === leading - 1 ? "th" : "td", c) + escapeMarkup(formatValue(value, columns[c]!.kind))).join("")}`,
  );
  return `<table class="dea-table"><thead><tr>${head.join("")}<tbody>${body.join("")}</table>`;
}
