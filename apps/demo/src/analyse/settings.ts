import { optionsFor } from "@interval-dea/analysis";
import { readingOptions } from "@interval-dea/data";
import { commandLine, type ModelName, type OptionDeclaration } from "@interval-dea/models";
import type { AnalysisOptions, Question } from "../engine/worker.js";

const solverOption: OptionDeclaration<string> = {
  name: "solver",
  kind: "choice",
  label: "Solver",
  help: "the backend that solves the programs",
  placeholder: "name",
  choices: [
    { value: "dense", label: "Built in" },
    { value: "highs", label: "HiGHS" },
    { value: "jslp", label: "jsLPSolver" },
  ],
  default: "dense",
  parse: (text) => text,
  write: (name) => [name],
};

/** The model that scores, if the question has a choice of them. */
export function modelOf(question: Question, settings: AnalysisOptions): ModelName | undefined {
  const choice = optionsFor(question).find(({ name }) => name === "model");
  return choice && (settings.model ?? (choice.default as ModelName));
}

/** The options that apply to a question, and to the model that is chosen for it. */
export function applicable(question: Question, settings: AnalysisOptions): OptionDeclaration[] {
  return [...optionsFor(question, modelOf(question, settings)), solverOption];
}

/** The settings that apply and are not at their defaults. */
export function optionsOf(
  question: Question,
  settings: AnalysisOptions,
  variables: readonly string[],
): AnalysisOptions {
  const entries = applicable(question, settings).flatMap(({ name, kind, default: usual }) => {
    const value = kind === "factors" ? factorsInUse(settings[name], variables) : settings[name];
    return value === undefined || value === usual ? [] : [[name, value]];
  });
  return Object.fromEntries(entries);
}

function factorsInUse(factors: unknown, variables: readonly string[]): object | undefined {
  const used = Object.entries(factors ?? {}).filter(
    ([name, factor]) => factor !== 1 && variables.includes(name),
  );
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

/** The command that gives the same result. */
export function commandOf(question: Question, fileName: string, options: AnalysisOptions): string {
  return commandLine(question, fileName, [...readingOptions, ...applicable(question, options)], options);
}
