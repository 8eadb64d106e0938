import { optionsFor } from "@interval-dea/analysis";
import type { ModelName } from "@interval-dea/models";
import type { AnalysisOptions, Question } from "../engine/worker.js";

const modelChoices = optionsFor("evaluate").find(({ name }) => name === "model")!.choices!;

/** What a user comes to find out, and the analysis that tells. */
export const goals = {
  rank: {
    question: "evaluate",
    label: "Rank the units",
    hint: "Who is efficient, and what should the rest aim for?",
  },
  doubt: {
    question: "robustness",
    label: "How sure is that?",
    hint: "Test the ranking against ranges, sampling or other models.",
  },
  time: {
    question: "productivity",
    label: "Change over time",
    hint: "Who improved, and was it catching up?",
  },
  groups: { question: "groups", label: "Compare groups", hint: "Which group has the best practice?" },
  size: { question: "evaluate", label: "Right size", hint: "Is a unit too small or too large?" },
  money: { question: "evaluate", label: "Cost or revenue", hint: "How much money could be saved or earned?" },
  stages: { question: "evaluate", label: "Which process?", hint: "Which stage of the work is at fault?" },
} as const satisfies Record<string, { question: Question; label: string; hint: string }>;

export type Goal = keyof typeof goals;

/** The analyses that say how sure a ranking is, each for another doubt. */
export const doubts = {
  robustness: {
    label: "The figures are ranges",
    hint: "Finds what holds wherever in their ranges the true values lie, and how likely the rest is.",
  },
  bootstrap: {
    label: "The units are a sample",
    hint: "Corrects each radial score for the best practice that a sample misses, with a confidence interval.",
  },
  compare: {
    label: "Another model may disagree",
    hint: "Runs several models, and shows how far their rankings agree.",
  },
} as const satisfies Partial<Record<Question, object>>;

export interface Asking {
  readonly question: Question;
  readonly settings: AnalysisOptions;
}

export function goalOf({ question, settings }: Asking): Goal {
  if (question === "evaluate")
    return modelChoices.find(({ value }) => value === settings.model)?.topic ?? "rank";
  if (question in doubts) return "doubt";
  return question === "groups" ? "groups" : "time";
}

export function askingFor(goal: Goal, { settings }: Asking): Asking {
  const model = modelChoices.find(({ topic }) => topic === goal)?.value as ModelName | undefined;
  const isGeneral = goalOf({ question: "evaluate", settings }) === "rank";
  return {
    question: goals[goal].question,
    settings: { ...settings, model: model ?? (isGeneral ? settings.model : undefined) },
  };
}

/** Under which name its result is kept. */
export function resultKeyOf(asking: Asking): string {
  return asking.question === "evaluate" && goalOf(asking) !== "rank" ? goalOf(asking) : asking.question;
}
