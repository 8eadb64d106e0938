import type { Result } from "@interval-dea/analysis";
import { hull, type Interval, interval } from "@interval-dea/interval";
import type { CornerCase, Peer, Variable } from "@interval-dea/models";
import { ends, type Field, field, type Table, tabulate } from "./table.js";
import { formatNumber, listNames } from "./wording.js";

export type Unit = Result["units"][number];

export interface Aim {
  readonly variable: Variable;
  readonly observed: Interval;
  readonly target: Interval;
  readonly slackSide?: "lower" | "upper" | null;
}

/** What a unit should aim for, and whom it should learn from. */
export interface Plan {
  readonly unit: Unit;
  /** Set for `radial` and `sbm` on intervals, where each unit has two plans. */
  readonly corner: "best" | "worst" | null;
  readonly aims: readonly Aim[];
  readonly peers: readonly Peer[];
}

/** Best first; ties in the order of the file. */
export function byRank<Ranked extends { readonly rank: number }>(units: readonly Ranked[]): Ranked[] {
  return units.toSorted((a, b) => a.rank - b.rank);
}

export function hasPlans({ model }: Pick<Result, "model">): boolean {
  return model === "enhanced" || model === "two-phase" || model === "radial" || model === "sbm";
}

/** Whether each slack is the paper's sl or su. */
export function hasSlackSides({ model }: Result): boolean {
  return model === "enhanced" || model === "two-phase";
}

export function isCrisp({ units }: Result): boolean {
  return units.every(({ values }) => values.every(({ observed }) => observed.lower === observed.upper));
}

/** Gives each unit's plans: none for a model without targets. */
export function planner(result: Result): (unit: Unit) => Plan[] {
  const { variables } = result;
  const isPlain = isCrisp(result);
  const atCorner = (unit: Unit, corner: Plan["corner"], { observed, targets, peers }: CornerCase): Plan => ({
    unit,
    corner,
    peers,
    aims: variables.map((variable, k) => ({
      variable,
      observed: interval(observed[k]!),
      target: interval(targets[k]!),
    })),
  });
  return (unit) => {
    if ("peers" in unit)
      return [
        {
          unit,
          corner: null,
          peers: unit.peers,
          aims: unit.values.map((value, k) => ({ variable: variables[k]!, ...value })),
        },
      ];
    if (!("bestCase" in unit)) return [];
    return isPlain
      ? [atCorner(unit, null, unit.bestCase)]
      : [atCorner(unit, "best", unit.bestCase), atCorner(unit, "worst", unit.worstCase)];
  };
}

function isChanged({ observed, target }: Aim): boolean {
  return observed.lower !== target.lower || observed.upper !== target.upper;
}

export function asksForChange({ aims }: Plan): boolean {
  return aims.some(isChanged);
}

/** The plans that ask for a change, least efficient unit first. Lazy, as most callers want only a few. */
export function* plansToAct(result: Result): Generator<Plan> {
  const plansOf = planner(result);
  for (const unit of byRank<Unit>(result.units).reverse()) yield* plansOf(unit).filter(asksForChange);
}

/** The named unit's plans that ask for a change. */
export function plansOfUnit(result: Result, name: string): Plan[] {
  const units: readonly Unit[] = result.units;
  return units
    .filter((unit) => unit.name === name)
    .flatMap(planner(result))
    .filter(asksForChange);
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

export function planName({ unit, corner }: Plan): string {
  return corner ? `${unit.name}, ${corner} case` : unit.name;
}

function planTitle(plan: Plan): string {
  return `${planName(plan)} (rank ${formatNumber(plan.unit.rank, "count")})`;
}

export function peerSentence({ peers }: Plan): string {
  if (peers.length === 0) return "No peer is needed: its outputs can be had for nothing.";
  return `Learn from ${listNames(
    peers.map(({ unit, weight }) => `${unit} (${formatNumber(weight, "score")})`),
    20,
  )}.`;
}

export function slackOf({ observed, target }: Aim): Interval {
  return hull(Math.abs(target.lower - observed.lower), Math.abs(target.upper - observed.upper));
}

const atEnds =
  (figure: (observed: number, target: number) => number | null) =>
  ({ observed, target }: Aim) => ({
    lower: figure(observed.lower, target.lower),
    upper: figure(observed.upper, target.upper),
  });

export const aimFields: readonly Field<Aim>[] = [
  field("variable", "Variable", "text", ({ variable }) => variable.name),
  field("observed", "Now", "amount", ({ observed }) => observed, ends),
  field("target", "Target", "amount", ({ target }) => target, ends),
  field(
    "change",
    "Change",
    "change",
    atEnds((observed, target) => target - observed),
    ends,
  ),
  field(
    "percent",
    "Percent",
    "percent",
    atEnds((observed, target) =>
      observed === target ? 0 : observed === 0 ? null : (100 * (target - observed)) / Math.abs(observed),
    ),
    ends,
  ),
];

/** Only what must change. */
export function planTable(plan: Plan): Table {
  return tabulate(planTitle(plan), 1, aimFields, plan.aims.filter(isChanged));
}

export function planNotes(result: Result): string[] {
  const peers =
    "A target is a mix of the peers, with the weights in brackets. Variables that need no change are not listed.";
  if (isCrisp(result)) return [peers];
  const corners =
    "In its best case a unit is at the favourable end of each of its ranges, and all others at the unfavourable end; the worst case is the reverse.";
  return [
    peers,
    result.model === "radial" || result.model === "sbm"
      ? corners
      : "For a range, the two changes are those of its lower and its upper end.",
  ];
}
