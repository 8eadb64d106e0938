import { type Space, unitCountOf } from "@interval-dea/models/internal";

/** Reference units with their coordinates laid end to end, for pricing. */
export interface Candidates {
  readonly units: ArrayLike<number>;
  readonly points: Float64Array;
}

const everyUnit = new WeakMap<Space, Candidates>();

export function allCandidates(space: Space): Candidates {
  if (!everyUnit.has(space)) {
    everyUnit.set(space, {
      units: Int32Array.from(Array(unitCountOf(space)).keys()),
      points: space.values,
    });
  }
  return everyUnit.get(space)!;
}

export function someCandidates(
  { axes: { length: dimension }, values }: Space,
  units: ArrayLike<number>,
): Candidates {
  const points = new Float64Array(units.length * dimension);
  for (let cell = 0; cell < points.length; cell++) {
    points[cell] = values[units[Math.floor(cell / dimension)]! * dimension + (cell % dimension)]!;
  }
  return { units, points };
}

/** A unit's gain is prices · point + constant. */
export interface Prices {
  readonly prices: Float64Array;
  readonly constant: number;
}

let gainBuffer = new Float64Array(0);

/** The `count` units, at most, with the greatest gain above `floor`, among those that `accept` passes. */
export function mostGainful(
  { units, points }: Candidates,
  { prices, constant }: Prices,
  floor: number,
  count: number,
  accept: (unit: number, gain: number) => boolean,
): number[] {
  if (gainBuffer.length < units.length) gainBuffer = new Float64Array(units.length);
  const products = multiply(points, prices, units.length, gainBuffer);
  const best: number[] = [];
  for (let next = nextAbove(products, 0, units.length, floor - constant); next < units.length; ) {
    if (accept(units[next]!, products[next]! + constant)) {
      let place = Math.min(best.length, count - 1);
      for (; place > 0 && products[best[place - 1]!]! < products[next]!; place--)
        best[place] = best[place - 1]!;
      best[place] = next;
    }
    next = nextAbove(
      products,
      next + 1,
      units.length,
      best.length < count ? floor - constant : products[best[count - 1]!]!,
    );
  }
  return best.map((position) => units[position]!);
}

function nextAbove(values: Float64Array, from: number, to: number, threshold: number): number {
  let position = from;
  while (position < to && values[position]! <= threshold) position++;
  return position;
}

/** The hottest loop of a large run. Four sums at a time make it twice as fast as one. */
function multiply(
  points: Float64Array,
  prices: Float64Array,
  count: number,
  products: Float64Array,
): Float64Array {
  const dimension = prices.length;
  let position = 0;
  for (; position + 4 <= count; position += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0, cell = position * dimension; i < dimension; i++, cell++) {
      const price = prices[i]!;
      a += price * points[cell]!;
      b += price * points[cell + dimension]!;
      c += price * points[cell + 2 * dimension]!;
      d += price * points[cell + 3 * dimension]!;
    }
    products[position] = a;
    products[position + 1] = b;
    products[position + 2] = c;
    products[position + 3] = d;
  }
  for (; position < count; position++) {
    let sum = 0;
    for (let i = 0; i < dimension; i++) sum += prices[i]! * points[position * dimension + i]!;
    products[position] = sum;
  }
  return products;
}
