import type { ReturnsToScale } from "../options/model-options.js";
import type { Space } from "./space.js";

/** A non-negative variable of the model's own, such as a slack. */
export interface OwnColumn {
  readonly name: string;
  readonly cost: number;
  readonly binary?: boolean;
}

export type Term = readonly [column: OwnColumn, coefficient: number];

/** lower ≤ (the mix's part) + Σ terms ≤ upper */
export interface Constraint {
  readonly name: string;
  /** An axis i stands for Σ_j λ_j · (coordinate i of unit j), and `total` for Σ_j λ_j. */
  readonly mix?: number | "total";
  /** Whose λ those are, in a program of several blocks. Default: the first's. */
  readonly block?: number;
  /** A block whose mix, on the same axis, is taken away. */
  readonly lessBlock?: number;
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
  /** The positive magnitude that this row has for the unit under evaluation. Scaling divides by it. */
  readonly size: number;
}

/** Who is evaluated, and against whom. */
export interface Contest {
  /** Its position in `reference`, or −1 if it is not among them. */
  readonly unit: number;
  readonly reference: Space;
  /** The coordinates of the unit's own λ column, in place of its point in `reference`. Null leaves it out. */
  readonly own: readonly number[] | null;
  readonly rts: ReturnsToScale;
}

/** The shape of every model: a few rows, a few columns of its own, and a λ ≥ 0 for each reference unit. */
export interface Envelopment extends Contest {
  readonly sense: "min" | "max";
  readonly columns: readonly OwnColumn[];
  readonly rows: readonly Constraint[];
  /** The names of its blocks, if each reference unit has a λ in each of several. */
  readonly blocks?: readonly string[];
  /** Units known to hold a feasible mix, where the unit's own column does not. */
  readonly start?: readonly number[];
  /** For an optimum that is a small remainder of large terms: the size against which its error is judged. */
  readonly objectiveSize?: number;
  /** For a program with binaries, which has no duals: the optimum that its solution must reach. */
  readonly knownOptimum?: number;
}

export function blockCountOf({ blocks }: Envelopment): number {
  return blocks === undefined ? 1 : blocks.length;
}

export interface Share {
  readonly unit: number;
  readonly weight: number;
  /** Set in a program of several blocks. */
  readonly block?: number;
}

/** A checked optimal solution, in the data's own units. */
export interface Optimum {
  readonly objective: number;
  /** One for each of the program's own columns. */
  readonly values: readonly number[];
  /** One for each row: the objective's rate of change with its bound. None for a program with binaries. */
  readonly duals: readonly number[];
  /** The units with λ > 0. */
  readonly peers: readonly Share[];
}

/** A computation that hands out programs and is handed back their solutions, so it needs no solver. */
export type Steps<Result> = Generator<
  { readonly program: Envelopment; readonly allows: "nothing" | "infeasibility" | "failure" },
  Result,
  Optimum | null
>;

export function* solve(program: Envelopment): Steps<Optimum> {
  return (yield { program, allows: "nothing" })!;
}

export function* solveIfFeasible(program: Envelopment): Steps<Optimum | null> {
  return yield { program, allows: "infeasibility" };
}

/** Null if no answer can be proven, for a model that has another way. */
export function* solveIfPossible(program: Envelopment): Steps<Optimum | null> {
  return yield { program, allows: "failure" };
}

/** For a result that needs no program. */
export function* given<Result>(result: Result): Steps<Result> {
  yield* [];
  return result;
}

export const equalTo = (value: number) => ({ lower: value, upper: value });
export const atMost = (value: number) => ({ lower: -Infinity, upper: value });
export const atLeast = (value: number) => ({ lower: value, upper: Infinity });
export const noWorseThan = (value: number, sign: 1 | -1) => (sign > 0 ? atMost(value) : atLeast(value));

/** The row on Σλ, if there is one. In a Charnes–Cooper program Σλ is compared with its factor t, not with 1. */
export function returnsToScale(rts: ReturnsToScale, t?: OwnColumn): Constraint[] {
  if (rts === "crs") return [];
  const bound = t ? 0 : 1;
  const lower = rts === "nirs" ? -Infinity : bound;
  const upper = rts === "ndrs" ? Infinity : bound;
  return [{ name: rts, mix: "total", terms: t ? [[t, -1]] : [], lower, upper, size: 1 }];
}

/** Σ_j λ_j · (unit j) */
export function mixOf(
  { unit, reference: { axes, values }, own }: Omit<Contest, "rts">,
  peers: readonly Share[],
): number[] {
  return axes.map((_, i) => {
    let sum = 0;
    for (const peer of peers)
      sum += peer.weight * (peer.unit === unit && own ? own[i]! : values[peer.unit * axes.length + i]!);
    return sum;
  });
}
