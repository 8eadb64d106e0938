import { type CompareOptions, compare } from "@interval-dea/analysis";
import { modelNames } from "@interval-dea/models";
import { type Command, Option } from "commander";
import { type AnalysisFlags, analyse } from "../analyse.js";
import {
  dataFlags,
  defineCommand,
  fileArgument,
  modelFlags,
  reportFlags,
  runFlags,
} from "../flags/groups.js";
import { list } from "../flags/parsers.js";

export function compareCommand(): Command {
  const models = new Option(
    "--models <A,B>",
    `from ${modelNames.join(", ")} (default: all that the data allow)`,
  )
    .argParser(list)
    .helpGroup("Model:");
  const flags = [...dataFlags(), models, ...modelFlags("model"), ...runFlags(), ...reportFlags()];
  return defineCommand("compare", "several models side by side", flags, [
    "tourism.csv --models enhanced,two-phase,double-frontier",
  ])
    .argument(...fileArgument)
    .action((file: string, given: AnalysisFlags<CompareOptions>) =>
      analyse(file, given, "comparison", (dataset, run) => compare(dataset, { ...given, ...run })),
    );
}
