// A module of its own, so that a worker thread can load it by URL, also from a bundle.
import type { Solver } from "@interval-dea/ir";
import { createDenseSolver } from "@interval-dea/solver-dense";

export default function createSolver(): Solver {
  return createDenseSolver({ fallback: async () => (await import("./highs.js")).default() });
}
