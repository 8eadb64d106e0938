import type { Optimum, ScaledProgram, Share } from "@interval-dea/models/internal";

/** An optimum, with how nearly it met its check. */
export interface Solved extends Optimum {
  readonly residual: number;
  readonly gap: number;
}

/** An answer for a scaled program, as a minimisation. */
export interface Answer {
  readonly objective: number;
  readonly duals: ArrayLike<number>;
  readonly residual: number;
  readonly gap: number;
}

let rowSizes = new Float64Array(0);

/** The answer in the model's own terms. The columns' values start at `values[first]`. */
export function readOptimum(
  scaled: ScaledProgram,
  answer: Answer,
  values: ArrayLike<number>,
  first: number,
  gap: number,
): Solved {
  const { program, rowCount, columnCount, matrix, scales, objectiveScale } = scaled;
  const ownCount = program.columns.length;
  if (rowSizes.length < rowCount) rowSizes = new Float64Array(rowCount);
  const sizes = rowSizes;
  for (let i = 0; i < rowCount; i++) sizes[i] = 0;
  for (let c = ownCount; c < columnCount; c++) {
    const value = values[first + c]!;
    if (value > 0)
      for (let i = 0; i < rowCount; i++) sizes[i]! += Math.abs(matrix[c * rowCount + i]! * value);
  }
  const peers: Share[] = [];
  for (let c = ownCount; c < columnCount; c++) {
    const value = values[first + c]!;
    // A tiny λ on a huge unit matters, so a peer is dropped by what it adds to the rows, never by its weight.
    for (let i = 0; value > 0 && i < rowCount; i++) {
      if (Math.abs(matrix[c * rowCount + i]! * value) <= Math.max(1e-10 * sizes[i]!, 1e-14)) continue;
      const unit = scaled.units[c]!;
      const weight = value / scales[c]!;
      peers.push(
        program.blocks === undefined ? { unit, weight } : { unit, weight, block: scaled.blocks[c]! },
      );
      break;
    }
  }
  const own: number[] = [];
  for (let c = 0; c < ownCount; c++) own.push(Math.max(0, values[first + c]!) / scales[c]!);
  const duals: number[] = [];
  for (let i = 0; i < rowCount && i < answer.duals.length; i++)
    duals.push((answer.duals[i]! * objectiveScale) / program.rows[i]!.size);
  return {
    objective: answer.objective * objectiveScale + 0,
    values: own,
    duals,
    peers,
    residual: answer.residual,
    gap: Math.max(gap, answer.gap),
  };
}
