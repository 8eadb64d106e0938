import { type RobustnessOptions, robustness } from "@interval-dea/analysis";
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
import { number } from "../flags/parsers.js";

export function robustnessCommand(): Command {
  const sampling = [
    new Option("--samples <count>", "how many draws; 0 gives the exact part alone (default: 200)"),
    new Option("--seed <number>", "the seed of the draws (default: 1)"),
  ].map((option) => option.argParser(number).helpGroup("Sampling:"));
  const flags = [
    ...dataFlags(),
    ...modelFlags("model", "orientation", "formulation"),
    ...sampling,
    ...runFlags(),
    ...reportFlags(),
  ];
  return defineCommand("robustness", "what holds whatever the true values are", flags, [
    "tourism.csv --samples 500",
  ])
    .argument(...fileArgument)
    .action((file: string, given: AnalysisFlags<RobustnessOptions>) =>
      analyse(file, given, "robustness", (dataset, run) => robustness(dataset, { ...given, ...run })),
    );
}
