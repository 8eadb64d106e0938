import type { Robustness } from "@interval-dea/analysis";
import { width } from "@interval-dea/interval";
import { defaultModel } from "@interval-dea/models/internal";
import { classes } from "../content/findings.js";
import { ends, type Field, field, type Table, tabulate } from "../content/table.js";
import { unitField } from "../content/units.js";
import { countOf, formatNumber, formatValue } from "../content/wording.js";
import { gradedVerdict } from "./bounded.js";
import { boundsOnIntervals, paper } from "./sources.js";
import type { UnitOf, View } from "./view.js";

type RobustUnit = UnitOf<Robustness>;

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

export const robustnessView: View<Robustness> = {
  title: "Robustness of the efficiency ranking",
  sources: () => [paper, boundsOnIntervals],
  fields: ({ samples }) => [...exact, ...(samples > 0 ? sampled : [])],
  notes: ({ samples, seed }) => [
    `Rank is the ${defaultModel} model's. Exact figures hold for every value that the ranges allow.`,
    ...(samples === 0
      ? []
      : [
          `Sampled figures are estimates from ${countOf(samples, "draw")} (seed ${seed}), in which each value is drawn uniformly from its range, independently of all others.`,
        ]),
  ],
  findings: (result) => [...classes(result.units), ...uncertainty(result)],
  listsFindings: true,
  summaries: (result) => (result.worthMeasuring.length > 0 ? [measuringTable(result)] : []),
  sheets: (result) => (result.samples > 0 ? [rankChancesTable(result)] : []),
  method: ({ samples, seed }) => ({
    samples: samples > 0 ? `${samples}, uniform and independent, seed ${seed}` : null,
    seed: null,
  }),
  charts: (kit) => [kit.scoreIntervalsChart, kit.rankChancesChart, kit.frontierChart],
  verdict: gradedVerdict,
  range: { label: "Inefficiency (0 is efficient)", benchmark: 0, of: ({ inefficiency }) => inefficiency },
  schema: ({ z, number, text, count, rank, interval, efficiencyClass, observedValues }) => ({
    result: {
      samples: count,
      seed: count,
      rankBands: z.array(interval),
      worthMeasuring: z.array(
        z.object({ variable: text, narrowing: number, share: number, settledUnits: count }),
      ),
    },
    unit: {
      inefficiency: interval,
      efficiencyClass,
      sampled: z
        .object({
          efficientChance: number,
          standardError: number,
          medianRank: rank,
          rankRange: interval,
          rankChances: z.array(number),
        })
        .nullable(),
      values: observedValues,
    },
  }),
};

function uncertainty({ worthMeasuring: [best, ...others], units }: Robustness): string[] {
  const spread = ({ sampled }: RobustUnit) => (sampled ? width(sampled.rankRange) : 0);
  const loosest = units.reduce((a, b) => (spread(b) > spread(a) ? b : a));
  return [
    ...(spread(loosest) > 0
      ? [
          `The least certain rank is that of ${loosest.name}: ${formatValue(loosest.sampled!.rankRange, "count")} in nine draws out of ten.`,
        ]
      : []),
    ...(best && best.share > 0 && others.length > 0
      ? [
          `${best.variable} is the variable most worth measuring better: knowing it would narrow the bounds by ${formatNumber(best.share, "share")}.`,
        ]
      : []),
  ];
}

function measuringTable({ worthMeasuring }: Robustness): Table {
  const fields: Field<Robustness["worthMeasuring"][number]>[] = [
    field("variable", "Variable", "text", (gain) => gain.variable),
    field("narrowing", "Bounds narrow by", "score", (gain) => gain.narrowing),
    field("share", "Share of their width", "share", (gain) => gain.share),
    field("settled_units", "Verdicts settled", "count", (gain) => gain.settledUnits),
  ];
  return tabulate("Worth measuring better", 1, fields, worthMeasuring, [
    "What would change if one variable were known to be the midpoint of its range. The narrowing is exact, and is a mean over the units.",
  ]);
}

function rankChancesTable({ rankBands, units }: Robustness): Table {
  const fields = rankBands.map((band, b) =>
    field<RobustUnit>(
      `rank_${band.lower}`,
      `Rank ${formatValue(band, "count")}`,
      "share",
      ({ sampled }) => sampled?.rankChances[b] ?? null,
    ),
  );
  return tabulate("Rank chances", 1, [unitField, ...fields], units);
}
