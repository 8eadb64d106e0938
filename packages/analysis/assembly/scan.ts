// AssemblyScript: the scan of `src/engine/pricing/plain-scan.ts` in SIMD. It first weighs a leaf's coarse copy, four
// times as fast, and skips the leaf if that proves that none can gain. Sums are taken in the same order as there, so both
// find the same units.

/** How many units a leaf has, and the bytes of one of its axes. */
const span: usize = 16;
const rowBytes: usize = 8 * span;

/** Where one leaf's sums stand, and the prices as whole numbers. */
const gains: usize = 1024;
const coarsePrices: usize = gains + rowBytes;

/** With prices that add up to no more, a coarse sum fits 31 bits. */
const priceBudget: f64 = 32_000;

/** A sum is at most `coarseBase` + `coarseUnit` × the coarse one. */
let coarseBase: f64 = 0;
let coarseUnit: f64 = 0;

/** A coarse coordinate q stands for least + q × step, to within half a step. Each axis has those two in `ranges`. */
function coarsen(prices: usize, width: usize, ranges: usize): void {
  let base: f64 = 0;
  let reach: f64 = 0;
  let size: f64 = 0;
  for (let axis: usize = 0; axis < width; axis++) {
    const price = load<f64>(prices + 8 * axis);
    base += price * load<f64>(ranges + 16 * axis);
    size += abs(price * load<f64>(ranges + 16 * axis));
    reach += abs(price * load<f64>(ranges + 16 * axis, 8));
  }
  coarseUnit = max(reach / priceBudget, 1e-300);
  for (let axis: usize = 0; axis < width; axis++) {
    const price = load<f64>(prices + 8 * axis) * load<f64>(ranges + 16 * axis, 8);
    store<i16>(coarsePrices + 2 * axis, i16(nearest(price / coarseUnit)));
  }
  store<i16>(coarsePrices + 2 * width, 0);
  // Half a unit off in each coordinate, half in each price, and the rounding of the exact sum.
  coarseBase = base + coarseUnit * (priceBudget + 16_400 * f64(width)) + 1e-12 * size;
}

/** No coarse sum up to this one stands for a sum above the floor. */
function coarseFloor(floor: f64): v128 {
  return i32x4.splat(i32(max(-2e9, min(2e9, (floor - coarseBase) / coarseUnit - 1))));
}

/** A coarse leaf holds two axes at a time, with each unit's two coordinates side by side. */
function mayGain(width: usize, leaf: usize, floor: v128): bool {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let axis: usize = 0; axis < width; axis += 2) {
    const pair = v128.load32_splat(coarsePrices + 2 * axis);
    const row = leaf + 2 * span * axis;
    a = i32x4.add(a, i32x4.dot_i16x8_s(pair, v128.load(row)));
    b = i32x4.add(b, i32x4.dot_i16x8_s(pair, v128.load(row, 16)));
    c = i32x4.add(c, i32x4.dot_i16x8_s(pair, v128.load(row, 32)));
    d = i32x4.add(d, i32x4.dot_i16x8_s(pair, v128.load(row, 48)));
  }
  return v128.any_true(i32x4.gt_s(i32x4.max_s(i32x4.max_s(a, b), i32x4.max_s(c, d)), floor));
}

function above(sums: v128, floors: v128): i32 {
  return i64x2.bitmask(f64x2.gt(sums, floors));
}

/** Stores the exact sums of half a leaf, and gives a bit for each that is above the floor. */
function weigh(prices: usize, width: usize, cells: usize, sums: usize, floor: f64): i32 {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let axis: usize = 0; axis < width; axis++) {
    const price = v128.load64_splat(prices + 8 * axis);
    const row = cells + rowBytes * axis;
    a = f64x2.add(a, f64x2.mul(price, v128.load(row)));
    b = f64x2.add(b, f64x2.mul(price, v128.load(row, 16)));
    c = f64x2.add(c, f64x2.mul(price, v128.load(row, 32)));
    d = f64x2.add(d, f64x2.mul(price, v128.load(row, 48)));
  }
  v128.store(sums, a);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
  const floors = f64x2.splat(floor);
  return above(a, floors) | (above(b, floors) << 2) | (above(c, floors) << 4) | (above(d, floors) << 6);
}

export function scan(
  prices: usize,
  width: usize,
  points: usize,
  count: usize,
  least: f64,
  most: usize,
  found: usize,
  ranges: usize,
): usize {
  coarsen(prices, width, ranges);
  const coarseBytes = 2 * span * (width + (width & 1));
  let floor = least;
  let coarse = coarseFloor(floor);
  let size: usize = 0;
  for (let first: usize = 0, leaf = ranges + 16 * width; first < count; first += span, leaf += coarseBytes) {
    if (!mayGain(width, leaf, coarse)) continue;
    const cells = points + 8 * first * width;
    let lanes = weigh(prices, width, cells, gains, floor);
    lanes |= weigh(prices, width, cells + 64, gains + 64, floor) << 8;
    for (; lanes !== 0; lanes &= lanes - 1) {
      const lane = usize(ctz(lanes));
      const gain = load<f64>(gains + 8 * lane);
      if (!(gain > floor) || first + lane >= count) continue;
      if (size < most) size++;
      let place = found + 16 * (size - 1);
      for (; place > found && load<f64>(place - 16) < gain; place -= 16)
        v128.store(place, v128.load(place - 16));
      store<f64>(place, gain);
      store<f64>(place, f64(first + lane), 8);
      if (size < most) continue;
      floor = load<f64>(found + 16 * (size - 1));
      coarse = coarseFloor(floor);
    }
  }
  return size;
}
