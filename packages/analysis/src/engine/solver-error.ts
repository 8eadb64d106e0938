/** No answer of the backend could be confirmed, or a worker failed. No result is given. */
export class SolverError extends Error {
  /** Always `SolverError`. */
  override readonly name = "SolverError";
}
