import type { Result } from "@interval-dea/analysis";
import { chartsFor } from "../charts/index.js";
import { contentOf } from "../content/content.js";
import type { Plans } from "../content/plans.js";
import { countOf, escapeMarkup } from "../content/wording.js";
import { notes, partsOf, planSection } from "./parts.js";
import { pageStyles, partStyles } from "./styles.js";

// Together these keep a page under 10 MB, beyond which browsers crawl and mail is refused.
const [mostRankedUnits, planBytes] = [10_000, 7_000_000];
const whereAllIs = "The CSV and JSON formats hold every unit.";

/** One page that needs no script and no network. */
export function renderHtml(result: Result): string {
  const content = contentOf(result);
  const { view } = content;
  const parts = partsOf(result, content);
  const count = result.units.length;
  const cut =
    count > mostRankedUnits
      ? notes([`This table stops after ${countOf(mostRankedUnits, "unit")}. ${whereAllIs}`])
      : "";
  const sections = [
    ["findings", "Findings", parts.findings()],
    ["ranking", "Ranking", parts.ranking(0, mostRankedUnits) + cut + parts.summaries()],
    ["charts", "Charts", figures(result)],
    ["changes", "What to change", planSections(content.plans)],
    ["warnings", "Warnings", parts.warnings()],
    ["method", "Method", parts.method()],
  ].filter(([, , body]) => body !== "");
  const classes = [...(view.hasManyRanks ? ["wide"] : []), ...(count > 500 ? ["many"] : [])];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${view.title}</title>
<style>${partStyles}${pageStyles}</style>
</head>
<body>
<main class="${classes.join(" ")}">
<header>
<h1>${view.title}</h1>
<p>${countOf(count, "unit")}, ${escapeMarkup(content.subtitle)}</p>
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
  const sections: string[] = [];
  const encoder = new TextEncoder();
  let bytes = 0;
  for (const plan of plans.toAct()) {
    if (bytes > planBytes) {
      sections.push(
        notes([`The list stops here, at the least efficient units, to keep this file small. ${whereAllIs}`]),
      );
      break;
    }
    sections.push(planSection(plan));
    bytes += encoder.encode(sections.at(-1)).length;
  }
  return sections.length === 0
    ? ""
    : notes(["The least efficient unit comes first.", ...plans.notes]) + sections.join("");
}
