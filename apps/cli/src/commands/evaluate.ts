import { type EvaluateOptions, evaluate } from "@interval-dea/analysis";
import type { Command } from "commander";
import { type AnalysisFlags, analyse } from "../analyse.js";
import {
  dataFlags,
  defineCommand,
  fileArgument,
  modelFlags,
  reportFlags,
  runFlags,
} from "../flags/groups.js";

export function evaluateCommand(): Command {
  const examples = [
    "tourism.csv --inputs BP --outputs RCP,ON,FE,ME --undesirable GHG",
    "tourism.csv --model radial --rts crs -o report.html",
  ];
  return defineCommand(
    "evaluate",
    "scores, ranks, targets and peers",
    [...dataFlags(), ...modelFlags(), ...runFlags(), ...reportFlags()],
    examples,
  )
    .argument(...fileArgument)
    .action((file: string, flags: AnalysisFlags<EvaluateOptions>) =>
      analyse(file, flags, flags.model ?? "enhanced", (dataset, run) =>
        evaluate(dataset, { ...flags, ...run }),
      ),
    );
}
