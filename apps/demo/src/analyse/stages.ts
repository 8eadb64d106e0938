import type { Role } from "@interval-dea/models";
import type { AnalysisOptions } from "../engine/worker.js";
import type { Roles } from "./settings.js";

/** A process as it is being edited, which may not be complete yet. */
export interface Stage {
  readonly name: string;
  readonly uses: readonly string[];
  readonly makes: readonly string[];
}

export const emptyStage = (position: number): Stage => ({
  name: `Process ${position + 1}`,
  uses: [],
  makes: [],
});

export function stagesOf(settings: AnalysisOptions): readonly Stage[] {
  return (settings.stages as Stage[] | undefined) ?? [emptyStage(0), emptyStage(1)];
}

export function isWhole({ uses, makes }: Stage): boolean {
  return uses.length > 0 && makes.length > 0;
}

/** The settings with these stages, and with the option that says the same. */
export function withStages(settings: AnalysisOptions, stages: readonly Stage[]): AnalysisOptions {
  const process = stages
    .filter(isWhole)
    .map(({ name, uses, makes }) => `${name}: ${uses.join()} -> ${makes.join()}`);
  return { ...settings, stages, process };
}

/** What no process makes is an input. Of what leaves the unit, the user may have called some undesirable. */
export function rolesByStages(stages: readonly Stage[], chosen: Roles): Roles {
  const [used, made] = [stages.flatMap(({ uses }) => uses), stages.flatMap(({ makes }) => makes)];
  const roleOf = (name: string): Role => {
    if (!made.includes(name)) return "input";
    return chosen.get(name) === "undesirable" && !used.includes(name) ? "undesirable" : "output";
  };
  return new Map([...used, ...made].map((name) => [name, roleOf(name)]));
}
