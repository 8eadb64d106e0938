import {
  type AnalysisName,
  compare,
  evaluate,
  groups,
  optionsFor,
  productivity,
  type Result,
  robustness,
} from "@interval-dea/analysis";
import type { Dataset, ModelOptions } from "@interval-dea/models";
import { defaultModel, pickOptions } from "@interval-dea/models/internal";
import type { Command } from "commander";
import { type AnalysisFlags, analyse } from "../analyse.js";
import {
  analysisFlags,
  dataFlags,
  defineCommand,
  fileArgument,
  reportFlags,
  runFlags,
} from "../flags/groups.js";
import type { Run } from "../solver.js";

interface AnalysisCommand {
  readonly description: string;
  readonly examples: readonly string[];
  /** The `model` of its result, if that is not the model that scores. */
  readonly gives?: Result["model"];
  compute(dataset: Dataset, options: ModelOptions & Run): Promise<Result>;
}

const commands: Readonly<Record<AnalysisName, AnalysisCommand>> = {
  evaluate: {
    description: "scores, ranks, targets and peers",
    examples: [
      "tourism.csv --inputs BP --outputs RCP,ON,FE,ME --undesirable GHG",
      "tourism.csv --model radial --rts crs -o report.html",
    ],
    compute: evaluate,
  },
  compare: {
    description: "several models side by side",
    examples: [`tourism.csv --models ${defaultModel},two-phase,double-frontier`],
    gives: "comparison",
    compute: compare,
  },
  robustness: {
    description: "what holds whatever the true values are",
    examples: ["tourism.csv --samples 500"],
    gives: "robustness",
    compute: robustness,
  },
  productivity: {
    description: "who improved over time, and why",
    examples: ["clinics.csv --period Year", "clinics.csv --period Year --index global -o report.html"],
    gives: "productivity",
    compute: productivity,
  },
  groups: {
    description: "each unit against its own group and against all",
    examples: ["clinics.csv --by Region --where Year=2024"],
    gives: "groups",
    compute: groups,
  },
};

/** The commands that read a file, compute a result and report it. */
export function analysisCommands(): Command[] {
  return Object.entries(commands).map(([name, { description, examples, gives, compute }]) => {
    const flags = [...dataFlags(), ...analysisFlags(name as AnalysisName), ...runFlags(), ...reportFlags()];
    return defineCommand(name, description, flags, examples)
      .argument(...fileArgument)
      .action((file: string, given: AnalysisFlags<ModelOptions>) =>
        analyse(file, given, gives ?? given.model ?? defaultModel, (dataset, run) =>
          compute(dataset, { ...pickOptions(optionsFor(name as AnalysisName), given), ...run }),
        ),
      );
  });
}
