import library from "javascript-lp-solver";

// The parts of the library that are used here. Some are not in its documentation, so its version is pinned.

export type Variable = { readonly index: number };

export interface Constraint {
  addTerm(coefficient: number, variable: Variable): void;
}

export interface Model {
  readonly tableau: Tableau;
  readonly constraints: readonly Constraint[];
  readonly integerVariables: readonly Variable[];
  isMinimization: boolean;
  usePresolve: boolean;
  checkForCycles: boolean;
  addVariable(cost: number, id?: string, isInteger?: boolean): Variable;
  smallerThan(limit: number): Constraint;
  greaterThan(limit: number): Constraint;
  solve(): { feasible: boolean; bounded: boolean };
}

type Outcome =
  | { readonly status: "optimal"; readonly values: ReadonlyMap<Variable, number> }
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "failed"; readonly reason: string };

interface Tableau {
  readonly matrix: Float64Array;
  readonly width: number;
  readonly height: number;
  readonly rhsColumn: number;
  readonly varIndexByRow: readonly number[];
  readonly variablesPerIndex: readonly (Variable | undefined)[];
  readonly __isIntegral?: boolean;
  pivot(row: number, column: number): void;
}

// The package's types describe its CommonJS build; the module's default export is the solver itself.
const jslp = library as unknown as { Model: new (precision: number) => Model };

class PivotLimit extends Error {}

/** Built by calls, not from the library's JSON form, which takes longer to read than to solve. */
export function createModel(sense: "min" | "max", precision: number): Model {
  // Its presolve works to a fixed 1e-6, and its cycle check misses long cycles and calls the rest infeasible.
  return Object.assign(new jslp.Model(precision), {
    isMinimization: sense === "min",
    usePresolve: false,
    checkForCycles: false,
  });
}

export function solveModel(model: Model): Outcome {
  const integers = model.integerVariables.length;
  limitPivots(model.tableau, 200 * (10 + model.constraints.length) * (1 + integers));
  try {
    const { feasible, bounded } = model.solve();
    if (!bounded) return { status: "unbounded" };
    if (!feasible || (integers > 0 && !model.tableau.__isIntegral)) return { status: "infeasible" };
    return { status: "optimal", values: basicValues(model.tableau) };
  } catch (error) {
    if (error instanceof PivotLimit)
      return { status: "failed", reason: "jsLPSolver reached its pivot limit" };
    throw error;
  }
}

/** The library has no iteration limit, and its first phase can cycle for ever. */
function limitPivots(tableau: Tableau, limit: number): void {
  const pivot = tableau.pivot.bind(tableau);
  let count = 0;
  tableau.pivot = (row, column) => {
    if (++count > limit) throw new PivotLimit();
    pivot(row, column);
  };
}

/** Read from the tableau, because the library's own result rounds small values away. */
function basicValues({
  matrix,
  width,
  height,
  rhsColumn,
  varIndexByRow,
  variablesPerIndex,
}: Tableau): Map<Variable, number> {
  const values = new Map<Variable, number>();
  for (let row = 1; row < height; row++) {
    const variable = variablesPerIndex[varIndexByRow[row]!];
    if (variable !== undefined) values.set(variable, matrix[row * width + rhsColumn]!);
  }
  return values;
}
