import library from "javascript-lp-solver";

export type Limits = { min?: number; max?: number };

/** The library's JSON model, in which everything is keyed by name. */
export interface JsonModel {
  optimize: "cost";
  opType: "min" | "max";
  constraints: Record<string, Limits>;
  variables: Record<string, Record<string, number>>;
  ints: Record<string, 1>;
}

type Outcome =
  | { readonly status: "optimal"; readonly values: ReadonlyMap<string, number> }
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "failed"; readonly reason: string };

/** The parts of the library's simplex tableau that are used here; they are why its version is pinned. */
interface Tableau {
  readonly matrix: Float64Array;
  readonly width: number;
  readonly height: number;
  readonly rhsColumn: number;
  readonly varIndexByRow: readonly number[];
  readonly variablesPerIndex: readonly ({ readonly id: string } | undefined)[];
  readonly __isIntegral?: boolean;
  pivot(row: number, column: number): void;
}

interface Model {
  readonly tableau: Tableau;
  loadJson(model: JsonModel & { options: { presolve: boolean; exitOnCycles: boolean } }): Model;
  solve(): { feasible: boolean; bounded: boolean };
}

// The package's types describe its CommonJS build; the module's default export is the solver itself.
const { Model } = library as unknown as { Model: new (precision: number) => Model };

class PivotLimit extends Error {}

export function solveJsonModel(json: JsonModel, precision: number): Outcome {
  // Its presolve works to a fixed 1e-6, and its cycle check misses long cycles and calls the rest infeasible.
  const model = new Model(precision).loadJson({ ...json, options: { presolve: false, exitOnCycles: false } });
  const integers = Object.keys(json.ints).length;
  limitPivots(model.tableau, 200 * (10 + Object.keys(json.constraints).length) * (1 + integers));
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
}: Tableau): Map<string, number> {
  const values = new Map<string, number>();
  for (let row = 1; row < height; row++) {
    const variable = variablesPerIndex[varIndexByRow[row]!];
    if (variable !== undefined) values.set(variable.id, matrix[row * width + rhsColumn]!);
  }
  return values;
}
