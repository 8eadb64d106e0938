/** How many units a leaf has. */
export const span = 16;

/**
 * Finds the greatest sums of price × coordinate above `least`, `most` at most, and writes each with its position to
 * `found`, greatest first. Gives their number. All but the sizes are byte offsets into one memory. A leaf of `points`
 * holds `span` units axis after axis. `ranges` and the coarse leaves after it only serve to skip some.
 */
export type Scan = (
  prices: number,
  width: number,
  points: number,
  count: number,
  least: number,
  most: number,
  found: number,
  ranges: number,
) => number;

export function plainScan(cells: Float64Array): Scan {
  const sums = new Float64Array(span);
  return (prices, width, points, count, least, most, found) => {
    const first = found / 8;
    let floor = least;
    let size = 0;
    for (let position = 0; position < count; position++) {
      if (position % span === 0) {
        sums.fill(0);
        for (let axis = 0, row = points / 8 + position * width; axis < width; axis++, row += span) {
          const price = cells[prices / 8 + axis]!;
          for (let lane = 0; lane < span; lane++) sums[lane]! += price * cells[row + lane]!;
        }
      }
      const gain = sums[position % span]!;
      if (!(gain > floor)) continue;
      if (size < most) size++;
      let place = first + 2 * (size - 1);
      for (; place > first && cells[place - 2]! < gain; place -= 2) cells.copyWithin(place, place - 2, place);
      cells[place] = gain;
      cells[place + 1] = position;
      if (size === most) floor = cells[first + 2 * (size - 1)]!;
    }
    return size;
  };
}
