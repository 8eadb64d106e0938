import type { Solver } from "@interval-dea/ir";
import { type Envelopment, type Space, type Steps, unitCountOf } from "@interval-dea/models/internal";
import type { Check } from "../../results/result.js";
import { SolverError } from "../solver-error.js";
import { tuning } from "../tuning.js";
import { allCandidates, mostGainful, type Prices } from "./candidates.js";
import { generateColumns, type Solved } from "./column-generation.js";
import { elasticProgram, showsInfeasible } from "./feasibility.js";
import type { Shortlist } from "./pricing.js";
import { rememberPeers } from "./recent-peers.js";

export interface Checked<Result> {
  readonly result: Result;
  readonly check: Check;
}

export interface Strategy {
  readonly fullPrograms?: boolean;
  readonly shortlists?: ReadonlyMap<Space, Shortlist>;
}

/**
 * Runs a model's steps on a backend. It remembers recent peers, as like units have like
 * peers; so among equal optima its choice depends on the calls before, and on nothing else.
 */
export function createStepRunner(solver: Solver, { fullPrograms, shortlists }: Strategy = {}) {
  const recentPeers = new Map<Space, Set<number>>();
  let last: { readonly unit: number; readonly prices: Prices } | undefined;

  function startFor(program: Envelopment): readonly number[] | "all" {
    const { reference } = program;
    if (fullPrograms || unitCountOf(reference) <= tuning.fewUnits || program.knownOptimum !== undefined)
      return "all";
    const candidates = shortlists?.get(reference) ?? allCandidates(reference);
    // The unit has just been found efficient, so those nearest to its supporting plane are its rivals.
    if (program.unit >= 0 && last?.unit === program.unit && program.own === null)
      return [
        ...leastStart(program),
        ...mostGainful(candidates, last.prices, -Infinity, tuning.rivals, () => true),
      ];
    return [...leastStart(program), ...(recentPeers.get(reference) ?? [])];
  }

  function remember({ reference, unit }: Envelopment, solved: Solved): void {
    last = { unit, prices: solved.prices };
    if (!recentPeers.has(reference)) recentPeers.set(reference, new Set());
    rememberPeers(recentPeers.get(reference)!, solved.optimum.peers, tuning.recentPeers);
  }

  async function solve(program: Envelopment, subject: string): Promise<Solved> {
    const [start, shortlist] = [startFor(program), shortlists?.get(program.reference)];
    let outcome = await generateColumns(solver, program, { start, shortlist });
    // Other columns make other programs: very few give rounding less room, and all need no pricing.
    const isLiteral = program.knownOptimum !== undefined;
    const others = isLiteral ? [] : [leastStart(program), ...(start === "all" ? [] : ["all" as const])];
    for (const other of others) {
      if (outcome.status !== "proven")
        outcome = await generateColumns(solver, program, { start: other, shortlist });
    }
    if (outcome.status === "proven") return outcome;
    const remedy = isLiteral
      ? "Use --formulation lp, which gives the same scores."
      : "Look there for a value many orders of magnitude from the rest, or try another --solver.";
    throw new SolverError(
      `The ${solver.name} solver gave no answer for ${subject} that passed the check, however the program was posed: ${outcome.reason}. ${remedy}`,
    );
  }

  /** A claim of infeasibility is proven like any other. Over a few units it may not even be true of all. */
  async function solveIfFeasible(program: Envelopment, subject: string): Promise<Solved | null> {
    const quick = await generateColumns(solver, program, {
      start: startFor(program),
      shortlist: shortlists?.get(program.reference),
      attempts: 1,
    });
    if (quick.status === "proven") return quick;
    const { optimum } = await solve(elasticProgram(program), subject);
    return showsInfeasible(optimum)
      ? null
      : solve({ ...program, start: optimum.peers.map(({ unit }) => unit) }, subject);
  }

  async function run<Result>(steps: Steps<Result>, subject: string): Promise<Checked<Result>> {
    let [residual, gap] = [0, 0];
    let step = steps.next();
    while (!step.done) {
      const { program, mayBeInfeasible } = step.value;
      const solved = await (mayBeInfeasible ? solveIfFeasible : solve)(program, subject);
      if (solved) {
        remember(program, solved);
        residual = Math.max(residual, solved.residual);
        gap = Math.max(gap, solved.gap);
      }
      step = steps.next(solved?.optimum ?? null);
    }
    return { result: step.value, check: { residual, gap: solver.capabilities.duals ? gap : null } };
  }

  return { run, hasBeenPeer: (unit: number) => [...recentPeers.values()].some((peers) => peers.has(unit)) };
}

/** What a program needs to be feasible. Without its own column, any other unit will do for a shortfall. */
function leastStart({ start = [], own, unit }: Envelopment): readonly number[] {
  return own ? start : [...start, unit === 0 ? 1 : 0];
}
