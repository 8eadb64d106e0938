import { likenessOrder } from "../shape/likeness.js";
import { type Space, unitCountOf } from "../shape/space.js";

/** Never falls as a point worsens on any axis, so that a box's best corner bounds all that is in it. */
export type Cost = (point: ArrayLike<number>) => number;

/** The unit of least finite cost, if there is one, leaving out `except`. */
export type UnitSearch = (costOf: Cost, except: number) => { unit: number; cost: number } | undefined;

interface Box {
  readonly bestCorner: readonly number[];
  readonly parts: readonly Box[];
  /** Set for a single unit. */
  readonly unit?: number;
}

/** Branch and bound over a tree of boxes, as trying every unit against every other takes quadratic time. */
export function createUnitSearch(space: Space): UnitSearch {
  const { axes, values } = space;
  const order = likenessOrder(space);
  function boxOf(from: number, to: number): Box {
    if (to - from === 1) {
      const unit = order[from]!;
      return { unit, parts: [], bestCorner: axes.map((_, i) => values[unit * axes.length + i]!) };
    }
    const middle = from + ((to - from) >> 1);
    const parts = [boxOf(from, middle), boxOf(middle, to)] as const;
    const bestCorner = axes.map(({ sign }, i) =>
      (sign > 0 ? Math.min : Math.max)(parts[0].bestCorner[i]!, parts[1].bestCorner[i]!),
    );
    return { parts, bestCorner };
  }
  const root = boxOf(0, unitCountOf(space));

  return (costOf, except) => {
    const best = { unit: -1, cost: Infinity };
    function visit({ unit, parts }: Box, bound: number): void {
      if (bound >= best.cost || unit === except) return;
      if (unit !== undefined) {
        best.unit = unit;
        best.cost = bound;
        return;
      }
      const first = costOf(parts[0]!.bestCorner);
      const second = costOf(parts[1]!.bestCorner);
      const nearer = first <= second ? 0 : 1;
      visit(parts[nearer]!, Math.min(first, second));
      visit(parts[1 - nearer]!, Math.max(first, second));
    }
    visit(root, costOf(root.bestCorner));
    return best.unit < 0 ? undefined : best;
  };
}
