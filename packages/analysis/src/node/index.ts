export { loadSolver } from "./load-solver.js";
export { type WorkerThreadOptions, workerThreads } from "./worker-threads.js";
