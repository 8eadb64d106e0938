import type { Result } from "@interval-dea/analysis";
import { isCrisp, type Unit } from "../content/plans.js";
import { type LegendEntry, palette } from "./frame.js";

export const verdictColours = { always: palette.blue, possibly: palette.grey, never: palette.orange };

export function colourOf(unit: Unit): string {
  if ("efficiencyClass" in unit) return verdictColours[unit.efficiencyClass];
  return "efficient" in unit && !unit.efficient ? verdictColours.never : verdictColours.always;
}

export function verdictLegend(result: Result): LegendEntry[] {
  if (result.model === "double-frontier") return [];
  const { always, possibly, never } = verdictColours;
  return "efficiencyClass" in result.units[0]! && !isCrisp(result)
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
