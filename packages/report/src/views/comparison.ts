import type { Comparison, Correlation, ModelScores } from "@interval-dea/analysis";
import { width } from "@interval-dea/interval";
import { returnsInWords } from "@interval-dea/models/internal";
import type { z } from "zod";
import { namesOf, verb } from "../content/findings.js";
import { type Field, field, type Table, tabulate } from "../content/table.js";
import { countOf, formatNumber, formatValue, listNames } from "../content/wording.js";
import { modelViews } from "./models.js";
import type { SchemaKit, UnitOf, View } from "./view.js";

type ComparedUnit = UnitOf<Comparison>;

const shownBySuperEfficiency = Object.entries(modelViews).flatMap(([model, { compared }]) =>
  compared.headlines.super_efficiency ? [model] : [],
);

export const comparisonView: View<Comparison> = {
  title: "Efficiency by several models",
  sources: ({ models }) => models.flatMap(({ model }) => modelViews[model].sources()),
  fields: ({ models }) => models.flatMap(({ model }, position) => fieldsOfModel(model, position)),
  hasManyRanks: true,
  notes: () => [
    `For EI, I and H, less is better. For SEI and for a score, more is better; the score of ${listNames(shownBySuperEfficiency)} is their super-efficiency.`,
  ],
  findings: agreement,
  listsFindings: true,
  summaries: (result) => (result.models.length > 1 ? [correlationTable(result)] : []),
  method: ({ models }) => ({
    model: models.map(({ model, rts }) => `${model} (${rts})`).join(", "),
    rts: null,
  }),
  phrases: ({ models }) => ({
    rts: `${[...new Set(models.map(({ rts }) => returnsInWords(rts)))].join(" and ")} returns to scale`,
  }),
  charts: (kit) => [kit.modelRanksChart],
  schema(kit) {
    const { z, modelName, rts, number } = kit;
    return {
      result: {
        models: z.array(z.object({ model: modelName, rts })).min(1),
        correlations: z.array(z.object({ first: modelName, second: modelName, spearman: number.nullable() })),
      },
      unit: { scores: z.array(scoresSchema(kit)), values: kit.observedValues },
    };
  },
  mismatch({ models, units }) {
    const namesIn = (list: readonly { readonly model: string }[]) => list.map(({ model }) => model).join();
    const unit = units.findIndex(({ scores }) => namesIn(scores) !== namesIn(models));
    return unit < 0 ? undefined : `units.${unit}.scores: it needs one entry for each model, in order`;
  },
};

function scoresSchema(kit: SchemaKit): z.ZodType<ModelScores> {
  const { z, rank } = kit;
  const [first, ...others] = Object.entries(modelViews).map(([model, { compared }]) =>
    z.object({ model: z.literal(model), rank, ...compared.schema(kit) }),
  );
  return z.discriminatedUnion("model", [first!, ...others]) as z.ZodType as z.ZodType<ModelScores>;
}

function fieldsOfModel(model: ModelScores["model"], position: number): Field<ComparedUnit>[] {
  const { fields, headlines } = modelViews[model].compared;
  const prefix = model.replace("-", "_");
  const scores = fields.map(
    (own): Field<ComparedUnit> => ({
      ...own,
      key: `${prefix}_${own.key}`,
      label: `${model} ${headlines[own.key] ?? own.label.toLowerCase()}`,
      isDetail: headlines[own.key] === undefined,
      value: (unit) => own.value(unit.scores[position] as never),
    }),
  );
  const rank = field<ComparedUnit>(
    `${prefix}_rank`,
    `${model} rank`,
    "count",
    (unit) => unit.scores[position]!.rank,
  );
  return [...scores, rank].map((own) => ({ ...own, group: model }));
}

/** `known` are the pairs that have a coefficient, closest first. */
function closeness(known: readonly Correlation[], pairCount: number): string[] {
  const describe = ({ first, second, spearman }: Correlation) =>
    `${first} and ${second} (Spearman ${formatNumber(spearman!, "score")})`;
  const [closest, furthest] = [known[0], known.at(-1)];
  if (!closest || !furthest) return [];
  if (furthest.spearman === 1 && known.length === pairCount) return ["The models agree on the whole order."];
  if (closest.spearman === furthest.spearman)
    return [
      `The correlation of the rankings is ${formatNumber(closest.spearman!, "score")} (Spearman)${known.length < pairCount ? " wherever there is one" : ""}.`,
    ];
  return [
    `The rankings closest to each other are ${describe(closest)}; the furthest apart are ${describe(furthest)}.`,
  ];
}

function agreement({ models, correlations, units }: Comparison): string[] {
  const known = correlations
    .filter(({ spearman }) => spearman !== null)
    .sort((a, b) => b.spearman! - a.spearman!);
  const span = ({ scores }: ComparedUnit) => ({
    lower: Math.min(...scores.map(({ rank }) => rank)),
    upper: Math.max(...scores.map(({ rank }) => rank)),
  });
  const firsts = units.filter((unit) => span(unit).upper === 1);
  const disputed = units.reduce((a, b) => (width(span(b)) > width(span(a)) ? b : a));
  return [
    `${countOf(units.length, "unit")} are ranked by ${listNames(models.map(({ model, rts }) => `${model} (${rts})`))}.`,
    firsts.length === 0
      ? "No unit is first in every model."
      : `${namesOf(firsts)} ${verb(firsts, "is", "are")} first in every model.`,
    ...closeness(known, correlations.length),
    ...(span(disputed).upper > span(disputed).lower
      ? [
          `The models differ most on ${disputed.name}, with ranks from ${formatValue(span(disputed), "count")}.`,
        ]
      : []),
  ];
}

function correlationTable({ models, correlations }: Comparison): Table {
  const between = (a: string, b: string) =>
    a === b
      ? 1
      : (correlations.find(
          ({ first, second }) => (first === a && second === b) || (first === b && second === a),
        )?.spearman ?? null);
  const names = models.map(({ model }) => model as string);
  const fields = [
    field<string>("model", "Model", "text", (name) => name),
    ...names.map((other) => field<string>(other, other, "score", (name) => between(name, other))),
  ];
  return tabulate("Rank correlation", 1, fields, names, [
    "Spearman's coefficient: 1 for the same order, 0 for no relation, −1 for the reverse. Tied units share the mean of their places; a model that ties all units has no coefficient.",
  ]);
}
