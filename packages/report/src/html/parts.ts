import type { Result } from "@interval-dea/analysis";
import { type Content, contentOf } from "../content/content.js";
import { type Plan, peerSentence, planTable } from "../content/plans.js";
import { type Table, withoutDetails } from "../content/table.js";
import { escapeMarkup, formatValue } from "../content/wording.js";

/** Pieces of the HTML report, for a page of your own. All text is escaped; `partStyles` lays them out. */
export interface HtmlParts {
  /** What the result says, as a list. */
  findings(): string;
  /** The ranking from place `from` (0 is the first) up to `to`. Default: all of it. */
  ranking(from?: number, to?: number): string;
  /** The correlations of a comparison, or what is worth measuring better. Empty for an evaluation. */
  summaries(): string;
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
    findings: () => list("dea-findings", content.findings()),
    ranking(from, to) {
      const table = content.scores(content.ranked.slice(from, to));
      return scrollingTable(withoutDetails(table));
    },
    summaries: () =>
      content
        .summaries()
        .map((table) => `<h3>${table.title}</h3>${scrollingTable(table)}`)
        .join(""),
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
      `<dl class="dea-method">${content
        .method()
        .rows.map(([item, value]) => `<dt>${item}<dd>${escapeMarkup(String(value))}`)
        .join("")}</dl>`,
  };
}

export function planSection(plan: Plan): string {
  const table = planTable(plan);
  return `<section class="dea-plan"><h3>${escapeMarkup(table.title)}</h3>${tableMarkup(table)}<p>${escapeMarkup(peerSentence(plan))}</section>\n`;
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
  return `<div class="dea-scroll" role="group" aria-label="${escapeMarkup(table.title)}" tabindex="0">${tableMarkup(table)}</div>${notes(table.notes)}`;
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
