import type { Column, DenseProgram, Program } from "@interval-dea/ir";
import type { Envelopment } from "./envelopment.js";

/** What stands for a row's axis if it has no λ, or is the row of Σλ. */
const noMix = -2;
const total = -1;

function grown<Values extends Float64Array | Int32Array>(values: Values, length: number): Values {
  if (values.length >= length) return values;
  const more = new (values.constructor as new (length: number) => Values)(2 * length);
  more.set(values);
  return more;
}

/**
 * A program with the λ columns of some units, scaled and as a minimisation. Each row is divided by the evaluated unit's
 * own size, then each column by its largest entry. Real files mix 1e-4 with 1e10, and solvers work to absolute
 * tolerances: without both steps they return wrong optima. One instance serves program after program.
 */
export class ScaledProgram implements DenseProgram {
  rowCount = 0;
  columnCount = 0;
  matrix = new Float64Array(0);
  costs = new Float64Array(0);
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  /** A scaled column's variable is this many times the model's. */
  scales = new Float64Array(0);
  /** The unit and the block of each λ column. They follow the model's own columns. */
  units = new Int32Array(0);
  blocks = new Int32Array(0);
  /** The model's objective is the scaled one times this, which is negative for a maximisation. */
  objectiveScale = 1;
  program!: Envelopment;

  /** Σλ has no upper bound. Its row then counts little in a λ's scale, or what a tiny unit gains would pass for rounding. */
  private hasOpenTotal = false;
  private sizes = new Float64Array(0);
  private axes = new Int32Array(0);

  /** `keepsScale` may spare a column, given its largest entry. */
  constructor(private readonly keepsScale?: (largest: number) => boolean) {}

  /** Takes a program, with no λ column yet. */
  pose(program: Envelopment): void {
    const { rows, columns } = program;
    const rowCount = rows.length;
    this.program = program;
    this.rowCount = rowCount;
    this.columnCount = columns.length;
    this.sizes = grown(this.sizes, rowCount);
    this.axes = grown(this.axes, rowCount);
    this.hasOpenTotal = program.rts === "ndrs";
    this.makeRoom();
    const { matrix, costs, lower, upper, scales } = this;
    for (let cell = 0; cell < rowCount * columns.length; cell++) matrix[cell] = 0;
    for (let i = 0; i < rowCount; i++) {
      const row = rows[i]!;
      const { size, mix, terms } = row;
      this.sizes[i] = size;
      this.axes[i] = mix === "total" ? total : (mix ?? noMix);
      lower[i] = row.lower / size;
      upper[i] = row.upper / size;
      for (let t = 0; t < terms.length; t++) {
        const term = terms[t]!;
        // Most programs have row i's slack as their column i.
        const c = columns[i] === term[0] ? i : columns.indexOf(term[0]);
        matrix[c * rowCount + i] = term[1] / size;
      }
    }
    let largestCost = 0;
    for (let c = 0; c < columns.length; c++) {
      const { cost, binary } = columns[c]!;
      this.finishColumn(c, binary === true, false);
      costs[c] = cost / scales[c]!;
      largestCost = Math.max(largestCost, Math.abs(costs[c]!));
    }
    // Small costs are raised, so that the solver's tolerance does not swallow them.
    this.objectiveScale =
      (program.sense === "min" ? 1 : -1) * (program.objectiveSize || Math.min(1, this.scaleOf(largestCost)));
    for (let c = 0; c < columns.length; c++) costs[c]! /= this.objectiveScale;
  }

  /** Adds a unit's λ column, and gives its position. */
  add(unit: number, block: number): number {
    const c = this.columnCount++;
    if (
      c >= this.costs.length ||
      this.columnCount * this.rowCount > this.matrix.length ||
      c + this.rowCount >= this.lower.length
    )
      this.makeRoom();
    const { rowCount, matrix, sizes, axes, program } = this;
    const { values } = program.reference;
    const first = unit * program.reference.axes.length;
    const own = unit === program.unit ? program.own : null;
    for (let i = 0; i < rowCount; i++) {
      const axis = axes[i]!;
      let value = axis === total ? 1 : 0;
      if (axis >= 0) value = own === null ? values[first + axis]! : own[axis]!;
      matrix[c * rowCount + i] = value / sizes[i]!;
    }
    if (program.blocks !== undefined) {
      for (let i = 0; i < rowCount; i++) matrix[c * rowCount + i]! *= signInRow(program, i, block);
    }
    this.finishColumn(c, false, this.hasOpenTotal);
    this.costs[c] = 0;
    this.units[c] = unit;
    this.blocks[c] = block;
    return c;
  }

  /** A column as general solvers take it, in the model's own sense. */
  columnAt(c: number): Column {
    const { rowCount, matrix, program } = this;
    const rows: number[] = [];
    const coefficients: number[] = [];
    for (let i = 0; i < rowCount; i++) {
      if (matrix[c * rowCount + i] === 0) continue;
      rows.push(i);
      coefficients.push(matrix[c * rowCount + i]!);
    }
    const cost = this.objectiveScale < 0 ? 0 - this.costs[c]! : this.costs[c]!;
    return {
      cost,
      lower: 0,
      upper: this.upper[rowCount + c]!,
      integer: program.columns[c]?.binary === true,
      rows,
      coefficients,
    };
  }

  toProgram(): Program {
    return {
      sense: this.program.sense,
      rows: this.program.rows.map((_, i) => ({ lower: this.lower[i]!, upper: this.upper[i]! })),
      columns: Array.from({ length: this.columnCount }, (_, c) => this.columnAt(c)),
    };
  }

  private scaleOf(largest: number): number {
    return largest === 0 || this.keepsScale?.(largest) ? 1 : largest;
  }

  private finishColumn(c: number, isBinary: boolean, hasOpenTotal: boolean): void {
    const { rowCount, matrix } = this;
    const end = (c + 1) * rowCount;
    let largest = 0;
    for (let cell = c * rowCount; cell < end; cell++) {
      const size =
        Math.abs(matrix[cell]!) * (hasOpenTotal && this.axes[cell - c * rowCount] === total ? 1e-9 : 1);
      if (size > largest) largest = size;
    }
    const scale = isBinary ? 1 : this.scaleOf(largest);
    if (scale !== 1) for (let cell = c * rowCount; cell < end; cell++) matrix[cell]! /= scale;
    this.scales[c] = scale;
    this.lower[rowCount + c] = 0;
    this.upper[rowCount + c] = isBinary ? 1 : Infinity;
  }

  private makeRoom(): void {
    const { rowCount, columnCount } = this;
    this.matrix = grown(this.matrix, rowCount * columnCount);
    this.costs = grown(this.costs, columnCount);
    this.scales = grown(this.scales, columnCount);
    this.units = grown(this.units, columnCount);
    this.blocks = grown(this.blocks, columnCount);
    this.lower = grown(this.lower, rowCount + columnCount);
    this.upper = grown(this.upper, rowCount + columnCount);
  }
}

/** How a block's mix stands in a row: added, taken away, or not at all. */
export function signInRow({ rows }: Envelopment, i: number, block: number): number {
  const row = rows[i]!;
  if ((row.block ?? 0) === block) return 1;
  return row.lessBlock === block ? -1 : 0;
}
