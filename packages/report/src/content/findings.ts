import type { Comparison, Correlation, Result, Robustness } from "@interval-dea/analysis";
import { width } from "@interval-dea/interval";
import type { EfficiencyClass } from "@interval-dea/models";
import { byRank, isCrisp, plansToAct, type Unit } from "./plans.js";
import { countOf, formatNumber, formatValue, listNames } from "./wording.js";

const namesOf = (units: readonly Unit[]) => listNames(units.map(({ name }) => name));
const verb = (units: readonly Unit[], one: string, many: string) => (units.length === 1 ? one : many);

/** What a result says, in a few plain sentences. */
export function findings(result: Result): string[] {
  switch (result.model) {
    case "enhanced":
    case "two-phase": {
      const efficient = result.units.filter((unit) => unit.efficient).length;
      return [efficientCount(efficient, result), ...extremes(result), ...mostUsedPeer(result)];
    }
    case "radial":
    case "sbm": {
      const always = result.units.filter(({ efficiencyClass }) => efficiencyClass === "always").length;
      return [
        ...(isCrisp(result) ? [efficientCount(always, result)] : classes(result.units)),
        ...extremes(result),
        ...mostUsedPeer(result),
      ];
    }
    case "double-frontier":
      return [
        `${countOf(result.units.length, "unit")} are measured against both the best and the worst practice.`,
        ...extremes(result),
      ];
    case "comparison":
      return agreement(result);
    case "robustness":
      return [...classes(result.units), ...uncertainty(result)];
  }
}

function efficientCount(count: number, { units }: Result): string {
  return `${formatNumber(count, "count")} of ${countOf(units.length, "unit")} ${count === 1 ? "is" : "are"} efficient.`;
}

function extremes({ units }: Result): string[] {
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
export function peerUse(result: Result): { peer: string; units: number; weight: number }[] {
  const uses = new Map<string, { peer: string; units: number; weight: number; last?: Unit }>();
  for (const { unit, peers } of plansToAct(result)) {
    for (const { unit: peer, weight } of peers) {
      const use = uses.get(peer) ?? { peer, units: 0, weight: 0 };
      if (use.last !== unit)
        uses.set(peer, { peer, units: use.units + 1, weight: use.weight + weight, last: unit });
    }
  }
  return [...uses.values()].sort((a, b) => b.units - a.units || b.weight - a.weight);
}

function mostUsedPeer(result: Result): string[] {
  const uses = peerUse(result);
  const most = uses.filter(({ units }) => units === uses[0]!.units).map(({ peer }) => peer);
  if (most.length === 0 || uses[0]!.units < 2) return [];
  return [
    `${listNames(most)} ${most.length === 1 ? "is the most used example" : "are the most used examples"}: ${countOf(uses[0]!.units, "unit")} can learn from ${most.length === 1 ? "it" : "each"}.`,
  ];
}

function classes(units: readonly (Unit & { readonly efficiencyClass: EfficiencyClass })[]): string[] {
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

function uncertainty({ worthMeasuring: [best, ...others], units }: Robustness): string[] {
  const spread = ({ sampled }: Robustness["units"][number]) => (sampled ? width(sampled.rankRange) : 0);
  const loosest = units.reduce((a, b) => (spread(b) > spread(a) ? b : a));
  return [
    ...(spread(loosest) > 0
      ? [
          `The least certain rank is that of ${loosest.name}: ${formatValue(loosest.sampled!.rankRange, "count")} in nine draws out of ten.`,
        ]
      : []),
    ...(best && best.share > 0 && others.length > 0
      ? [
          `${best.variable} is the variable most worth measuring better: knowing it would narrow the bounds by ${formatNumber(best.share, "share")}.`,
        ]
      : []),
  ];
}

/** `known` are the pairs that have a coefficient, closest first. */
function closeness(known: readonly Correlation[], pairCount: number): string[] {
  const describe = ({ first, second, spearman }: Correlation) =>
    `${first} and ${second} (Spearman ${formatNumber(spearman!, "score")})`;
  const [closest, furthest] = [known[0], known.at(-1)];
  if (!closest || !furthest) return [];
  if (furthest.spearman === 1 && known.length === pairCount) return ["The models agree on the whole order."];
  if (closest.spearman === furthest.spearman)
    return [
      `The correlation of the rankings is ${formatNumber(closest.spearman!, "score")} (Spearman)${known.length < pairCount ? " wherever there is one" : ""}.`,
    ];
  return [
    `The rankings closest to each other are ${describe(closest)}; the furthest apart are ${describe(furthest)}.`,
  ];
}

function agreement({ models, correlations, units }: Comparison): string[] {
  const known = correlations
    .filter(({ spearman }) => spearman !== null)
    .sort((a, b) => b.spearman! - a.spearman!);
  const span = ({ scores }: Comparison["units"][number]) => ({
    lower: Math.min(...scores.map(({ rank }) => rank)),
    upper: Math.max(...scores.map(({ rank }) => rank)),
  });
  const firsts = units.filter((unit) => span(unit).upper === 1);
  const disputed = units.reduce((a, b) => (width(span(b)) > width(span(a)) ? b : a));
  return [
    `${countOf(units.length, "unit")} are ranked by ${listNames(models.map(({ model, rts }) => `${model} (${rts})`))}.`,
    firsts.length === 0
      ? "No unit is first in every model."
      : `${namesOf(firsts)} ${verb(firsts, "is", "are")} first in every model.`,
    ...closeness(known, correlations.length),
    ...(span(disputed).upper > span(disputed).lower
      ? [
          `The models differ most on ${disputed.name}, with ranks from ${formatValue(span(disputed), "count")}.`,
        ]
      : []),
  ];
}
