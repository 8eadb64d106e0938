import type { Result } from "@interval-dea/analysis";
import type { BoundedScores } from "@interval-dea/models";
import { classes, efficientCount, extremes, mostUsedPeer } from "../content/findings.js";
import { cornerPlans } from "../content/plans.js";
import { ends, type Field, field } from "../content/table.js";
import { isCrisp } from "../content/units.js";
import type { ChartKit, SchemaKit } from "./view.js";

/** The result of a model for plain numbers, with the exact range of each score. */
type Bounded = Extract<Result, { readonly units: readonly BoundedScores[] }>;

type BoundedFigures = Pick<BoundedScores, "efficiency" | "superEfficiency" | "efficiencyClass">;

function fieldsOf(isPlain: boolean): Field<BoundedFigures>[] {
  return [
    field("efficiency_class", "Efficient", "text", (unit) => unit.efficiencyClass, { isDetail: isPlain }),
    field("efficiency", "Efficiency", "score", (unit) => unit.efficiency, ends),
    field("super_efficiency", "Super-efficiency", "score", (unit) => unit.superEfficiency, ends),
  ];
}

function figuresSchema({ interval, openInterval, efficiencyClass }: SchemaKit) {
  return { efficiency: interval, superEfficiency: openInterval, efficiencyClass };
}

export const efficiencyRange = {
  label: "Efficiency (more is better)",
  benchmark: 1,
  of: ({ efficiency }: Pick<BoundedScores, "efficiency">) => efficiency,
};

export const gradedVerdict = {
  isGraded: true,
  of: ({ efficiencyClass }: Pick<BoundedScores, "efficiencyClass">) => efficiencyClass,
};

/** What the views of such results share. */
export const boundedView = {
  fields: (result: Bounded) => fieldsOf(isCrisp(result)),
  notes: (result: Bounded) => [
    "Efficiency is at most 1, and less is worse. Super-efficiency leaves the unit out of its own comparison, so an efficient unit can pass 1; ∞ means that no mix of the others can be compared with it.",
    ...(isCrisp(result)
      ? []
      : [
          "Brackets hold the least and greatest score over all values in the ranges. Units rank by the midpoint of super-efficiency.",
        ]),
  ],
  findings(result: Bounded) {
    const always = result.units.filter(({ efficiencyClass }) => efficiencyClass === "always").length;
    return [
      ...(isCrisp(result) ? [efficientCount(always, result)] : classes(result.units)),
      ...extremes(result),
      ...mostUsedPeer(cornerPlans(result)),
    ];
  },
  plans: cornerPlans,
  charts: (kit: ChartKit) => [kit.scoreIntervalsChart, kit.targetsChart, kit.peersChart, kit.frontierChart],
  verdict: gradedVerdict,
  range: efficiencyRange,
  schema: (kit: SchemaKit) => ({
    result: {},
    unit: {
      ...figuresSchema(kit),
      bestCase: kit.cornerCase,
      worstCase: kit.cornerCase,
      values: kit.observedValues,
    },
  }),
  listsByVariable: ({ bestCase, worstCase }: BoundedScores) =>
    [bestCase, worstCase].flatMap(({ observed, targets }) => [observed, targets]),
  compared: { fields: fieldsOf(false), headlines: { super_efficiency: "score" }, schema: figuresSchema },
};
