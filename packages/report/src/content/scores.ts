import type { Comparison, ModelScores, Result, Robustness } from "@interval-dea/analysis";
import type {
  BoundedScores,
  DoubleFrontierScores,
  EnhancedScores,
  TwoPhaseScores,
} from "@interval-dea/models";
import { isCrisp, type Unit } from "./plans.js";
import { detail, ends, type Field, field, type Table, tabulate } from "./table.js";
import { countOf } from "./wording.js";

type Figures<Scores> = Omit<Scores, "peers" | "values" | "bestCase" | "worstCase">;

const enhanced: Field<Figures<EnhancedScores>>[] = [
  field("efficient", "Efficient", "text", (unit) => unit.efficient),
  field("inefficiency", "Inefficiency", "score", (unit) => unit.inefficiency),
  field("super_inefficiency", "Super-inefficiency", "score", (unit) => unit.superInefficiency),
  field("sbm", "SBM", "score", (unit) => unit.sbm, detail),
  field("super_sbm", "SuperSBM", "score", (unit) => unit.superSbm, detail),
  field("averaged_sbm", "Averaged SBM", "score", (unit) => unit.averagedSbm, detail),
];

const twoPhase: Field<Figures<TwoPhaseScores>>[] = [
  field("efficient", "Efficient", "text", (unit) => unit.efficient),
  field("phase_one", "Phase one (I)", "score", (unit) => unit.phaseOne),
  field("phase_two", "Phase two (H)", "score", (unit) => unit.phaseTwo),
];

const bounded = (isPlain: boolean): Field<Figures<BoundedScores>>[] => [
  field("efficiency_class", "Efficient", "text", (unit) => unit.efficiencyClass, { isDetail: isPlain }),
  field("efficiency", "Efficiency", "score", (unit) => unit.efficiency, ends),
  field("super_efficiency", "Super-efficiency", "score", (unit) => unit.superEfficiency, ends),
];

const doubleFrontier: Field<Figures<DoubleFrontierScores>>[] = [
  field("efficiency", "Efficiency", "score", (unit) => unit.efficiency, ends),
  field("optimistic", "Optimistic", "score", (unit) => unit.optimistic, ends),
  field("pessimistic", "Pessimistic", "score", (unit) => unit.pessimistic, ends),
];

type RobustUnit = Robustness["units"][number];

const exact: Field<RobustUnit>[] = [
  field("efficiency_class", "Efficient (exact)", "text", (unit) => unit.efficiencyClass),
  field("inefficiency", "Inefficiency (exact)", "score", (unit) => unit.inefficiency, ends),
];

const sampled: Field<RobustUnit>[] = [
  field(
    "efficient_chance",
    "Chance efficient (sampled)",
    "share",
    (unit) => unit.sampled?.efficientChance ?? null,
  ),
  field("standard_error", "Standard error (sampled)", "share", (unit) => unit.sampled?.standardError ?? null),
  field("median_rank", "Median rank (sampled)", "count", (unit) => unit.sampled?.medianRank ?? null),
  field("rank_range", "5–95% of ranks (sampled)", "count", (unit) => unit.sampled?.rankRange ?? null, ends),
];

/** The keys of the scores that stand for a model in a comparison, with their short names. */
const headlines: Readonly<Record<ModelScores["model"], Readonly<Record<string, string>>>> = {
  enhanced: { inefficiency: "EI", super_inefficiency: "SEI" },
  "two-phase": { phase_one: "I", phase_two: "H" },
  radial: { super_efficiency: "score" },
  sbm: { super_efficiency: "score" },
  "double-frontier": { efficiency: "score" },
};

function fieldsOfModel(model: ModelScores["model"], isPlain: boolean): readonly Field<never>[] {
  return {
    enhanced,
    "two-phase": twoPhase,
    radial: bounded(isPlain),
    sbm: bounded(isPlain),
    "double-frontier": doubleFrontier,
  }[model];
}

function comparisonFields({ models }: Comparison): Field<Comparison["units"][number]>[] {
  return models.flatMap(({ model }, m) => {
    const prefix = model.replace("-", "_");
    const scores = fieldsOfModel(model, false).map((own): Field<Comparison["units"][number]> => {
      const short = headlines[model][own.key];
      const label = `${model} ${short ?? own.label.toLowerCase()}`;
      return {
        ...own,
        key: `${prefix}_${own.key}`,
        label,
        isDetail: short === undefined,
        value: (unit) => own.value(unit.scores[m] as never),
      };
    });
    return [
      ...scores,
      field(
        `${prefix}_rank`,
        `${model} rank`,
        "count",
        (unit: Comparison["units"][number]) => unit.scores[m]!.rank,
      ),
    ].map((own) => ({ ...own, group: model }));
  });
}

function notesOn(result: Result): string[] {
  switch (result.model) {
    case "enhanced":
      return [
        `Inefficiency adds up the room to improve in each variable, as a share of ${result.normalize === "range" ? "that variable's range" : "the unit's own value"}: 0 is efficient, and more is worse.`,
        "Super-inefficiency ranks the efficient units: the greater it is, the further the unit stands ahead of any mix of the others.",
      ];
    case "two-phase":
      return [
        "Phase one is the room to improve that interval slacks can express, and phase two what is left after it. A unit is efficient if both are 0; the others rank by their sum.",
      ];
    case "radial":
    case "sbm":
      return [
        "Efficiency is at most 1, and less is worse. Super-efficiency leaves the unit out of its own comparison, so an efficient unit can pass 1; ∞ means that no mix of the others can be compared with it.",
        ...(isCrisp(result)
          ? []
          : [
              "Brackets hold the least and greatest score over all values in the ranges. Units rank by the midpoint of super-efficiency.",
            ]),
      ];
    case "double-frontier":
      return [
        "The optimistic score compares a unit with the best practice, and the pessimistic with the worst. Efficiency is their geometric mean: more is better, and units rank by its midpoint.",
      ];
    case "comparison":
      return [
        "For EI, I and H, less is better. For SEI and for a score, more is better; the score of radial and sbm is their super-efficiency.",
      ];
    case "robustness":
      return [
        "Rank is the enhanced model's. Exact figures hold for every value that the ranges allow.",
        ...(result.samples === 0
          ? []
          : [
              `Sampled figures are estimates from ${countOf(result.samples, "draw")} (seed ${result.seed}), in which each value is drawn uniformly from its range, independently of all others.`,
            ]),
      ];
  }
}

export const unitField = field<Unit>("unit", "Unit", "text", ({ name }) => name);

/** The ranking, for the given units in the given order. */
export function scoresTable(result: Result, units: readonly Unit[]): Table {
  if (result.model === "comparison") {
    return tabulate(
      "Scores and ranks",
      1,
      [unitField, ...comparisonFields(result)],
      units as Comparison["units"],
      notesOn(result),
    );
  }
  const own =
    result.model === "robustness"
      ? [...exact, ...(result.samples > 0 ? sampled : [])]
      : fieldsOfModel(result.model, isCrisp(result));
  const rank = field<Unit>("rank", "Rank", "count", (unit) => unit.rank);
  return tabulate(
    "Ranking",
    2,
    [rank, unitField, ...(own as readonly Field<Unit>[])],
    units,
    notesOn(result),
  );
}
