import { rect, ruleX, text } from "@observablehq/plot";
import { lossesOf, type Staged } from "../content/processes.js";
import { byRank } from "../content/units.js";
import { countOf, formatNumber, listNames } from "../content/wording.js";
import type { Chart, ChartOptions } from "./chart.js";
import { chart, defaultWidth, palette, spread } from "./frame.js";
import { labelShare, layOutRows, mostRows, rowPlot } from "./rows.js";
import { wrapText } from "./text.js";

const colours = [
  palette.blue,
  palette.orange,
  palette.green,
  palette.pink,
  palette.sky,
  palette.red,
  palette.grey,
];

export const colourOfProcess = (position: number) => colours[position % colours.length]!;

/** Each unit's inefficiency, as a bar of its processes' parts. */
export function processesChart(result: Staged, { width = defaultWidth }: ChartOptions = {}): Chart {
  const units = spread(byRank(result.units), mostRows);
  const losses = lossesOf(result);
  const rows = layOutRows(
    units.map(({ name }) => name),
    labelShare * width,
  );
  const parts = units.flatMap(({ processes }, i) => {
    let reached = 0;
    return processes.map(({ inefficiency }, h) => {
      reached += inefficiency;
      return { from: reached - inefficiency, to: reached, y: rows.middles[i]!, colour: colourOfProcess(h) };
    });
  });
  const marks = [
    rect(parts, { x1: "from", x2: "to", y1: ({ y }) => y - 7, y2: ({ y }) => y + 7, fill: "colour" }),
    ruleX([0]),
    text(units, {
      x: "inefficiency",
      y: (_, i) => rows.middles[i],
      text: ({ inefficiency }) => formatNumber(inefficiency, "score"),
      textAnchor: "start",
      dx: 5,
    }),
  ];
  const remarks = [
    "Best first.",
    units.length < result.units.length
      ? `${units.length} of ${countOf(result.units.length, "unit")} are drawn, evenly spread.`
      : "",
    losses.length > colours.length ? "Colours repeat; the parts are in the order of the legend." : "",
  ];
  const shortName = (name: string) =>
    wrapText(name, width - 50)
      .map((part, line) => (line === 0 ? part : "…"))
      .slice(0, 2)
      .join("");
  return chart({
    result,
    name: "processes",
    title: "Inefficiency by process",
    subtitle: remarks.filter(Boolean).join(" "),
    description: `Shares of all inefficiency: ${listNames(losses.map(({ name, share }) => `${name} ${formatNumber(share, "share")}`))}.`,
    legend: losses.map(({ name }, h) => ({ label: shortName(name), colour: colourOfProcess(h) })),
    width,
    plot: rowPlot(
      rows,
      { label: "Inefficiency (0 is efficient)", domain: [0, units.at(-1)!.inefficiency || 1] },
      marks,
      58,
    ),
  });
}
