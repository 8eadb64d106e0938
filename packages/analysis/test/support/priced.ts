import { test } from "vitest";
import { atMost, expectClose, forCases, unitsOf } from "./fixtures.js";
import { testDrawsInBounds, testInvariance } from "./invariance.js";
import { randomDataset } from "./random-data.js";

/** What holds of cost and revenue alike. `first` is the position of the first of the two priced variables. */
export function testPrices(model, first) {
  const names = randomDataset(1)
    .variables.slice(first, first + 2)
    .map(({ name }) => name);
  const ranges = [
    [1, 3],
    [2, 5],
  ];
  const pricesBy = (priceOf) => Object.fromEntries(names.map((name, k) => [name, priceOf(ranges[k], k)]));
  const optionsFor = ({ rts, factors }) => ({
    model,
    rts,
    prices: pricesBy((range, k) => range.map((end) => end / factors[first + k])),
  });
  const drawn = (seed) => ({
    prices: pricesBy(([low, high], k) => low + ((high - low) * ((seed >> (4 * k)) % 11)) / 10),
  });

  testInvariance(
    optionsFor,
    ({ efficiency, technical, allocative, atStake }) => ({ efficiency, technical, allocative, atStake }),
    ["plain", "crisp", "twins", "small-integers"],
  );
  testDrawsInBounds(optionsFor, ["efficiency", "technical", "allocative", "money", "atStake"], drawn);

  test("it is at most the radial score, and each case's prices and targets give its end", () =>
    forCases(12, async ({ seed, kind, rts }) => {
      const dataset = randomDataset(seed, { kind, decades: 3 });
      const radial = await unitsOf(dataset, {
        model: "radial",
        rts,
        orientation: first === 0 ? "input" : "output",
      });
      for (const [j, unit] of (
        await unitsOf(dataset, optionsFor({ rts, factors: [1, 1, 1, 1] }))
      ).entries()) {
        expectClose(unit.technical, radial[j].efficiency);
        for (const [end, { prices, observed, targets }] of [
          ["lower", unit.worstCase],
          ["upper", unit.bestCase],
        ]) {
          const worthOf = (point) => point.reduce((sum, value, k) => sum + value * prices[k], 0);
          atMost(unit.efficiency[end], unit.technical[end]);
          expectClose((worthOf(targets) / worthOf(observed)) ** (first === 0 ? 1 : -1), unit.efficiency[end]);
        }
      }
    }));
}
