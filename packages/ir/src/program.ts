/** lower ≤ Σ_j coefficient_j · x_j ≤ upper. An open side is ±Infinity. */
export interface Row {
  readonly name?: string;
  readonly lower: number;
  readonly upper: number;
}

/** One variable, lower ≤ x ≤ upper, with its non-zero entries: `coefficients[i]` stands in row `rows[i]`. */
export interface Column {
  readonly name?: string;
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly integer?: boolean;
  /** Indices into the program's rows, each at most once. */
  readonly rows: readonly number[];
  readonly coefficients: readonly number[];
}

/** Minimise or maximise Σ_j cost_j · x_j, subject to the rows and the columns' bounds. */
export interface Program {
  readonly sense: "min" | "max";
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  /** Lines for a human reader, written as comments in LP and MPS text. */
  readonly notes?: readonly string[];
}
