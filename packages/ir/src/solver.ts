import type { Column, Program } from "./program.js";

export interface OptimalSolution {
  readonly status: "optimal";
  readonly objective: number;
  /** One for each column, in order. */
  readonly values: ArrayLike<number>;
  /** One for each row: the objective's rate of change with the row's active bound, for min and max alike. */
  readonly duals?: ArrayLike<number>;
}

/** `failed` is every other ending, such as a limit reached or numerical trouble. */
export type Solution =
  | OptimalSolution
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "failed"; readonly reason: string };

export interface SolveOptions {
  /** Set when an earlier answer failed its check. A backend may then use other, slower settings. */
  readonly careful?: boolean;
}

/** What a backend can do beyond solving a linear program. Whatever is left out is false. */
export interface Capabilities {
  /** It honours `Column.integer`. */
  readonly integers?: boolean;
  /** Its optimal solutions of linear programs carry `duals`. */
  readonly duals?: boolean;
  /** It has `keep`. */
  readonly keptPrograms?: boolean;
}

/** A linear program that stays in the backend, so that solving again starts from the last answer. */
export interface KeptProgram {
  addColumns(columns: readonly Column[]): void;
  solve(): Promise<Solution>;
  /** Frees the program, which must not be used afterwards. */
  dispose(): void;
}

export interface Solver {
  readonly name: string;
  readonly capabilities: Capabilities;
  solve(program: Program, options?: SolveOptions): Promise<Solution>;
  keep?(program: Program): KeptProgram;
}
