import { endSpace } from "@interval-dea/models/internal";
import { expect, test } from "vitest";
import { uniformSource } from "../src/engine/draws.js";
import { Scanner } from "../src/engine/pricing/scanner.js";
import { forCases } from "./support/fixtures.js";
import { randomDataset } from "./support/random-data.js";

test("a scan finds just what weighing every unit does, also with the floor on a unit's own sum", () =>
  forCases(40, ({ seed, kind }) => {
    const ranged = randomDataset(seed, {
      kind,
      units: 150,
      decades: 12,
      roles: ["input", "output", "output"],
    });
    const offset = seed % 3 === 0 ? -1e9 : 0;
    const space = endSpace({ ...ranged, lower: ranged.lower.map((value) => value + offset) });
    const width = space.axes.length;
    const uniform = uniformSource(seed);
    const scanner = new Scanner();
    const table = scanner.load(space);
    for (let round = 0; round < 10; round++) {
      const prices = Float64Array.from(
        space.axes,
        (_, axis) => (uniform() - 0.5) / (Math.abs(space.values[axis]) || 1),
      );
      const sums = ranged.units.map((_, j) =>
        prices.reduce((sum, price, axis) => sum + price * space.values[j * width + axis], 0),
      );
      const order = [...sums.keys()].sort((a, b) => sums[b] - sums[a]);
      const floor = sums[order[15 * round]];
      const count = scanner.scan(table, prices, floor, 40);
      expect(Array.from({ length: count }, (_, place) => scanner.unitAt(table, place))).toEqual(
        order.filter((j) => sums[j] > floor).slice(0, 40),
      );
    }
  }));
