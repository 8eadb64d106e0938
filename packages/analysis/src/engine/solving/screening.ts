import type { Solver } from "@interval-dea/ir";
import { dominance, type Space } from "@interval-dea/models/internal";
import { tuning } from "../tuning.js";
import { someCandidates } from "./candidates.js";
import { generateColumns } from "./column-generation.js";
import type { Shortlist } from "./pricing.js";
import { rememberPeers } from "./recent-peers.js";

/**
 * Those of the given units that no mix of reference units was found to beat: a superset of their part of the
 * frontier. Each unit that goes is beaten in plain arithmetic, so a solver's fault can only keep too many.
 */
export async function screen(
  solver: Solver,
  space: Space,
  units: Int32Array,
  afterUnit?: () => Promise<void> | undefined,
): Promise<number[]> {
  const { program, mixOf, beats } = dominance(space);
  const kept: number[] = [];
  const mixes: (readonly number[])[] = [];
  const [recent, known, served] = [new Set<number>(), new Set<number>(), new Set<number>()];
  let shortlist: Shortlist | undefined;
  for (const [position, unit] of units.entries()) {
    await afterUnit?.();
    // Where most units are efficient, screening costs more than it saves.
    if (position >= 200 && kept.length > 0.6 * position) return [...kept, ...units.subarray(position)];
    if (mixes.findLast((mix) => beats(mix, unit))) continue;
    // A unit that has served as a peer is all but sure to be on the frontier.
    const posed = served.has(unit) ? null : program(unit);
    const outcome =
      posed &&
      (await generateColumns(solver, posed, {
        start: [...recent],
        shortlist,
        attempts: 1,
        isEnough: (margin) => margin > 1e-6,
      }));
    if (outcome?.status !== "proven") {
      kept.push(unit);
      continue;
    }
    const { peers } = outcome.optimum;
    for (const peer of peers) served.add(peer.unit);
    mixes.push(mixOf(peers));
    if (!beats(mixes.at(-1)!, unit)) kept.push(unit);
    rememberPeers(recent, peers, tuning.recentScreeningPeers);
    for (const j of outcome.units) if (j !== unit) known.add(j);
    if (known.size > 1.1 * (shortlist?.units.length ?? 0))
      shortlist = { ...someCandidates(space, [...known]), holdsFrontier: false };
  }
  return kept;
}
