import type { Result } from "@interval-dea/analysis";
import { type Interval, midpoint } from "@interval-dea/interval";
import { areaY, arrow, dot, line, rect, text } from "@observablehq/plot";
import { asksForChange, isCrisp, planner, type Unit } from "../content/plans.js";
import { countOf, listNames, printable } from "../content/wording.js";
import type { Chart, ChartOptions } from "./chart.js";
import { envelope, type Point } from "./envelope.js";
import { defaultWidth, frame, palette, spread } from "./frame.js";
import { classColours } from "./score-intervals.js";
import { lineHeight, textWidth, wrapText } from "./text.js";

export interface FrontierChartOptions extends ChartOptions {
  /** The axes' ranges. Default: from 0, or the least value, to just past the greatest. */
  readonly domain?: { readonly x: Interval; readonly y: Interval };
  /** A unit to draw, but to leave out of the frontier, as super-efficiency does. */
  readonly without?: string;
}

export interface FrontierChart extends Chart {
  /** Where the axes' ranges lie in the SVG, in pixels, for laying controls over it. */
  readonly area: {
    readonly left: number;
    readonly top: number;
    readonly right: number;
    readonly bottom: number;
  };
}

const [mostBoxes, mostNamed] = [300, 20];

/** Units as boxes, the frontier, and the way to each target. Null unless there is one input and one output. */
export function frontierChart(
  result: Result,
  { width = defaultWidth, domain, without }: FrontierChartOptions = {},
): FrontierChart | null {
  const { variables, rts } = result;
  if (variables.length !== 2 || result.model === "comparison") return null;
  const [across, up] = variables[0]!.role === "output" ? [1, 0] : [0, 1];
  const units: readonly Unit[] = result.units;
  const boxes = units.map((unit) => ({
    unit,
    x: unit.values[across]!.observed,
    y: unit.values[up]!.observed,
    colour: colourOf(unit),
  }));
  const shown = spread(boxes, mostBoxes);
  const isDetailed = boxes.length <= mostNamed;
  const aims = (
    isDetailed && without === undefined ? units.flatMap(planner(result)).filter(asksForChange) : []
  ).map(({ aims }) => ({
    from: { x: aims[across]!.observed, y: aims[up]!.observed },
    x: aims[across]!.target,
    y: aims[up]!.target,
  }));
  const { x, y } = domain ?? {
    x: rangeOf([...boxes, ...aims].map((box) => box.x)),
    y: rangeOf([...boxes, ...aims].map((box) => box.y)),
  };
  const outline = (corner: (box: Box) => Point) =>
    envelope(boxes.filter(({ unit }) => unit.name !== without).map(corner), rts, y.lower, x.upper);
  const [best, worst] = [outline(bestCorner), outline((box) => [box.x.upper, box.y.lower])];
  const isPlain = isCrisp(result);
  const titles = variables.map(({ name }) => wrapText(name, width - 70));
  const [marginTop, marginBottom] = [
    20 + lineHeight * titles[up]!.length,
    28 + lineHeight * titles[across]!.length,
  ];
  const margins = { marginLeft: 54, marginRight: 16, marginTop, marginBottom };
  const height = Math.round(Math.max(230, 0.48 * width)) + marginTop + marginBottom;
  const [plotWidth, labelWidth] = [width - margins.marginLeft - margins.marginRight, 0.3 * width];
  const labelOf = ({ unit }: (typeof boxes)[number]) => wrapText(unit.name, labelWidth);
  const roomLeftOf = (value: number) => ((value - x.lower) / (x.upper - x.lower)) * plotWidth;
  // Names of efficient units go above and to the left, where nothing else is, and others below and to the right.
  const isOnRight = (box: (typeof boxes)[number]) => {
    const needed = Math.max(...labelOf(box).map(textWidth)) + 8;
    return box.colour === classColours.always
      ? roomLeftOf(box.x.lower) < needed
      : plotWidth - roomLeftOf(box.x.upper) > needed;
  };
  const corners = {
    x1: (box: Box) => box.x.lower,
    x2: (box: Box) => box.x.upper,
    y1: (box: Box) => box.y.lower,
    y2: (box: Box) => box.y.upper,
  };
  const centre = { x: (box: Box) => midpoint(box.x), y: (box: Box) => midpoint(box.y) };
  const marks = [
    areaY(worst, { x: "0", y1: y.lower, y2: "1", fill: palette.sky, fillOpacity: 0.1, clip: "frame" }),
    without === undefined
      ? null
      : line(envelope(boxes.map(bestCorner), rts, y.lower, x.upper), {
          stroke: palette.grey,
          strokeDasharray: "2 3",
          strokeWidth: 1.5,
          clip: "frame",
        }),
    line(best, { stroke: palette.blue, strokeWidth: 2, clip: "frame" }),
    isPlain
      ? null
      : line(worst, { stroke: palette.blue, strokeWidth: 1.5, strokeDasharray: "5 4", clip: "frame" }),
    rect(shown, {
      ...corners,
      fill: "colour",
      fillOpacity: isDetailed ? 0.22 : 0.1,
      stroke: "colour",
      strokeOpacity: isDetailed ? 1 : 0.35,
    }),
    rect(aims, { ...corners, stroke: palette.green, strokeDasharray: "3 2", strokeWidth: 1.5 }),
    arrow(aims, {
      x1: ({ from }) => midpoint(from.x),
      y1: ({ from }) => midpoint(from.y),
      x2: centre.x,
      y2: centre.y,
      stroke: palette.green,
      insetStart: 7,
      insetEnd: 4,
    }),
    dot(shown, { ...centre, fill: "colour", r: isDetailed ? 5 : 2 }),
    ...[true, false].map((isRight) =>
      text(isDetailed ? boxes.filter((box) => isOnRight(box) === isRight) : [], {
        x: (box) => (isRight ? box.x.upper : box.x.lower),
        y: (box) => (isRight ? box.y.lower : box.y.upper),
        text: (box) => labelOf(box).join("\n"),
        textAnchor: isRight ? "start" : "end",
        lineAnchor: isRight ? "top" : "bottom",
        dx: isRight ? 8 : -8,
        dy: isRight ? 4 : -5,
        fontWeight: 600,
      }),
    ),
  ];
  const names = variables.map(({ name }) => printable(name));
  const hasClasses = !isPlain && "efficiencyClass" in units[0]!;
  const verdicts = hasClasses
    ? { always: "Always efficient", possibly: "Possibly", never: "Never" }
    : { always: "Efficient", never: "Inefficient" };
  const { plotTop, ...drawn } = frame({
    name: "frontier",
    title: without === undefined ? "The frontier" : `The frontier without ${without}`,
    subtitle: `${isPlain ? "The line is the best practice." : "Solid: all units at their best. Dashed: all at their worst."}${without === undefined ? "" : " Dotted: with all units."}${shown.length < boxes.length ? ` ${shown.length} of ${countOf(boxes.length, "unit")} are drawn.` : ""}`,
    description: `${names[up]} against ${names[across]} for ${countOf(boxes.length, "unit")}. Ranked first: ${listNames(units.filter(({ rank }) => rank === 1).map(({ name }) => name))}.`,
    legend: [
      ...(result.model === "double-frontier"
        ? []
        : Object.entries(verdicts).map(([key, label]) => ({
            label,
            colour: classColours[key as keyof typeof classColours],
          }))),
      ...(isDetailed && without === undefined && planner(result)(units[0]!).length > 0
        ? [{ label: "Way to target", colour: palette.green, shape: "M-6-1H2V-4L7 0L2 4V1H-6Z" }]
        : []),
    ],
    width,
    plot: {
      height,
      ...margins,
      x: {
        domain: [x.lower, x.upper],
        label: titles[across]!.join("\n"),
        labelAnchor: "center",
        labelArrow: "none",

        grid: true,
      },
      y: {
        domain: [y.lower, y.upper],
        label: titles[up]!.join("\n"),
        labelArrow: "none",
        grid: true,
        tickFormat: y.upper >= 1e5 ? "~s" : undefined,
      },
      marks,
    },
  });
  const area = {
    left: margins.marginLeft,
    right: width - margins.marginRight,
    top: plotTop + margins.marginTop,
    bottom: plotTop + height - margins.marginBottom,
  };
  return { ...drawn, area };
}

interface Box {
  readonly x: Interval;
  readonly y: Interval;
}

function bestCorner({ x, y }: Box): Point {
  return [x.lower, y.upper];
}

function colourOf(unit: Unit): string {
  if ("efficiencyClass" in unit) return classColours[unit.efficiencyClass];
  return "efficient" in unit && !unit.efficient ? classColours.never : classColours.always;
}

function rangeOf(values: readonly Interval[]): Interval {
  const lower = values.reduce((least, value) => Math.min(least, value.lower), 0);
  const upper = values.reduce((most, value) => Math.max(most, value.upper), lower);
  return { lower, upper: upper + 0.08 * (upper - lower || 1) };
}
