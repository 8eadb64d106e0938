import type { DenseProgram } from "@interval-dea/ir";
import { multiply } from "./multiply.js";

/** A smaller pivot would make a start so badly conditioned that doing without the column is better. */
const leastStartingPivot = 1e-5;

/** A basis B of the columns [−I | A] of A x − r = 0, with its explicit inverse and the values that it gives. */
export class Basis {
  /** The basic variables, by position. */
  variables = new Int32Array(0);
  isBasic = new Uint8Array(0);
  values = new Float64Array(0);
  /** B⁻¹, row after row. */
  inverse = new Float64Array(0);
  /** B⁻¹ times the column that was taken up last. */
  column = new Float64Array(0);
  variableCount = 0;

  private size = 0;
  private work = new Float64Array(0);

  /** Starts from the rows' sums, and lets each wanted column take the place of one that is not wanted. */
  start(program: DenseProgram, wanted: Int32Array, count: number): void {
    const size = program.rowCount;
    if (this.variables.length < size) {
      this.variables = new Int32Array(size);
      this.inverse = new Float64Array(size * size);
      this.column = new Float64Array(size);
      this.work = new Float64Array(size);
    }
    this.size = size;
    this.variableCount = 0;
    this.takeNewVariables(program);
    const { variables, isBasic, inverse, column } = this;
    inverse.fill(0, 0, size * size);
    for (let i = 0; i < size; i++) {
      variables[i] = i;
      inverse[i * size + i] = -1;
    }
    for (let w = 0; w < count; w++) if (wanted[w]! < size) isBasic[wanted[w]!] = 1;
    for (let w = 0; w < count; w++) {
      if (isBasic[wanted[w]!] === 1) continue;
      this.takeUp(program, wanted[w]!);
      let position = -1;
      let largest = leastStartingPivot;
      for (let i = 0; i < size; i++) {
        if (isBasic[variables[i]!] === 1 || Math.abs(column[i]!) <= largest) continue;
        largest = Math.abs(column[i]!);
        position = i;
      }
      if (position >= 0) this.exchange(position, wanted[w]!);
    }
    for (let i = 0; i < size; i++) {
      isBasic[variables[i]!] = 1;
      this.values[variables[i]!] = 0;
    }
    this.refineValues(program);
  }

  /** Each starts outside the basis. */
  takeNewVariables({ rowCount, columnCount, lower, upper }: DenseProgram): void {
    const count = rowCount + columnCount;
    if (this.values.length < count) {
      const { values, isBasic } = this;
      this.values = new Float64Array(2 * count);
      this.isBasic = new Uint8Array(2 * count);
      this.values.set(values);
      this.isBasic.set(isBasic);
    }
    const { values, isBasic } = this;
    for (let v = this.variableCount; v < count; v++) {
      values[v] = restingValue(lower[v]!, upper[v]!);
      isBasic[v] = 0;
    }
    this.variableCount = count;
  }

  /** Sets `column` for a variable. */
  takeUp({ matrix }: DenseProgram, variable: number): void {
    const { size, inverse, column } = this;
    if (variable >= size) multiply(inverse, size, size, matrix, (variable - size) * size, column, 0);
    else for (let i = 0; i < size; i++) column[i] = -inverse[i * size + variable]!;
  }

  /** Moves the variable that was taken up, and the basic ones with it. */
  move(variable: number, step: number): void {
    const { size, values, variables, column } = this;
    values[variable]! += step;
    for (let i = 0; i < size; i++) values[variables[i]!]! -= step * column[i]!;
  }

  /** Puts the variable that was taken up in place of the one at `position`. */
  exchange(position: number, variable: number): void {
    const { size, inverse, column } = this;
    const pivotRow = position * size;
    const pivot = column[position]!;
    for (let k = 0; k < size; k++) {
      if (inverse[pivotRow + k] === 0) continue;
      const factor = inverse[pivotRow + k]! / pivot;
      for (let i = 0, cell = k; i < size; i++, cell += size) inverse[cell]! -= factor * column[i]!;
      inverse[pivotRow + k] = factor;
    }
    this.isBasic[this.variables[position]!] = 0;
    this.isBasic[variable] = 1;
    this.variables[position] = variable;
  }

  /** result += factor · (the row of B⁻¹ at `position`) */
  addRow(position: number, factor: number, result: Float64Array): void {
    const { size, inverse } = this;
    if (factor !== 0) for (let k = 0; k < size; k++) result[k]! += factor * inverse[position * size + k]!;
  }

  /** Moves the basic variables so that A x − r = 0 holds, from wherever they are. */
  refineValues({ columnCount, matrix }: DenseProgram): void {
    const { size, values, variables, work, column } = this;
    for (let i = 0; i < size; i++) work[i] = values[i]!;
    for (let j = 0; j < columnCount; j++) {
      const value = values[size + j]!;
      if (value !== 0) for (let i = 0; i < size; i++) work[i]! -= value * matrix[j * size + i]!;
    }
    multiply(this.inverse, size, size, work, 0, column, 0);
    for (let i = 0; i < size; i++) values[variables[i]!]! += column[i]!;
  }
}

function restingValue(lower: number, upper: number): number {
  if (lower > -Infinity) return lower;
  return upper < Infinity ? upper : 0;
}
