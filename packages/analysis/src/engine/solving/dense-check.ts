import type { DenseProgram, Kernel } from "@interval-dea/ir";

/** As in `checkSolution`, a sum of smaller terms is compared with this. */
const noiseFloor = 1e-4;

/** `checkSolution` for a dense program whose columns are all x ≥ 0, in arrays that it uses again. It trusts no kernel. */
export class DenseCheck {
  objective = 0;
  residual = 0;
  gap = 0;
  /** The kernel's, with none on the wrong side of zero. */
  duals = new Float64Array(0);

  private sums = new Float64Array(0);
  private sizes = new Float64Array(0);

  /** Rounding can leave a dual just on the wrong side of zero, or just beside it. */
  takeDuals({ rowCount, lower, upper }: DenseProgram, given: Float64Array): void {
    if (this.duals.length < rowCount) {
      this.duals = new Float64Array(rowCount);
      this.sums = new Float64Array(rowCount);
      this.sizes = new Float64Array(rowCount);
    }
    for (let i = 0; i < rowCount; i++) {
      const dual = given[i]!;
      const isBound = dual > 0 ? lower[i]! > -Infinity : upper[i]! < Infinity;
      const isRounding = Number.isFinite(dual) && (!isBound || Math.abs(dual) < 1e-15);
      this.duals[i] = isRounding ? 0 : dual;
    }
  }

  /** Sets `residual` and `gap` for a kernel's values and the duals that were taken. Either is NaN if any figure is. */
  measure(program: DenseProgram, { values }: Kernel): void {
    const { rowCount, columnCount, matrix, costs, lower, upper } = program;
    const { duals, sums, sizes } = this;
    let objective = 0;
    let residual = 0;
    let gap = 0;
    for (let i = 0; i < rowCount; i++) {
      sums[i] = 0;
      sizes[i] = noiseFloor;
    }
    for (let j = 0; j < columnCount; j++) {
      let reduced = costs[j]!;
      for (let i = 0; i < rowCount; i++) reduced -= duals[i]! * matrix[j * rowCount + i]!;
      if (!(reduced >= 0)) {
        let size = Math.abs(costs[j]!);
        let reach = size === 0 ? 0 : 1;
        for (let i = 0; i < rowCount; i++) {
          const entry = duals[i] === 0 ? 0 : Math.abs(matrix[j * rowCount + i]!);
          size += Math.abs(duals[i]!) * entry;
          if (entry > reach) reach = entry;
        }
        gap = Math.max(gap, -reduced / (size + noiseFloor * Math.min(1, reach)));
      }
      const value = values[rowCount + j]!;
      if (value === 0) continue;
      // The rows do not see a value below 0, so it cannot help them.
      residual = Math.max(residual, -value);
      if (value < 0) continue;
      objective += costs[j]! * value;
      for (let i = 0; i < rowCount; i++) {
        const term = matrix[j * rowCount + i]! * value;
        sums[i]! += term;
        sizes[i]! += Math.abs(term);
      }
    }
    let bound = 0;
    for (let i = 0; i < rowCount; i++) {
      residual = Math.max(residual, Math.max(lower[i]! - sums[i]!, sums[i]! - upper[i]!) / sizes[i]!);
      if (duals[i] !== 0) bound += duals[i]! * (duals[i]! > 0 ? lower[i]! : upper[i]!);
    }
    this.objective = objective;
    this.residual = residual;
    this.gap = Math.max(gap, Math.abs(bound - objective) / Math.max(1, Math.abs(objective)));
  }
}
