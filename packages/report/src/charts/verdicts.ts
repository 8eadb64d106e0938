import type { Result } from "@interval-dea/analysis";
import type { Verdict } from "../content/findings.js";
import { isCrisp, type Unit } from "../content/units.js";
import { viewOf } from "../views/index.js";
import { type LegendEntry, palette } from "./frame.js";

export const verdictColours = {
  always: palette.blue,
  possibly: palette.grey,
  weak: palette.pink,
  never: palette.orange,
};

export function colourOf(result: Result, unit: Unit): string {
  return verdictColours[viewOf(result).verdict?.of(unit, result) ?? "always"];
}

export function verdictLegend(result: Result): LegendEntry[] {
  const { verdict } = viewOf(result);
  if (!verdict) return [];
  if (verdict.labels) {
    const found = new Set<string>(result.units.map((unit) => verdict.of(unit, result)));
    return Object.entries(verdict.labels)
      .filter(([name]) => found.has(name))
      .map(([name, label]) => ({ label, colour: verdictColours[name as Verdict] }));
  }
  const { always, possibly, weak, never } = verdictColours;
  const isGraded = verdict.isGraded && !isCrisp(result);
  const hasWeak = result.units.some((unit) => verdict.of(unit, result) === "weak");
  return [
    { label: isGraded ? "Always efficient" : "Efficient", colour: always },
    ...(isGraded ? [{ label: "Possibly", colour: possibly }] : []),
    ...(hasWeak ? [{ label: "Only weakly", colour: weak }] : []),
    { label: isGraded ? "Never" : "Inefficient", colour: never },
  ];
}
