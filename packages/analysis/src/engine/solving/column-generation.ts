import type { KeptProgram, Solver } from "@interval-dea/ir";
import {
  type Envelopment,
  type Optimum,
  type ScaledColumn,
  type Share,
  scaleEnvelopment,
  unitCountOf,
} from "@interval-dea/models/internal";
import type { Prices } from "./candidates.js";
import { price, pricesOf, type Shortlist } from "./pricing.js";
import { type Doubt, type Proof, prove, verify } from "./proof.js";

export interface Solved {
  readonly status: "proven";
  readonly optimum: Optimum;
  readonly residual: number;
  readonly gap: number;
  /** The λ columns that the program ended with, and its last prices: a good start for a like program. */
  readonly units: readonly number[];
  readonly prices: Prices;
}

export interface Plan {
  /** The reference units to start from, or `all` for the whole program at once. */
  readonly start: readonly number[] | "all";
  /** How many ways to pose each program before giving up. Default: all that there are. */
  readonly attempts?: number;
  readonly shortlist?: Shortlist;
  /** Ends the search early, with a solution that is feasible but perhaps not optimal. */
  isEnough?(objective: number): boolean;
}

/**
 * Solves a program over a few reference units, adds those that its duals show would improve it, and repeats.
 * It ends when the duals hold for every unit, which proves the optimum over the whole reference set.
 */
export async function generateColumns(
  solver: Solver,
  program: Envelopment,
  { start, attempts, shortlist, isEnough }: Plan,
): Promise<Solved | Doubt> {
  const { reference, unit, own } = program;
  const scaled = scaleEnvelopment(program);
  const included = new Set([unit, ...(start === "all" ? Array(unitCountOf(reference)).keys() : start)]);
  if (own === null) included.delete(unit);
  const columns = [...scaled.columns, ...Array.from(included, scaled.unitColumn)];
  const restricted = { sense: scaled.sense, rows: scaled.rows, columns };
  const knownOptimum =
    program.knownOptimum === undefined ? undefined : program.knownOptimum / scaled.objectiveScale;
  const { duals, keptPrograms } = solver.capabilities;
  const kept: KeptProgram | undefined =
    start !== "all" && duals && keptPrograms
      ? solver.keep?.({ ...restricted, columns: [...columns] })
      : undefined;
  try {
    for (;;) {
      let outcome = kept && verify(restricted, await kept.solve());
      if (outcome?.status !== "proven")
        outcome = await prove(solver, { ...restricted, columns: [...columns] }, knownOptimum, attempts);
      if (outcome.status !== "proven") return outcome;
      const prices = pricesOf(program, outcome.duals);
      const isDone = start === "all" || isEnough?.(outcome.objective * scaled.objectiveScale);
      const { entering, gap } = isDone
        ? { entering: [], gap: 0 }
        : price(program, prices, included, shortlist);
      if (entering.length === 0) {
        const units = [...included];
        const optimum = readOptimum(program, outcome, columns, units, scaled.objectiveScale);
        return {
          status: "proven",
          optimum,
          residual: outcome.residual,
          gap: Math.max(gap, outcome.gap),
          units,
          prices,
        };
      }
      const added = entering.map(scaled.unitColumn);
      for (const j of entering) included.add(j);
      columns.push(...added);
      kept?.addColumns(added);
    }
  } finally {
    kept?.dispose();
  }
}

function readOptimum(
  { rows }: Envelopment,
  { objective, values, duals }: Proof,
  columns: readonly ScaledColumn[],
  units: readonly number[],
  objectiveScale: number,
): Optimum {
  const ownCount = columns.length - units.length;
  const unscaled = (c: number) => Math.max(0, values[c]!) / columns[c]!.scale;
  const used = [...units.keys()].map((position) => ownCount + position).filter((c) => values[c]! > 0);
  const rowSizes: number[] = [];
  for (const c of used) {
    for (const [entry, row] of columns[c]!.rows.entries())
      rowSizes[row] = (rowSizes[row] ?? 0) + Math.abs(columns[c]!.coefficients[entry]! * values[c]!);
  }
  // A tiny λ on a huge unit matters, so a peer is dropped by what it adds to the rows, never by its weight.
  const contributes = (c: number) =>
    columns[c]!.rows.some(
      (row, entry) =>
        Math.abs(columns[c]!.coefficients[entry]! * values[c]!) > Math.max(1e-10 * rowSizes[row]!, 1e-14),
    );
  const peers = used
    .filter(contributes)
    .map((c): Share => ({ unit: units[c - ownCount]!, weight: unscaled(c) }));
  return {
    objective: objective * objectiveScale,
    values: Array.from({ length: ownCount }, (_, c) => unscaled(c)),
    duals: duals.map((dual, i) => (dual * objectiveScale) / rows[i]!.size),
    peers,
  };
}
