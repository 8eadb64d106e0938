import {
  type Dataset,
  InputError,
  type ModelName,
  type ModelOptions,
  modelNames,
  type Settings,
  type Warning,
} from "@interval-dea/models";
import { checkChoice, modelsByOption, observedValues, resolveSettings } from "@interval-dea/models/internal";
import { allWarnings, heading, worstCheck } from "./provenance.js";
import { spearman } from "./ranking.js";
import type { Check, Comparison, ModelScores } from "./results.js";
import type { RunOptions } from "./running/options.js";
import { type Pass, runPasses } from "./running/passes.js";
import { type ScoredUnit, scoringPass } from "./scoring.js";

/** An option that only some models honour goes to those. One of them must be among the models compared. */
export interface CompareOptions extends Omit<ModelOptions, "model">, RunOptions {
  /** Default: all that the data allow. */
  readonly models?: readonly ModelName[];
}

/** One model's part in the comparison, filled in when its pass finishes. */
interface Entry {
  readonly settings: Settings;
  scores: readonly ModelScores[];
  checks: readonly Check[];
  warnings: readonly Warning[];
}

/** Each model's scores and ranks side by side, and Spearman's correlation for each pair of rankings. */
export async function compare(dataset: Dataset, options: CompareOptions): Promise<Comparison> {
  const { entries, passes, refusals } = plan(dataset, options);
  await runPasses(dataset, passes, options);
  const ranks = entries.map(({ scores }) => scores.map(({ rank }) => rank));
  const allSettings = entries.reduceRight((merged, { settings }) => Object.assign(merged, settings), {
    ...entries[0]!.settings,
  });
  return {
    ...heading("comparison", dataset, allSettings, options.solver),
    models: entries.map(({ settings: { model, rts } }) => ({ model, rts })),
    correlations: entries.flatMap((first, a) =>
      entries.slice(a + 1).map((second, after) => ({
        first: first.settings.model,
        second: second.settings.model,
        spearman: spearman(ranks[a]!, ranks[a + 1 + after]!),
      })),
    ),
    units: dataset.units.map((name, j) => ({
      name,
      rank: ranks[0]![j]!,
      scores: entries.map(({ scores }) => scores[j]!),
      values: observedValues(dataset, j),
      check: entries.map(({ checks }) => checks[j]!).reduce(worstCheck),
    })),
    warnings: allWarnings(dataset, [...refusals, ...entries.flatMap(({ warnings }) => warnings)]),
  };
}

function plan(
  dataset: Dataset,
  options: CompareOptions,
): { entries: Entry[]; passes: Pass[]; refusals: Warning[] } {
  const models = options.models ?? modelNames;
  for (const model of models) checkChoice("models", model, modelNames);
  if (models.length === 0 || new Set(models).size < models.length) {
    throw new InputError(
      "bad-option",
      `--models must name each model to compare once. Choose from ${modelNames.join(", ")}.`,
    );
  }
  const [entries, passes, refusals]: [Entry[], Pass[], [ModelName, InputError][]] = [[], [], []];
  for (const model of models) {
    const entry: Entry = {
      settings: resolveSettings(dataset, optionsFor(model, options)),
      scores: [],
      checks: [],
      warnings: [],
    };
    try {
      passes.push(
        scoringPass(dataset, entry.settings, (units, warnings) => {
          entry.scores = units.map((unit) => scoresOnly(model, unit));
          entry.checks = units.map(({ check }) => check);
          entry.warnings = warnings.map(({ code, message }) => ({ code, message: `${model}: ${message}` }));
        }),
      );
      entries.push(entry);
    } catch (error) {
      if (options.models !== undefined || !(error instanceof InputError)) throw error;
      refusals.push([model, error]);
    }
  }
  if (entries.length === 0) throw refusals[0]![1];
  for (const [option, honouring] of Object.entries(modelsByOption)) {
    if (
      Reflect.get(options, option) === undefined ||
      entries.some(({ settings }) => honouring.includes(settings.model))
    )
      continue;
    throw new InputError(
      "bad-option",
      `--${option} applies to ${honouring.join(" and ")} only, which this comparison does not include. Leave it out.`,
    );
  }
  return {
    entries,
    passes,
    refusals: refusals.map(([model, { message }]) => ({
      code: "model-left-out",
      message: `The ${model} model is left out. ${message}`,
    })),
  };
}

function optionsFor(model: ModelName, options: CompareOptions): ModelOptions {
  const foreign = Object.entries(modelsByOption).filter(([, honouring]) => !honouring.includes(model));
  return { ...options, ...Object.fromEntries(foreign.map(([option]) => [option, undefined])), model };
}

function scoresOnly(model: ModelName, unit: ScoredUnit): ModelScores {
  const details = ["name", "check", "peers", "values", "bestCase", "worstCase"];
  return {
    model,
    ...Object.fromEntries(Object.entries(unit).filter(([key]) => !details.includes(key))),
  } as ModelScores;
}
