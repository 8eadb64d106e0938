import type { Space } from "./space.js";

/** The units in an order in which neighbours are alike: halved again and again along their widest axis. */
export function likenessOrder({ axes, values }: Space): Int32Array {
  const dimension = axes.length;
  const order = Int32Array.from(Array(values.length / dimension).keys());
  const typical = axes.map(
    (_, i) => order.reduce((sum, j) => sum + Math.abs(values[j * dimension + i]!), 0) || 1,
  );

  function span(units: Int32Array, axis: number): number {
    let least = Infinity;
    let greatest = -Infinity;
    for (let position = 0; position < units.length; position++) {
      const value = values[units[position]! * dimension + axis]!;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    return (greatest - least) / typical[axis]!;
  }

  function arrange(units: Int32Array): void {
    if (units.length <= 8) return;
    const spans = axes.map((_, axis) => span(units, axis));
    const widest = spans.indexOf(Math.max(...spans));
    units.sort((a, b) => values[a * dimension + widest]! - values[b * dimension + widest]! || a - b);
    arrange(units.subarray(0, units.length >> 1));
    arrange(units.subarray(units.length >> 1));
  }

  arrange(order);
  return order;
}
