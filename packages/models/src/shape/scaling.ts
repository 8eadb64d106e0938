import type { Column, Program } from "@interval-dea/ir";
import type { Envelopment } from "./envelopment.js";

/** The variable of the scaled column is `scale` times the variable of the model. */
export interface ScaledColumn extends Column {
  readonly scale: number;
}

/** The scaled program without its λ columns, and a way to make those that are wanted. */
export interface ScaledEnvelopment extends Program {
  readonly columns: readonly ScaledColumn[];
  /** The scaled objective is the model's, divided by this. */
  readonly objectiveScale: number;
  unitColumn(unit: number): ScaledColumn;
}

/**
 * Divides each row by the evaluated unit's own size, then each column by its largest entry. Real files mix
 * 1e-4 with 1e10, and solvers work to absolute tolerances: without both steps they return wrong optima.
 * `keepsScale` may spare a column, given its largest entry.
 */
export function scaleEnvelopment(
  program: Envelopment,
  keepsScale?: (largest: number) => boolean,
): ScaledEnvelopment {
  const { unit, own, reference, rows } = program;
  const scaleOf = (largest: number) => (largest === 0 || keepsScale?.(largest) ? 1 : largest);

  const entries = new Map(
    program.columns.map((column) => [column, { rows: [] as number[], values: [] as number[] }]),
  );
  for (let i = 0; i < rows.length; i++) {
    for (const [column, coefficient] of rows[i]!.terms) {
      if (coefficient === 0) continue;
      entries.get(column)!.rows.push(i);
      entries.get(column)!.values.push(coefficient / rows[i]!.size);
    }
  }
  const scales = program.columns.map((column) =>
    column.binary ? 1 : scaleOf(largestOf(entries.get(column)!.values)),
  );
  // Small costs are raised, so that the solver's tolerance does not swallow them.
  const objectiveScale =
    program.objectiveSize ||
    Math.min(1, scaleOf(largestOf(program.columns.map(({ cost }, c) => cost / scales[c]!))));
  const columns = program.columns.map((column, c): ScaledColumn => {
    const [{ rows, values }, scale] = [entries.get(column)!, scales[c]!];
    const [cost, upper] = [column.cost / scale / objectiveScale, column.binary ? 1 : Infinity];
    return {
      cost,
      lower: 0,
      upper,
      integer: column.binary === true,
      rows,
      coefficients: values.map((value) => value / scale),
      scale,
    };
  });

  const mixRows = [...rows.keys()].filter((i) => rows[i]!.mix !== undefined);
  const mixAxes = mixRows.map((i) => (rows[i]!.mix === "total" ? -1 : (rows[i]!.mix as number)));
  const mixSizes = mixRows.map((i) => rows[i]!.size);
  function unitColumn(j: number): ScaledColumn {
    const point = j === unit && own ? own : undefined;
    const first = j * reference.axes.length;
    let coefficients = mixSizes.slice();
    for (let entry = 0; entry < coefficients.length; entry++) {
      const axis = mixAxes[entry]!;
      coefficients[entry] =
        (axis < 0 ? 1 : point ? point[axis]! : reference.values[first + axis]!) / mixSizes[entry]!;
    }
    const scale = scaleOf(largestOf(coefficients));
    for (let entry = 0; entry < coefficients.length; entry++) coefficients[entry]! /= scale;
    let used = mixRows;
    if (coefficients.includes(0)) {
      used = mixRows.filter((_, entry) => coefficients[entry] !== 0);
      coefficients = coefficients.filter((value) => value !== 0);
    }
    return { cost: 0, lower: 0, upper: Infinity, integer: false, rows: used, coefficients, scale };
  }

  return {
    sense: program.sense,
    rows: rows.map(({ lower, upper, size }) => ({ lower: lower / size, upper: upper / size })),
    columns,
    objectiveScale,
    unitColumn,
  };
}

function largestOf(values: readonly number[]): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]!));
  return largest;
}
