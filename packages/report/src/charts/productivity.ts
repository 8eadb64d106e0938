import type { Productivity } from "@interval-dea/analysis";
import { areaY, dot, line, ruleX, ruleY, text } from "@observablehq/plot";
import { changeInWords } from "../content/growth.js";
import { byRank } from "../content/units.js";
import { countOf, formatNumber } from "../content/wording.js";
import { hasBounds } from "../views/rated.js";
import type { Chart, ChartOptions } from "./chart.js";
import { chart, defaultWidth, palette, spread } from "./frame.js";
import { placeLabels } from "./labels.js";
import { lineHeight, textWidth, wrapText } from "./text.js";
import { colourOf, verdictLegend } from "./verdicts.js";

const lineShape = "M-7-1.5H7V1.5H-7Z";
const mostDots = 1000;
const mostNamed = 60;

/** The mean index multiplied up from the first period, with its band and its two parts. Null if the first step has no index. */
export function cumulativeChart(
  result: Productivity,
  { width = defaultWidth }: ChartOptions = {},
): Chart | null {
  const { periods } = result;
  const points = [{ place: 0, lower: 1, central: 1, upper: 1, catchUp: 1, frontierShift: 1 }];
  for (const { cumulative, catchUp, frontierShift } of result.changes) {
    if (!cumulative) break;
    const before = points.at(-1)!;
    points.push({
      place: points.length,
      ...cumulative,
      catchUp: before.catchUp * (catchUp?.central ?? Number.NaN),
      frontierShift: before.frontierShift * (frontierShift?.central ?? Number.NaN),
    });
  }
  if (points.length === 1) return null;
  const last = points.at(-1)!;
  const isBanded = hasBounds(result);
  const labels = periods.map((period) => wrapText(period, 90));
  const labelWidth = labels.reduce((most, lines) => Math.max(most, ...lines.map(textWidth)), 0);
  const every = Math.ceil((points.length * (labelWidth + 14)) / (width - 80));
  const ticks = points.map(({ place }) => place).filter((place) => place % every === 0);
  const marginBottom = 16 + lineHeight * Math.max(...ticks.map((place) => labels[place]!.length));
  const remarks = [
    `${periods[0]} is 1. The index is the product of the other two lines.`,
    isBanded ? "The lines have all data at their midpoints; the true index lies in the band." : "",
    points.length < periods.length ? `No unit has an index for the step after ${periods[last.place]}.` : "",
  ];
  const part = (y: "catchUp" | "frontierShift", stroke: string, strokeDasharray: string) =>
    line(points, { x: "place", y, stroke, strokeDasharray, strokeWidth: 2 });
  return chart({
    result,
    name: "cumulative-index",
    title: "Productivity over time",
    subtitle: remarks.filter(Boolean).join(" "),
    description: `From ${periods[0]} to ${periods[last.place]} the mean change is ${changeInWords(last)}.`,
    legend: [
      { label: "Index", colour: palette.blue, shape: lineShape },
      ...(isBanded ? [{ label: "Its bounds", colour: palette.blue, opacity: 0.18 }] : []),
      { label: "Frontier shift", colour: palette.green, shape: "M-7-1H-1V1H-7ZM1-1H7V1H1Z" },
      { label: "Catch-up", colour: palette.orange, shape: "M-7-1H-5V1H-7ZM-1-1H1V1H-1ZM5-1H7V1H5Z" },
    ],
    width,
    plot: {
      height: 270 + marginBottom,
      marginTop: 28,
      marginLeft: Math.max(48, labelWidth / 2),
      marginRight: Math.max(20, labelWidth / 2 + 2),
      marginBottom,
      x: { label: null, ticks, tickFormat: (place: number) => labels[place]!.join("\n") },
      y: {
        label: "Cumulative index",
        labelArrow: "none",
        grid: true,
        ...aroundOne(points.flatMap(({ place: _, ...figures }) => Object.values(figures))),
      },
      marks: [
        isBanded
          ? areaY(points, { x: "place", y1: "lower", y2: "upper", fill: palette.blue, fillOpacity: 0.18 })
          : null,
        ruleY([1], { strokeOpacity: 0.5 }),
        line(points, { x: "place", y: "central", stroke: palette.blue, strokeWidth: 3 }),
        part("frontierShift", palette.green, "6 4"),
        part("catchUp", palette.orange, "2 4"),
        dot(points.length > 40 ? [] : points, { x: "place", y: "central", fill: palette.blue, r: 4 }),
      ],
    },
  });
}

