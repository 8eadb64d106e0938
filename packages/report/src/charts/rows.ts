import { type Markish, type PlotOptions, text } from "@observablehq/plot";
import { lineHeight, textWidth, wrapText } from "./text.js";

/** Beyond this many rows a chart summarises. */
export const mostRows = 40;

/** The most of a chart's width that its rows' labels may take. */
export const labelShare = 0.46;

export interface Rows {
  /** The middle of each row, on the plot's y scale. */
  readonly middles: readonly number[];
  readonly heights: readonly number[];
  readonly height: number;
  /** The room that the labels take beside the plot. */
  readonly margin: number;
  readonly labels: string[];
}

/** Rows that grow to hold their wrapped labels, so that no name is cut. */
export function layOutRows(names: readonly string[], labelWidth: number, leastHeight = 22): Rows {
  const lines = names.map((name) => wrapText(name, labelWidth));
  const heights = lines.map(({ length }) => Math.max(leastHeight, length * lineHeight + 6));
  let height = 0;
  const middles = heights.map((own) => {
    height += own;
    return height - own / 2;
  });
  const margin = Math.ceil(Math.max(0, ...lines.flat().map(textWidth))) + 12;
  return { middles, heights, height, margin, labels: lines.map((parts) => parts.join("\n")) };
}

export function labelMark(
  labels: readonly string[],
  middles: readonly number[],
  side: "left" | "right" = "left",
): Markish {
  const [textAnchor, dx] = side === "left" ? (["end", -10] as const) : (["start", 10] as const);
  return text(labels, {
    y: (_, i) => middles[i],
    text: (label) => label,
    frameAnchor: side,
    textAnchor,
    dx,
    lineHeight: 1.15,
  });
}

/** The plot's frame for rows of labelled marks above an x axis. */
export function rowPlot(
  rows: Rows,
  x: PlotOptions["x"],
  marks: readonly Markish[],
  marginRight = 20,
): PlotOptions & { height: number } {
  const [marginTop, marginBottom] = [4, 42];
  return {
    height: rows.height + marginTop + marginBottom,
    marginTop,
    marginBottom,
    marginLeft: rows.margin,
    marginRight,
    x: { grid: true, labelAnchor: "center", labelArrow: "none", labelOffset: 36, tickSpacing: 70, ...x },
    y: { axis: null, domain: [rows.height, 0] },
    marks: [...marks, labelMark(rows.labels, rows.middles)],
  };
}

/** The plot's frame for a figure of each unit against its place in the ranking. */
export function placePlot(
  count: number,
  y: PlotOptions["y"],
  marks: readonly Markish[],
): PlotOptions & { height: number } {
  return {
    height: 300,
    marginTop: 32,
    marginLeft: 56,
    marginRight: 24,
    marginBottom: 42,
    x: {
      label: "Place in the ranking",
      domain: [1, count],
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: 36,
    },
    y: { grid: true, labelArrow: "none", ...y },
    marks: [...marks],
  };
}

/** A few scores in the hundreds would flatten all the others on an even scale. */
export function scoreScale(scores: readonly number[]): { scale: PlotOptions["y"]; remark: string } {
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  if (most - least < 10) return { scale: {}, remark: "" };
  const powers = Array.from({ length: 15 }, (_, power) => 10 ** power);
  const ticks = [0, ...powers, ...powers.map((tick) => -tick)].filter(
    (tick) => tick >= Math.min(0, least) && tick <= most,
  );
  return {
    scale: { type: "symlog", constant: 0.3, ticks, tickFormat: ",d" },
    remark: " Beyond 1 the scale is logarithmic.",
  };
}

/** Ranks are whole numbers, and start at 1. */
export function rankAxis(count: number, width: number): PlotOptions["x"] {
  const rough = count / Math.max(2, width / 110);
  const power = 10 ** Math.floor(Math.log10(Math.max(1, rough)));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => size >= rough)!;
  const ticks = [
    1,
    ...Array.from({ length: Math.floor(count / step) }, (_, i) => (i + 1) * step).filter((tick) => tick > 1),
  ];
  return { label: "Rank (1 is best)", domain: [0.5, count + 0.5], ticks, tickFormat: ",d" };
}
