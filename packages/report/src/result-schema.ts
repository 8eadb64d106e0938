import type { Result } from "@interval-dea/analysis";
import { z } from "zod";

const [number, text, count] = [z.number(), z.string(), z.int().nonnegative()];
const rank = z.int().positive();
const interval = z.object({ lower: number, upper: number }).meta({ id: "interval" });
const modelName = z.enum(["enhanced", "two-phase", "radial", "sbm", "double-frontier"]);
const rts = z.enum(["vrs", "crs", "nirs", "ndrs"]);
const efficiencyClass = z.enum(["always", "possibly", "never"]);
const peers = z.array(z.object({ unit: text, weight: number })).meta({ id: "peers" });
const observed = z.array(z.object({ observed: interval })).meta({ id: "observedValues" });
const targets = z
  .array(
    z.object({
      observed: interval,
      target: interval,
      slack: interval,
      slackSide: z.enum(["lower", "upper"]).nullable(),
    }),
  )
  .meta({ id: "targetValues" });
const cornerCase = z
  .object({ peers, observed: z.array(number), targets: z.array(number) })
  .meta({ id: "cornerCase" });
const check = z.object({ residual: number, gap: number.nullable() }).meta({ id: "check" });

const scores = {
  enhanced: {
    efficient: z.boolean(),
    inefficiency: number,
    superInefficiency: number.nullable(),
    sbm: number.nullable(),
    superSbm: number.nullable(),
    averagedSbm: number.nullable(),
  },
  twoPhase: { efficient: z.boolean(), phaseOne: number, phaseTwo: number },
  bounded: {
    efficiency: interval,
    superEfficiency: z.object({ lower: number.nullable(), upper: number.nullable() }),
    efficiencyClass,
  },
  doubleFrontier: { efficiency: interval, optimistic: interval, pessimistic: interval },
};

const common = {
  schemaVersion: z.literal(1),
  rts,
  solver: text,
  tolerance: number,
  orientation: z.enum(["input", "output"]).optional(),
  normalize: z.enum(["unit", "range"]).optional(),
  weights: z
    .array(z.object({ variable: text, factor: number }))
    .meta({ id: "weights" })
    .optional(),
  formulation: z.enum(["lp", "milp"]).optional(),
  version: text,
  dataHash: text,
  variables: z
    .array(z.object({ name: text, role: z.enum(["input", "output", "undesirable"]) }))
    .min(2)
    .meta({ id: "variables" }),
  warnings: z.array(z.object({ code: text, message: text })).meta({ id: "warnings" }),
};

function resultOf<const Model extends string, Unit extends z.ZodRawShape>(model: Model, unit: Unit) {
  return z.object({
    model: z.literal(model),
    ...common,
    units: z.array(z.object({ name: text, rank, check, ...unit })).min(2),
  });
}

const boundedUnit = { ...scores.bounded, bestCase: cornerCase, worstCase: cornerCase, values: observed };
const modelScores = z.discriminatedUnion("model", [
  z.object({ model: z.literal("enhanced"), rank, ...scores.enhanced }),
  z.object({ model: z.literal("two-phase"), rank, ...scores.twoPhase }),
  z.object({ model: z.enum(["radial", "sbm"]), rank, ...scores.bounded }),
  z.object({ model: z.literal("double-frontier"), rank, ...scores.doubleFrontier }),
]);
const sampled = z.object({
  efficientChance: number,
  standardError: number,
  medianRank: rank,
  rankRange: interval,
  rankChances: z.array(number),
});

/** The source of `result.schema.json`. Fields that it does not name are allowed, as later releases may add some. */
export const resultSchema = z
  .discriminatedUnion("model", [
    resultOf("enhanced", { ...scores.enhanced, peers, values: targets }),
    resultOf("two-phase", { ...scores.twoPhase, peers, values: targets }),
    resultOf("radial", boundedUnit),
    resultOf("sbm", boundedUnit),
    resultOf("double-frontier", { ...scores.doubleFrontier, values: observed }),
    resultOf("comparison", { scores: z.array(modelScores), values: observed }).extend({
      models: z.array(z.object({ model: modelName, rts })).min(1),
      correlations: z.array(z.object({ first: modelName, second: modelName, spearman: number.nullable() })),
    }),
    resultOf("robustness", {
      inefficiency: interval,
      efficiencyClass,
      sampled: sampled.nullable(),
      values: observed,
    }).extend({
      samples: count,
      seed: count,
      rankBands: z.array(interval),
      worthMeasuring: z.array(
        z.object({ variable: text, narrowing: number, share: number, settledUnits: count }),
      ),
    }),
  ])
  .meta({ title: "interval-dea result, schemaVersion 1" }) satisfies z.ZodType<Result>;
