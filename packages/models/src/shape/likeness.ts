import quickselect from "quickselect";
import { type Space, unitCountOf } from "./space.js";

/** The units in an order in which neighbours are alike: halved again and again along their widest axis. */
export function likenessOrder(space: Space): Int32Array {
  const { values } = space;
  const width = space.axes.length;
  const order = new Int32Array(unitCountOf(space)).map((_, j) => j);
  const typical = space.axes.map(
    (_, axis) => order.reduce((sum, j) => sum + Math.abs(values[j * width + axis]!), 0) || 1,
  );
  const least = new Float64Array(width);
  const greatest = new Float64Array(width);

  /** A few dozen units tell as much as all. */
  function widestAxis(from: number, to: number): number {
    least.fill(Infinity);
    greatest.fill(-Infinity);
    for (let position = from; position < to; position += 1 + ((to - from) >> 6)) {
      for (let axis = 0, cell = order[position]! * width; axis < width; axis++, cell++) {
        if (values[cell]! < least[axis]!) least[axis] = values[cell]!;
        if (values[cell]! > greatest[axis]!) greatest[axis] = values[cell]!;
      }
    }
    let widest = 0;
    for (let axis = 1; axis < width; axis++) {
      if (
        (greatest[axis]! - least[axis]!) / typical[axis]! >
        (greatest[widest]! - least[widest]!) / typical[widest]!
      )
        widest = axis;
    }
    return widest;
  }

  let axis = 0;
  const compare = (a: number, b: number) => values[a * width + axis]! - values[b * width + axis]! || a - b;
  function arrange(from: number, to: number): void {
    if (to - from <= 4) return;
    const middle = from + ((to - from) >> 1);
    axis = widestAxis(from, to);
    quickselect(order as unknown as number[], middle, from, to - 1, compare);
    arrange(from, middle);
    arrange(middle, to);
  }

  arrange(0, order.length);
  return order;
}
