import type { Result } from "@interval-dea/analysis";
import type { BoundedScores } from "@interval-dea/models";
import {
  classes,
  efficientCount,
  extremes,
  meanOf,
  mostUsedPeer,
  type Verdict,
  verdictCounts,
  weaklyEfficient,
  whatEfficientMeans,
} from "../content/findings.js";
import { type Corner, cornerPlans, type Remainder } from "../content/plans.js";
import { type Fact, shareOfUnits } from "../content/scope.js";
import { ends, type Field, field } from "../content/table.js";
import { byRank, isCrisp, type Unit } from "../content/units.js";
import type { ChartKit, SchemaKit } from "./view.js";

/** The result of a model for plain numbers, with the exact range of each score. */
type Bounded = Extract<Result, { readonly units: readonly BoundedScores[] }>;

type BoundedFigures = Pick<BoundedScores, "efficiency" | "superEfficiency" | "efficiencyClass">;

const classField = field<BoundedFigures>(
  "efficiency_class",
  "Score is 1",
  "text",
  (unit) => unit.efficiencyClass,
);

const scoreFields: Field<BoundedFigures>[] = [
  field("efficiency", "Efficiency", "score", (unit) => unit.efficiency, ends),
  field("super_efficiency", "Super-efficiency", "score", (unit) => unit.superEfficiency, ends),
];

export function boundedFigures({ interval, openInterval, efficiencyClass }: SchemaKit) {
  return { efficiency: interval, superEfficiency: openInterval, efficiencyClass };
}

export const efficiencyRange = {
  label: "Efficiency (more is better)",
  benchmark: 1,
  of: ({ efficiency }: Pick<BoundedScores, "efficiency">) => efficiency,
};

const meanEfficiency = (units: readonly BoundedFigures[]): Fact => [
  "Mean efficiency",
  meanOf(units.map(({ efficiency }) => efficiency)),
];

/** What the views of such results share. A model that can leave slack at a score of 1 gives `remainderIn`. */
export function boundedView<Kind extends Bounded>(
  remainderIn?: (result: Kind) => Remainder<Kind["units"][number]>,
) {
  type Scored = Kind["units"][number];
  const isWeak = (result: Kind, unit: Scored, corner: Corner) =>
    remainderIn?.(result)(unit, corner).isWeak === true;
  const plans = (result: Kind) => cornerPlans<Scored & Unit>(result, remainderIn?.(result));

  /** Slack in its worst case leaves open whether a unit is truly efficient, although its score is always 1. */
  function verdictOf(unit: Scored, result: Kind): Verdict {
    if (isWeak(result, unit, "best")) return "weak";
    return isWeak(result, unit, "worst") ? "possibly" : unit.efficiencyClass;
  }

  function verdictField(result: Kind): Field<Scored> {
    const isPlain = isCrisp(result);
    function inWords(unit: Scored): string {
      const verdict = verdictOf(unit, result);
      if (isPlain) return { always: "yes", possibly: "yes", weak: "only weakly", never: "no" }[verdict];
      if (verdict === "weak") return unit.efficiencyClass === "always" ? "only weakly" : "at best weakly";
      return verdict === unit.efficiencyClass ? verdict : "at least weakly";
    }
    const isDetail = isPlain && !result.units.some((unit) => isWeak(result, unit, "best"));
    return field("efficient", "Efficient", "text", inWords, { isDetail, audience: "people" });
  }

  const weakFields = (result: Kind) =>
    (remainderIn ? (["best", "worst"] as const) : []).map((corner) =>
      field<Scored>(`weakly_efficient_${corner}`, "", "text", (unit) => isWeak(result, unit, corner), {
        audience: "programs",
      }),
    );

  return {
    fields: (result: Kind): Field<Scored>[] => [
      verdictField(result),
      { ...classField, audience: "programs" },
      ...scoreFields,
      ...weakFields(result),
    ],
    notes: (result: Kind) => [
      "Efficiency is at most 1, and less is worse. Super-efficiency leaves the unit out of its own comparison, so an efficient unit can pass 1; ∞ means that no mix of the others can be compared with it.",
      ...(result.units.some((unit) => isWeak(result, unit, "best") || isWeak(result, unit, "worst"))
        ? [
            "A weakly efficient unit scores 1, as its scaled variables cannot all improve at once, but some variable still can.",
          ]
        : []),
      ...(isCrisp(result)
        ? []
        : [
            "Brackets hold the least and greatest score over all values in the ranges. Units rank by the midpoint of super-efficiency, where ∞ at the upper end alone counts as 1, or as the lower end if that is greater.",
          ]),
    ],
    meaning: (result: Kind) => [
      whatEfficientMeans,
      ...(isCrisp(result)
        ? []
        : [
            "On ranges, a unit is efficient always, possibly or never: for all, some or none of the values that the ranges allow.",
          ]),
    ],
    keyFigures: (result: Kind) => [
      ...verdictCounts(
        result.units.map((unit) => verdictOf(unit, result)),
        isCrisp(result),
      ),
      meanEfficiency(result.units),
    ],
    findings(result: Kind) {
      const units = byRank<Scored & Unit>(result.units);
      const having = (verdict: Verdict) => units.filter((unit) => verdictOf(unit, result) === verdict);
      return [
        ...(isCrisp(result)
          ? [efficientCount(having("always").length, result), ...weaklyEfficient(having("weak"))]
          : classes(units, (unit) => verdictOf(unit, result))),
        ...extremes(result),
        ...mostUsedPeer(plans(result)),
      ];
    },
    plans,
    charts: (kit: ChartKit) => [kit.scoreIntervalsChart, kit.targetsChart, kit.peersChart, kit.frontierChart],
    verdict: { isGraded: true, of: verdictOf },
    range: efficiencyRange,
    listsByVariable: ({ bestCase, worstCase }: BoundedScores) =>
      [bestCase, worstCase].flatMap(({ observed, targets }) => [observed, targets]),
    compared: {
      fields: [classField, ...scoreFields],
      headlines: { super_efficiency: "super-efficiency" },
      note: "Super-efficiency is below 1 for an inefficient unit and can pass 1 for an efficient one, so more is better.",
      keyFigures: (units: readonly BoundedFigures[], isPlain: boolean): Fact[] => [
        [
          isPlain ? "Score of 1" : "Score always 1",
          shareOfUnits(
            units.filter(({ efficiencyClass }) => efficiencyClass === "always").length,
            units.length,
          ),
        ],
        meanEfficiency(units),
      ],
      schema: boundedFigures,
    },
  };
}

/** The fields of such a unit, whose cases have this schema. */
export function boundedSchema<Case>(kit: SchemaKit, oneCase: Case) {
  return {
    result: {},
    unit: { ...boundedFigures(kit), bestCase: oneCase, worstCase: oneCase, values: kit.observedValues },
  };
}
