import { areaY, rect, ruleX, ruleY, text } from "@observablehq/plot";
import { byRank } from "../content/units.js";
import { countOf, formatNumber } from "../content/wording.js";
import type { Additive } from "../views/additive.js";
import { viewOf } from "../views/index.js";
import type { Chart, ChartOptions } from "./chart.js";
import { chart, defaultWidth, palette, spread } from "./frame.js";
import { labelShare, layOutRows, mostRows, placePlot, rowPlot, scoreScale } from "./rows.js";

/** Efficient units by how far they lead, and the others by how far they lag. */
export function rankingChart(result: Additive, { width = defaultWidth }: ChartOptions = {}): Chart {
  const { label, canBeAhead: hasLeads, of: leadOf } = viewOf(result).lead!;
  const units = byRank<Additive["units"][number]>(result.units).map((unit, place) => ({
    name: unit.name,
    place: place + 1,
    efficient: unit.efficient,
    lead: leadOf(unit),
  }));
  const tickFormat = (value: number) => formatNumber(Math.abs(value), "amount");
  const common = {
    result,
    name: "ranking",
    title: "Ranking",
    width,
    description: `${countOf(units.length, "unit")} from ${units[0]!.name}, first, to ${units.at(-1)!.name}, last; ${units.filter(({ efficient }) => efficient).length} are efficient.`,
    legend: [
      ...(hasLeads ? [{ label: "Efficient: super-inefficiency", colour: palette.blue }] : []),
      { label: "Inefficient: inefficiency", colour: palette.orange },
    ],
  };
  if (units.length > mostRows) {
    const shown = spread(units, 400);
    const part = (efficient: boolean, fill: string) =>
      areaY(
        shown.filter((unit) => unit.efficient === efficient),
        { x: "place", y: "lead", fill },
      );
    const { scale, remark } = scoreScale(shown.map(({ lead }) => lead));
    const y = { label: hasLeads ? "Ahead (up) or behind (down)" : label, ...scale, tickFormat };
    const marks = [part(true, palette.blue), part(false, palette.orange), ruleY([0])];
    return chart({
      ...common,
      subtitle: `The scores of all ${countOf(units.length, "unit")}, best first.${remark}`,
      plot: placePlot(units.length, y, marks),
    });
  }
  const rows = layOutRows(
    units.map(({ name }) => name),
    labelShare * width,
  );
  const bars = units.map((unit, i) => ({ ...unit, y: rows.middles[i]! }));
  const marks = [
    rect(bars, {
      x1: 0,
      x2: "lead",
      y1: ({ y }) => y - 7,
      y2: ({ y }) => y + 7,
      fill: ({ efficient }) => (efficient ? palette.blue : palette.orange),
    }),
    ruleX([0]),
    text(bars, {
      x: ({ lead }) => Math.max(0, lead),
      y: "y",
      text: ({ lead }) => formatNumber(Math.abs(lead), "score"),
      textAnchor: "start",
      dx: 5,
    }),
  ];
  const domain = [Math.min(0, units.at(-1)!.lead), Math.max(0, units[0]!.lead)];
  return chart({
    ...common,
    subtitle: "Best first.",
    plot: rowPlot(rows, { label, tickFormat, domain: domain[0] === domain[1] ? [0, 1] : domain }, marks, 58),
  });
}
