import type { Column, Program } from "../program.js";
import type { Capabilities } from "../solver.js";

export interface ConformanceCase {
  readonly name: string;
  readonly needs?: keyof Capabilities;
  readonly program: Program;
  readonly expected:
    | "infeasible"
    | "unbounded"
    | { readonly objective: number; readonly duals?: readonly number[] };
}

type DenseRow = readonly [lower: number, coefficients: readonly number[], upper: number];

/** A program from dense rows. Columns are non-negative unless `changes` says otherwise. */
function dense(
  sense: Program["sense"],
  costs: readonly number[],
  rows: readonly DenseRow[],
  changes: readonly Partial<Column>[] = [],
): Program {
  return {
    sense,
    rows: rows.map(([lower, , upper]) => ({ lower, upper })),
    columns: costs.map((cost, j) => {
      const used = [...rows.keys()].filter((i) => rows[i]![1][j] !== 0);
      return {
        cost,
        lower: 0,
        upper: Infinity,
        rows: used,
        coefficients: used.map((i) => rows[i]![1][j]!),
        ...changes[j],
      };
    }),
  };
}

const open = Infinity;
const whole = { integer: true };

/** Its optimum is 13, at (3, 2); with the first column alone it is 12. */
export const maximisation = dense(
  "max",
  [3, 2],
  [
    [-open, [1, 1], 5],
    [-open, [2, 1], 8],
    [-open, [0, 1], 9],
  ],
);
const minimisation = dense(
  "min",
  [4, 5],
  [
    [7, [2, 1], open],
    [8, [1, 2], open],
  ],
);
const mixedRows: DenseRow[] = [
  [6, [1, 1, 1], 6],
  [-open, [1, 0, 0], 2],
  [1, [0, 0, 1], open],
];

export const cases: readonly ConformanceCase[] = [
  { name: "maximises", program: maximisation, expected: { objective: 13 } },
  { name: "minimises", program: minimisation, expected: { objective: 23 } },
  { name: "equality rows", program: dense("min", [1, 2, 4], mixedRows), expected: { objective: 12 } },
  {
    name: "an optimum at zero",
    program: dense("min", [1, 1], [[-open, [1, 1], 4]]),
    expected: { objective: 0 },
  },
  {
    name: "infeasible rows",
    program: dense(
      "min",
      [1, 1],
      [
        [3, [1, 1], open],
        [-open, [1, 1], 2],
      ],
    ),
    expected: "infeasible",
  },
  {
    name: "infeasible bounds",
    program: dense("max", [1], [[3, [1], open]], [{ upper: 2 }]),
    expected: "infeasible",
  },
  {
    name: "an empty row that cannot hold",
    program: dense("min", [1], [[1, [0], open]]),
    expected: "infeasible",
  },
  { name: "unbounded above", program: dense("max", [1, 1], [[-open, [1, -1], 1]]), expected: "unbounded" },
  {
    name: "unbounded below",
    program: dense("min", [1], [[-open, [1], 1]], [{ lower: -open }]),
    expected: "unbounded",
  },
  {
    name: "a degenerate vertex",
    program: dense(
      "max",
      [2, 1],
      [
        [-open, [1, 1], 2],
        [-open, [1, 0], 1],
        [-open, [3, 1], 4],
        [-open, [1, -1], 0],
        [-open, [2, 2], 4],
      ],
    ),
    expected: { objective: 3 },
  },
  {
    name: "free variables",
    program: dense(
      "min",
      [1, 2],
      [
        [-5, [1, 1], open],
        [-open, [1, -1], 1],
      ],
      [{ lower: -open }, { lower: -open }],
    ),
    expected: { objective: -8 },
  },
  {
    name: "bounded and fixed variables",
    program: dense(
      "max",
      [2, -1, 1, 1],
      [[-open, [1, 1, 1, 1], 20]],
      [
        { lower: 1, upper: 4 },
        { lower: -3, upper: 5 },
        { lower: 2, upper: 2 },
        { lower: -open, upper: -1 },
      ],
    ),
    expected: { objective: 12 },
  },
  {
    name: "ranged rows",
    program: dense(
      "max",
      [1, -1],
      [
        [2, [1, 0], 5],
        [3, [0, 2], 7],
      ],
    ),
    expected: { objective: 3.5 },
  },
  {
    name: "a free row and a column in no row",
    program: dense(
      "max",
      [1, 1],
      [
        [-open, [1, 0], open],
        [-open, [1, 0], 2],
      ],
      [{}, { upper: 3 }],
    ),
    expected: { objective: 5 },
  },
  { name: "no rows", program: dense("max", [1, -1], [], [{ upper: 3 }]), expected: { objective: 3 } },
  { name: "no columns", program: dense("min", [], [[-open, [], 1]]), expected: { objective: 0 } },
  {
    name: "no columns for a row that needs one",
    program: dense("min", [], [[1, [], 1]]),
    expected: "infeasible",
  },
  {
    name: "names that repeat or mean something to JavaScript",
    program: dense(
      "max",
      [1, 2, 3],
      [[-open, [1, 1, 1], 4]],
      [
        { name: "__proto__", upper: 1 },
        { name: "result", upper: 1 },
        { name: "result", upper: 1 },
      ],
    ),
    expected: { objective: 6 },
  },
  {
    name: "small values are not rounded away",
    program: dense("max", [3e6], [[-open, [3e6], 1]]),
    expected: { objective: 1 },
  },
  {
    name: "integers",
    needs: "integers",
    program: dense(
      "max",
      [5, 4],
      [
        [-open, [3, 2], 10.5],
        [-open, [1, 2], 6.5],
      ],
      [whole, whole],
    ),
    expected: { objective: 18 },
  },
  {
    name: "a binary switch among continuous variables",
    needs: "integers",
    program: dense(
      "max",
      [3, 2, 0],
      [
        [-open, [1, 0, -10], 0],
        [-open, [0, 1, 10], 10],
      ],
      [{ upper: 4 }, { upper: 5 }, { ...whole, upper: 1 }],
    ),
    expected: { objective: 12 },
  },
  {
    name: "a negative integer",
    needs: "integers",
    program: dense("min", [1], [[-5, [2], open]], [{ ...whole, lower: -9 }]),
    expected: { objective: -2 },
  },
  {
    name: "no whole number fits",
    needs: "integers",
    program: dense("min", [1], [[1, [4], 3]], [whole]),
    expected: "infeasible",
  },
  {
    name: "dual signs for max",
    needs: "duals",
    program: maximisation,
    expected: { objective: 13, duals: [1, 1, 0] },
  },
  {
    name: "dual signs for min",
    needs: "duals",
    program: minimisation,
    expected: { objective: 23, duals: [1, 2] },
  },
  {
    name: "dual signs of =, ≤ and ≥ rows for min",
    needs: "duals",
    program: dense("min", [1, 2, 4], mixedRows),
    expected: { objective: 12, duals: [2, -1, 2] },
  },
  {
    name: "dual signs of =, ≤ and ≥ rows for max",
    needs: "duals",
    program: dense("max", [4, 2, 1], mixedRows),
    expected: { objective: 15, duals: [2, 2, -1] },
  },
];
