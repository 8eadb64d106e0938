import type { Result } from "@interval-dea/analysis";
import { chartsFor } from "../charts/index.js";
import { type Content, contentOf } from "../content/content.js";
import type { Plans } from "../content/plans.js";
import { withoutDetails } from "../content/table.js";
import { countOf, escapeMarkup } from "../content/wording.js";
import { fold, type HtmlParts, partsOf, planSection } from "./parts.js";
import { pageStyles, partStyles } from "./styles.js";
import { notes } from "./tables.js";

// Together these keep a page under 10 MB, beyond which browsers crawl and mail is refused.
const mostRankedUnits = 10_000;
const mostListedRows = 10_000;
const planBytes = 7_000_000;
const mostUnfolded = { units: 40, preview: 15, planRows: 36 };
const whereAllIs = "The CSV and JSON formats hold every unit.";

/** One page that needs no script and no network. */
export function renderHtml(result: Result, title?: string): string {
  const content = contentOf(result, title);
  const parts = partsOf(result, content);
  const count = result.units.length;
  const sections = [
    ["findings", "Summary", parts.overview() + parts.summaries()],
    ["warnings", "Warnings", parts.warnings()],
    ["charts", "Charts", figures(result)],
    ["ranking", "Ranking", ranking(parts, count)],
    ["changes", "What to change", planSections(content.plans)],
    ["details", "Unit by unit", listings(parts, content)],
    ["method", "Method", parts.method()],
  ].filter(([, , body]) => body !== "");
  const classes = [
    ...([content.scores([]), ...content.summaries()].some((table) => withoutDetails(table).columns.length > 7)
      ? ["wide"]
      : []),
    ...(count > 500 ? ["many"] : []),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${escapeMarkup(content.title)}</title>
<style>${partStyles}${pageStyles}</style>
</head>
<body>
<main class="${classes.join(" ")}">
<header>
<h1>${escapeMarkup(content.title)}</h1>
<p>${escapeMarkup(content.subtitle)}</p>
<nav>${sections
    .slice(1)
    .map(([id, title]) => `<a href="#${id}">${title}</a>`)
    .join("")}</nav>
</header>
${sections.map(([id, title, body]) => `<section id="${id}">\n<h2>${title}</h2>\n${body}\n</section>`).join("\n")}
</main>
</body>
</html>
`;
}

/** A long ranking opens with its top alone, which gives way to the whole when that is unfolded or printed. */
function ranking(parts: HtmlParts, count: number): string {
  if (count <= mostUnfolded.units) return parts.ranking();
  const cut =
    count > mostRankedUnits
      ? notes([`This table stops after ${countOf(mostRankedUnits, "unit")}. ${whereAllIs}`])
      : "";
  const whole = fold(
    `The whole ranking of ${countOf(count, "unit")}`,
    parts.ranking(0, mostRankedUnits) + cut,
  );
  return `<div class="preview">${parts.ranking(0, mostUnfolded.preview)}</div>${whole}`;
}

function listings(parts: HtmlParts, { ranked, listings: tablesOf }: Content): string {
  let rows = 0;
  const count = ranked.findIndex((unit) => {
    for (const table of tablesOf([unit])) rows += table.rows.length;
    return rows > mostListedRows;
  });
  if (count < 0) return parts.listings();
  return (
    parts.listings(0, count) + notes([`This stops after the first ${countOf(count, "unit")}. ${whereAllIs}`])
  );
}

/** Each chart is drawn twice, as a wide one shrunk to a phone would have text too small to read. */
function figures(result: Result): string {
  const [wide, narrow] = [chartsFor(result, { width: 820 }), chartsFor(result, { width: 358 })];
  return wide
    .map(
      ({ svg }, i) =>
        `<figure><div class="on-wide">${svg}</div><div class="on-narrow">${narrow[i]!.svg}</div></figure>`,
    )
    .join("\n");
}

function planSections(plans: Plans): string {
  const shown: string[] = [];
  const folded: string[] = [];
  const encoder = new TextEncoder();
  let bytes = 0;
  let rows = 0;
  let ending = "";
  for (const plan of plans.toAct()) {
    if (bytes > planBytes) {
      ending = notes([
        `The list stops here, at the least efficient units, to keep this file small. ${whereAllIs}`,
      ]);
      break;
    }
    const section = planSection(plan);
    // A plan's heading, header and peers take about three rows' room.
    rows += plan.aims.length + 3;
    (rows <= mostUnfolded.planRows ? shown : folded).push(section);
    bytes += encoder.encode(section).length;
  }
  if (rows === 0) return "";
  const what = countOf(folded.length, plans.hasCorners ? "case" : "unit");
  const rest =
    folded.length === 0
      ? ""
      : fold(shown.length === 0 ? `All ${what}` : `The other ${what}`, folded.join("") + ending);
  return notes(["The least efficient unit comes first.", ...plans.notes]) + shown.join("") + rest;
}
