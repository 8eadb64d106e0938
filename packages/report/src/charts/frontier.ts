import type { Result } from "@interval-dea/analysis";
import type { Interval } from "@interval-dea/interval";
import { contentOf } from "../content/content.js";
import { asksForChange } from "../content/plans.js";
import { isCrisp, type Unit } from "../content/units.js";
import { countOf, listNames } from "../content/wording.js";
import type { Chart, ChartOptions } from "./chart.js";
import { defaultWidth, frame, palette, spread } from "./frame.js";
import { frontierMarks, nameMarks, targetMarks, unitMarks } from "./frontier-marks.js";
import { lineHeight, wrapText } from "./text.js";
import { colourOf, verdictLegend } from "./verdicts.js";

/** What the frontier chart shows. */
export interface FrontierChartOptions extends ChartOptions {
  /** The axes' ranges. Default: from 0, or the least value, to just past the greatest. An arrow to a target beyond them stops at the edge. */
  readonly domain?: { readonly x: Interval; readonly y: Interval };
  /** A unit to draw, but to leave out of the frontier, as super-efficiency does. */
  readonly without?: string;
}

/** The frontier chart, with its measurements. */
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
const targetLegend = { label: "Way to target", colour: palette.green, shape: "M-6-1H2V-4L7 0L2 4V1H-6Z" };

/** Units as boxes, the frontier, and the way to each target. Null unless there is one input and one output. */
export function frontierChart(
  result: Result,
  { width = defaultWidth, domain, without }: FrontierChartOptions = {},
): FrontierChart | null {
  const { variables, rts } = result;
  const content = contentOf(result);
  if (variables.length !== 2 || content.view.hasManyRanks) return null;
  const [across, up] = variables[0]!.role === "output" ? [1, 0] : [0, 1];
  const units: readonly Unit[] = result.units;
  const boxOf = (values: readonly Interval[]) => ({ x: values[across]!, y: values[up]! });
  const boxes = units.map((unit) => ({
    name: unit.name,
    colour: colourOf(result, unit),
    ...boxOf(unit.values.map(({ observed }) => observed)),
  }));
  const shown = spread(boxes, mostBoxes);
  const isCrowded = boxes.length > mostNamed;
  const isPlain = isCrisp(result);
  const showsTargets = content.view.plans !== undefined && !isCrowded && without === undefined;
  const plans = showsTargets ? units.flatMap(content.plans.of).filter(asksForChange) : [];
  const targets = plans.map(({ aims }) => ({
    from: boxOf(aims.map(({ observed }) => observed)),
    ...boxOf(aims.map(({ target }) => target)),
  }));
  const drawnRange = (axis: "x" | "y") => rangeOf([...boxes, ...targets].map((box) => box[axis]));
  const { x, y } = domain ?? { x: drawnRange("x"), y: drawnRange("y") };

  const [xTitle, yTitle] = [across, up].map((k) => wrapText(variables[k]!.name, width - 70)) as [
    string[],
    string[],
  ];
  const [marginLeft, marginRight] = [54, 16];
  const [marginTop, marginBottom] = [20 + lineHeight * yTitle.length, 28 + lineHeight * xTitle.length];
  const plotHeight = Math.round(Math.max(230, 0.48 * width));
  const remarks = [
    isPlain
      ? "The line is the best practice."
      : "Solid: all units at their best. Dashed: all at their worst.",
    ...(without === undefined ? [] : ["Dotted: with all units."]),
    ...(shown.length < boxes.length
      ? [`${shown.length} of ${countOf(boxes.length, "unit")} are drawn.`]
      : []),
  ];
  const firsts = listNames(units.filter(({ rank }) => rank === 1).map(({ name }) => name));
  const { plotTop, ...drawn } = frame({
    result,
    name: "frontier",
    title: without === undefined ? "The frontier" : `The frontier without ${without}`,
    subtitle: remarks.join(" "),
    description: `${variables[up]!.name} against ${variables[across]!.name} for ${countOf(boxes.length, "unit")}. Ranked first: ${firsts}.`,
    legend: [...verdictLegend(result), ...(showsTargets ? [targetLegend] : [])],
    width,
    plot: {
      height: marginTop + plotHeight + marginBottom,
      marginLeft,
      marginRight,
      marginTop,
      marginBottom,
      x: { domain: [x.lower, x.upper], label: xTitle.join("\n"), labelAnchor: "center", ...axisOf(x) },
      y: { domain: [y.lower, y.upper], label: yTitle.join("\n"), ...axisOf(y) },
      marks: [
        frontierMarks(boxes, content.view.hasStepFrontier ? "steps" : rts, { x, y }, isPlain, without),
        targetMarks(targets, { x, y }),
        unitMarks(shown, isCrowded),
        nameMarks(isCrowded ? [] : boxes, x, width - marginLeft - marginRight),
      ],
    },
  });
  const top = plotTop + marginTop;
  return { ...drawn, area: { left: marginLeft, right: width - marginRight, top, bottom: top + plotHeight } };
}

function axisOf({ upper }: Interval) {
  return {
    labelArrow: "none",
    grid: true,
    tickFormat: upper >= 1e5 || upper < 1e-3 ? "~s" : undefined,
  } as const;
}

function rangeOf(values: readonly Interval[]): Interval {
  const lower = values.reduce((least, value) => Math.min(least, value.lower), 0);
  const upper = values.reduce((most, value) => Math.max(most, value.upper), lower);
  return { lower, upper: upper + 0.08 * (upper - lower || 1) };
}
