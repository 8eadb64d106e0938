// A module of its own, so that a worker thread can load it by URL, also from a bundle.
import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

// Node 20 starts to optimise WebAssembly after a few solves, and does not exit until that is done, which
// doubles the time of a small run. Later versions wait longer by themselves.
if (isMainThread && process.versions.node.startsWith("20."))
  setFlagsFromString("--wasm-tiering-budget=50000000");

export { default } from "@interval-dea/solver-highs";
