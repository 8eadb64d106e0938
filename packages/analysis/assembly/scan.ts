// AssemblyScript: the scan of `src/engine/pricing/plain-scan.ts` in SIMD, which also skips leaves whose box cannot gain.
// Sums are taken in the same order as there, so both find the same units.

/** How many units a leaf has, and how many boxes a group. */
const span: usize = 16;
const rowBytes: usize = 8 * span;

/** The sums of one leaf, and of one group of boxes. */
const gains: usize = 1024;
const bounds: usize = gains + rowBytes;

/** Stores 16 sums of price × coordinate, and says whether any is above the floor. In a box, a gain takes the upper end. */
function weigh(prices: usize, width: usize, cells: usize, isBox: bool, floor: f64, sums: usize): bool {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  let g = a;
  let h = a;
  for (let axis: usize = 0; axis < width; axis++) {
    const value = load<f64>(prices + 8 * axis);
    if (value === 0) continue;
    const price = f64x2.splat(value);
    const row = cells + rowBytes * (isBox ? 2 * axis + usize(value > 0) : axis);
    a = f64x2.add(a, f64x2.mul(price, v128.load(row)));
    b = f64x2.add(b, f64x2.mul(price, v128.load(row, 16)));
    c = f64x2.add(c, f64x2.mul(price, v128.load(row, 32)));
    d = f64x2.add(d, f64x2.mul(price, v128.load(row, 48)));
    e = f64x2.add(e, f64x2.mul(price, v128.load(row, 64)));
    f = f64x2.add(f, f64x2.mul(price, v128.load(row, 80)));
    g = f64x2.add(g, f64x2.mul(price, v128.load(row, 96)));
    h = f64x2.add(h, f64x2.mul(price, v128.load(row, 112)));
  }
  const first = f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d));
  const second = f64x2.pmax(f64x2.pmax(e, f), f64x2.pmax(g, h));
  if (!v128.any_true(f64x2.gt(f64x2.pmax(first, second), f64x2.splat(floor)))) return false;
  v128.store(sums, a);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
  v128.store(sums, e, 64);
  v128.store(sums, f, 80);
  v128.store(sums, g, 96);
  v128.store(sums, h, 112);
  return true;
}

/** Writes the greatest sums above the floor, `most` at most, each with its position. Gives their number. */
export function scan(
  prices: usize,
  width: usize,
  points: usize,
  boxes: usize,
  count: usize,
  least: f64,
  most: usize,
  found: usize,
): usize {
  let floor = least;
  let size: usize = 0;
  for (let group: usize = 0; group * span * span < count; group++) {
    if (!weigh(prices, width, boxes + 2 * group * width * rowBytes, true, floor, bounds)) continue;
    for (let box: usize = 0; box < span; box++) {
      const leaf = group * span + box;
      if (leaf * span >= count || load<f64>(bounds + 8 * box) <= floor) continue;
      if (!weigh(prices, width, points + leaf * width * rowBytes, false, floor, gains)) continue;
      for (let lane: usize = 0; lane < span && leaf * span + lane < count; lane++) {
        const gain = load<f64>(gains + 8 * lane);
        if (!(gain > floor)) continue;
        if (size < most) size++;
        let place = found + 16 * (size - 1);
        for (; place > found && load<f64>(place - 16) < gain; place -= 16)
          v128.store(place, v128.load(place - 16));
        store<f64>(place, gain);
        store<f64>(place, f64(leaf * span + lane), 8);
        if (size === most) floor = load<f64>(found + 16 * (size - 1));
      }
    }
  }
  return size;
}
