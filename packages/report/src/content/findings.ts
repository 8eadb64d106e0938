import type { Result } from "@interval-dea/analysis";
import type { EfficiencyClass } from "@interval-dea/models";
import type { Plans } from "./plans.js";
import { byRank, type Unit } from "./units.js";
import { countOf, formatNumber, listNames } from "./wording.js";

export const namesOf = (units: readonly Unit[]) => listNames(units.map(({ name }) => name));
export const verb = (units: readonly unknown[], one: string, many: string) =>
  units.length === 1 ? one : many;

export function efficientCount(count: number, { units }: Result): string {
  return `${formatNumber(count, "count")} of ${countOf(units.length, "unit")} ${count === 1 ? "is" : "are"} efficient.`;
}

export function extremes({ units }: Result): string[] {
  const ranked = byRank<Unit>(units);
  const [first, last] = [
    ranked.filter(({ rank }) => rank === 1),
    ranked.filter(({ rank }) => rank === ranked.at(-1)!.rank),
  ];
  if (first.length === units.length) return ["All share the first rank."];
  return [
    `${namesOf(first)} ${verb(first, "ranks first", "share the first rank")}.`,
    `${namesOf(last)} ${verb(last, "ranks last", "share the last rank")}.`,
  ];
}

/** For each peer, the other units that learn from it and the sum of its weights; most used first. */
export function peerUse(plans: Plans): { peer: string; units: number; weight: number }[] {
  const uses = new Map<string, { peer: string; units: number; weight: number; last?: Unit }>();
  for (const { unit, peers } of plans.toAct()) {
    for (const { unit: peer, weight } of peers) {
      const use = uses.get(peer) ?? { peer, units: 0, weight: 0 };
      if (use.last !== unit)
        uses.set(peer, { peer, units: use.units + 1, weight: use.weight + weight, last: unit });
    }
  }
  return [...uses.values()].sort((a, b) => b.units - a.units || b.weight - a.weight);
}

export function mostUsedPeer(plans: Plans): string[] {
  const uses = peerUse(plans);
  const most = uses.filter(({ units }) => units === uses[0]!.units).map(({ peer }) => peer);
  if (most.length === 0 || uses[0]!.units < 2) return [];
  return [
    `${listNames(most)} ${most.length === 1 ? "is the most used example" : "are the most used examples"}: ${countOf(uses[0]!.units, "unit")} can learn from ${most.length === 1 ? "it" : "each"}.`,
  ];
}

export function classes(units: readonly (Unit & { readonly efficiencyClass: EfficiencyClass })[]): string[] {
  const ranked = byRank(units);
  const [always, possibly, never] = ["always", "possibly", "never"].map((name) =>
    ranked.filter(({ efficiencyClass }) => efficiencyClass === name),
  ) as [Unit[], Unit[], Unit[]];
  const are = (group: readonly Unit[]) => `${countOf(group.length, "unit")} ${verb(group, "is", "are")}`;
  return [
    always.length === 0
      ? "No unit is efficient for certain."
      : `${are(always)} efficient whatever the true values are: ${namesOf(always)}.`,
    never.length === 0
      ? "No unit is inefficient for certain."
      : `${are(never)} never efficient: ${namesOf(never)}.`,
    possibly.length === 0
      ? "No verdict hangs on the uncertainty."
      : `For ${countOf(possibly.length, "unit")} the verdict hangs on where the true values lie: ${namesOf(possibly)}.`,
  ];
}