/** Each unit's mean catch-up against its mean frontier shift. Null if no unit has both. */
export function catchUpChart(
  result: Productivity,
  { width = defaultWidth }: ChartOptions = {},
): Chart | null {
  const units = byRank(result.units).flatMap((unit) => {
    const { catchUp, frontierShift } = unit.mean;
    if (!catchUp || !frontierShift) return [];
    return [
      { name: unit.name, x: catchUp.central, y: frontierShift.central, colour: colourOf(result, unit) },
    ];
  });
  if (units.length === 0) return null;
  const shown = spread(units, mostDots);
  const [x, y] = [aroundOne(shown.map((unit) => unit.x)), aroundOne(shown.map((unit) => unit.y))];
  const margins = { marginTop: 28, marginLeft: 52, marginRight: 16, marginBottom: 42 };
  const size = {
    width: width - margins.marginLeft - margins.marginRight,
    height: Math.max(240, Math.round(0.46 * width)),
  };
  const inPixels = shown.map((unit) => ({
    ...unit,
    left: x.shareOf(unit.x) * size.width,
    top: (1 - y.shareOf(unit.y)) * size.height,
  }));
  const labels = units.length > mostNamed ? [] : placeLabels(inPixels, size);
  const noChange = Array.from(
    { length: 41 },
    (_, step) => x.domain[0] * (x.domain[1] / x.domain[0]) ** (step / 40),
  );
  const remarks = [
    `${result.changes.length > 1 ? "Each unit's means" : "Each unit"}${hasBounds(result) ? ", with all data at their midpoints" : ""}. Above the dashed line the index is over 1.`,
    shown.length < result.units.length
      ? `${formatNumber(shown.length, "count")} of ${countOf(result.units.length, "unit")} are drawn.`
      : "",
    units.length <= mostNamed && labels.length < units.length ? "Names that would overlap are left out." : "",
  ];
  const above = (axis: "x" | "y") =>
    formatNumber(units.filter((unit) => unit[axis] > 1 + result.tolerance).length, "count");
  return chart({
    result,
    name: "catch-up",
    title: "Catching up, or the frontier moving?",
    subtitle: remarks.filter(Boolean).join(" "),
    description: `Of ${countOf(units.length, "unit")}, ${above("x")} caught up, and for ${above("y")} the frontier moved out.`,
    legend: verdictLegend(result),
    width,
    plot: {
      ...margins,
      height: size.height + margins.marginTop + margins.marginBottom,
      x: {
        ...x,
        label: "Catch-up (above 1: nearer the frontier)",
        labelAnchor: "center",
        labelArrow: "none",
        labelOffset: 36,
        grid: true,
      },
      y: { ...y, label: "Frontier shift (above 1: it moved out)", labelArrow: "none", grid: true },
      marks: [
        ruleX([1], { strokeOpacity: 0.4 }),
        ruleY([1], { strokeOpacity: 0.4 }),
        line(noChange, {
          x: (value) => value,
          y: (value) => 1 / value,
          strokeDasharray: "5 4",
          strokeOpacity: 0.6,
          clip: "frame",
        }),
        dot(shown, { x: "x", y: "y", fill: "colour", r: units.length > 100 ? 2.5 : 5, fillOpacity: 0.8 }),
        ...labels.map(({ point, dx, dy, textAnchor }) =>
          text([point], { x: "x", y: "y", text: "label", dx, dy, textAnchor }),
        ),
      ],
    },
  });
}

/** A scale for ratios that holds 1. It is logarithmic where they differ so much that an even one would crowd them. */
function aroundOne(values: readonly number[]) {
  const known = values.filter(Number.isFinite);
  const least = Math.min(1, ...known);
  const most = Math.max(1, ...known);
  const room = Math.max(1.01, (most / least) ** 0.08);
  const domain: [number, number] = [least / room, most * room];
  const isLog = most / least > 8;
  const warp = isLog ? Math.log : (value: number) => value;
  return {
    domain,
    type: isLog ? ("log" as const) : ("linear" as const),
    tickSpacing: 55,
    shareOf: (value: number) => (warp(value) - warp(domain[0])) / (warp(domain[1]) - warp(domain[0])),
  };
}
