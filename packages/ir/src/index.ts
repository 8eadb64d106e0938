export { checkSolution, type SolutionCheck } from "./check.js";
export type { DenseProgram, Kernel, KernelStatus } from "./kernel.js";
export { writeLp } from "./lp-text.js";
export { writeMps } from "./mps-text.js";
export type { Column, Program, Row } from "./program.js";
export type { Capabilities, KeptProgram, OptimalSolution, Solution, SolveOptions, Solver } from "./solver.js";
