import type { Result } from "@interval-dea/analysis";
import { isCrisp, type Unit } from "../content/units.js";
import { viewOf } from "../views/index.js";
import { type LegendEntry, palette } from "./frame.js";

export const verdictColours = { always: palette.blue, possibly: palette.grey, never: palette.orange };

export function colourOf(result: Result, unit: Unit): string {
  return verdictColours[viewOf(result).verdict?.of(unit) ?? "always"];
}

export function verdictLegend(result: Result): LegendEntry[] {
  const { verdict } = viewOf(result);
  if (!verdict) return [];
  const { always, possibly, never } = verdictColours;
  return verdict.isGraded && !isCrisp(result)
    ? [
        { label: "Always efficient", colour: always },
        { label: "Possibly", colour: possibly },
        { label: "Never", colour: never },
      ]
    : [
        { label: "Efficient", colour: always },
        { label: "Inefficient", colour: never },
      ];
}
