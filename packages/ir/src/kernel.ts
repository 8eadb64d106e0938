/**
 * Minimise Σ_j costs[j] · x_j, in flat arrays that may be longer than they need be. Its variables are the rows' sums,
 * numbered from 0, and then the columns, numbered from `rowCount`.
 */
export interface DenseProgram {
  /** How many rows it has. */
  readonly rowCount: number;
  /** How many columns. */
  readonly columnCount: number;
  /** Column j's entry in row i is at `j * rowCount + i`. */
  readonly matrix: Float64Array;
  /** One for each column. */
  readonly costs: Float64Array;
  /** Each variable's least value, or −Infinity. */
  readonly lower: Float64Array;
  /** Each variable's greatest value, or Infinity. */
  readonly upper: Float64Array;
}

/** How a kernel's solve ended. */
export type KernelStatus = "optimal" | "infeasible" | "unbounded" | "failed";

/** Solves small dense programs one after another, at once and in arrays that it uses again. It changes no program. */
export interface Kernel {
  /** Starts from as many of the first `count` variables of `basis` as are independent. */
  solve(program: DenseProgram, basis: Int32Array, count: number): KernelStatus;
  /** Goes on with the last program, to which columns with a lower bound of 0 may have been added. If none were, it refines its answer. */
  resume(program: DenseProgram): KernelStatus;
  /** One for each variable. */
  readonly values: Float64Array;
  /** One for each row. If the program is infeasible, they price the sum by which its bounds are missed. */
  readonly duals: Float64Array;
  /** The basic variables, as many as there are rows. */
  readonly basis: Int32Array;
}
