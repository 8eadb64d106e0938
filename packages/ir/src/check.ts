import type { Program, Row } from "./program.js";
import type { OptimalSolution } from "./solver.js";

/** How far a solution is from being what it claims. Each figure is 0 for an exact one, and never NaN. */
export interface SolutionCheck {
  /** The worst violation of a row, a bound or the stated objective, relative to the size of its terms. */
  readonly residual: number;
  /** The greatest distance of an integer variable from a whole number. */
  readonly integrality: number;
  /** How far the duals are from proving optimality, relative to the size of the terms. Null without duals. */
  readonly gap: number | null;
}

/** A sum whose terms are all smaller than this is compared with this, as it may hold only rounding noise. */
const noiseFloor = 1e-4;

/** Checks a solution by arithmetic on the program alone, trusting no solver. */
export function checkSolution(program: Program, solution: OptimalSolution): SolutionCheck {
  const { columns, rows } = program;
  const { values, duals } = solution;
  if (values.length !== columns.length || (duals !== undefined && duals.length !== rows.length)) {
    return { residual: Infinity, integrality: Infinity, gap: duals === undefined ? null : Infinity };
  }
  const activity = new Array<number>(rows.length).fill(0);
  const size = new Array<number>(rows.length).fill(noiseFloor);
  let [objective, residual, integrality] = [0, 0, 0];
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j]!;
    const stated = values[j]!;
    // The rows see the value moved inside its bounds, so a slightly negative one cannot help them.
    const value = Math.min(column.upper, Math.max(column.lower, stated));
    residual = Math.max(residual, Math.abs(stated - value) / Math.max(1, Math.abs(value)));
    if (value === 0) continue;
    if (column.integer) integrality = Math.max(integrality, Math.abs(value - Math.round(value)));
    objective += column.cost * value;
    for (let entry = 0; entry < column.rows.length; entry++) {
      const row = column.rows[entry]!;
      const term = column.coefficients[entry]! * value;
      activity[row]! += term;
      size[row]! += Math.abs(term);
    }
  }
  for (let i = 0; i < rows.length; i++) {
    const { lower, upper } = rows[i]!;
    residual = Math.max(residual, Math.max(lower - activity[i]!, activity[i]! - upper) / size[i]!);
  }
  residual = Math.max(residual, relativeDistance(solution.objective, objective));
  return {
    residual: worstIfNaN(residual),
    integrality: worstIfNaN(integrality),
    gap: duals === undefined ? null : worstIfNaN(optimalityGap(program, duals, objective)),
  };
}

/**
 * Weak duality: for any y, with reduced costs d = c − Aᵀy, no feasible point beats
 * Σ_i y_i · (bound of row i) + Σ_j d_j · (bound of column j), each bound being the one that the sign picks.
 * A d_j that picks an infinite bound counts against the proof by its relative size.
 */
function optimalityGap(
  { sense, rows, columns }: Program,
  duals: ArrayLike<number>,
  objective: number,
): number {
  const direction = sense === "min" ? 1 : -1;
  const pick = ({ lower, upper }: Row, price: number) => (direction * price > 0 ? lower : upper);
  const prices = rows.map((row, i) => (Number.isFinite(pick(row, duals[i]!)) ? duals[i]! : 0 * duals[i]!));
  let bound = rows.reduce(
    (sum, row, i) => (prices[i] === 0 ? sum : sum + prices[i]! * pick(row, prices[i]!)),
    0,
  );
  let gap = 0;
  for (const column of columns) {
    let reduced = column.cost;
    let size = Math.abs(column.cost);
    let reach = column.cost === 0 ? 0 : 1;
    for (let entry = 0; entry < column.rows.length; entry++) {
      const term = column.coefficients[entry]! * prices[column.rows[entry]!]!;
      reduced -= term;
      size += Math.abs(term);
      if (term !== 0) reach = Math.max(reach, Math.abs(column.coefficients[entry]!));
    }
    // Noise in the duals counts for little where a column's entries in the priced rows are small.
    size += noiseFloor * Math.min(1, reach);
    const end = pick(column, reduced);
    if (Number.isFinite(end)) bound += reduced * end;
    else if (reduced !== 0) gap = Math.max(gap, Math.abs(reduced) / size);
  }
  return Math.max(gap, relativeDistance(bound, objective));
}

function relativeDistance(value: number, reference: number): number {
  return Math.abs(value - reference) / Math.max(1, Math.abs(reference));
}

function worstIfNaN(figure: number): number {
  return Number.isNaN(figure) ? Infinity : figure;
}
