/** lower ≤ Σ_j coefficient_j · x_j ≤ upper. An open side is ±Infinity. */
export interface Row {
  /** For LP and MPS text. */
  readonly name?: string;
  /** The least that the row's sum may be. */
  readonly lower: number;
  /** The most that it may be. */
  readonly upper: number;
}

/** One variable, lower ≤ x ≤ upper, with its non-zero entries: `coefficients[i]` stands in row `rows[i]`. */
export interface Column {
  /** For LP and MPS text. */
  readonly name?: string;
  /** Its coefficient in the objective. */
  readonly cost: number;
  /** Its least value, or −Infinity. */
  readonly lower: number;
  /** Its greatest value, or Infinity. */
  readonly upper: number;
  /** Whether it must be a whole number. Default false. */
  readonly integer?: boolean;
  /** Indices into the program's rows, each at most once. */
  readonly rows: readonly number[];
  /** One for each of `rows`. */
  readonly coefficients: readonly number[];
}

/** Minimise or maximise Σ_j cost_j · x_j, subject to the rows and the columns' bounds. */
export interface Program {
  /** Whether the objective is minimised or maximised. */
  readonly sense: "min" | "max";
  /** The constraints. */
  readonly rows: readonly Row[];
  /** The variables. */
  readonly columns: readonly Column[];
  /** Lines for a human reader, written as comments in LP and MPS text. */
  readonly notes?: readonly string[];
}
