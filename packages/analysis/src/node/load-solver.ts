import type { Solver } from "@interval-dea/ir";
import { InputError } from "@interval-dea/models";

/** Loads a backend from the URL of a module whose default export makes a `Solver`, or a promise of one. */
export async function loadSolver(moduleUrl: string | URL): Promise<Solver> {
  const { default: create }: { default?: unknown } = await import(String(moduleUrl));
  const solver: Partial<Solver> | undefined = typeof create === "function" ? await create() : undefined;
  if (typeof solver?.solve !== "function" || typeof solver.name !== "string" || !solver.capabilities) {
    throw new InputError(
      "bad-solver",
      `${moduleUrl} is not a solver backend. Its default export must be a function that returns an object with name, capabilities and solve.`,
    );
  }
  return solver as Solver;
}
