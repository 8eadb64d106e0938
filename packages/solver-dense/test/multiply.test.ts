import { expect, test } from "vitest";
import { multiply } from "../src/multiply.js";

const lengths = Array.from({ length: 14 }, (_, place) => place + 1);

test.each(lengths)(
  "lines of length %i give the bits of a plain sum, and nothing else is written",
  (length) => {
    const count = 7;
    const lines = Float64Array.from({ length: count * length }, (_, cell) => Math.sin(cell + 1));
    const factors = Array.from({ length }, (_, i) => Math.cos(i + 1));
    const results = new Float64Array(count + 3).fill(-1);
    multiply(lines, count, length, Float64Array.of(NaN, ...factors, NaN), 1, results, 2);
    const sums = Array.from({ length: count }, (_, j) =>
      factors.reduce((sum, factor, i) => sum + factor * lines[j * length + i], 0),
    );
    expect([...results]).toEqual([-1, -1, ...sums, -1]);
  },
);
