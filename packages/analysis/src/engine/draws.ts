import type { Dataset } from "@interval-dea/models";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Each draw has a seed of its own, so that any thread can make it. */
export function drawSeeds(seed: number, count: number): number[] {
  const generator = mersenne(seed);
  return Array.from({ length: count }, () => generator.next());
}

/** Uniform numbers from 0 up to 1. */
export function uniformSource(seed: number): () => number {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** One value from each interval, uniformly and independently. */
export function drawValues({ lower, upper }: Dataset, seed: number): Float64Array {
  const uniform = uniformSource(seed);
  return lower.map((low, cell) => Math.min(upper[cell]!, low + uniform() * (upper[cell]! - low)));
}
