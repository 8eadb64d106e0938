import type { DenseProgram, Kernel, KernelStatus } from "../kernel.js";
import { demand, isClose } from "./demands.js";

/** min −3x − 2y, with x + y ≤ 5 and 2x + y ≤ 8. Variables 0 and 1 are the rows' sums, and 2 and 3 are x and y. */
const whole: DenseProgram = {
  rowCount: 2,
  columnCount: 2,
  matrix: Float64Array.of(1, 2, 1, 1),
  costs: Float64Array.of(-3, -2),
  lower: Float64Array.of(-Infinity, -Infinity, 0, 0),
  upper: Float64Array.of(5, 8, Infinity, Infinity),
};

export function verifyKernel(kernel: Kernel): void {
  function verify(status: KernelStatus, values: readonly number[], duals: readonly number[]): void {
    demand(status === "optimal", `the kernel's status is ${status}, expected optimal`);
    for (const [name, expected] of [
      ["values", values],
      ["duals", duals],
    ] as const) {
      const found = [...kernel[name].subarray(0, expected.length)];
      demand(
        expected.every((figure, place) => isClose(found[place]!, figure)),
        `the kernel's ${name} are ${found}, expected ${expected}`,
      );
    }
  }
  const verifyWhole = (status: KernelStatus) => verify(status, [5, 8, 3, 2], [-1, -1]);

  verify(kernel.solve({ ...whole, columnCount: 1 }, new Int32Array(0), 0), [4, 8, 4], [0, -1.5]);
  verifyWhole(kernel.resume(whole));
  verifyWhole(kernel.resume(whole));
  const basis = kernel.basis.slice(0, 2).sort().join();
  demand(basis === "2,3", `the kernel's basis is ${basis}, expected 2,3`);
  // The optimal basis, an infeasible one, and one that is not independent.
  for (const start of [
    [2, 3],
    [0, 3],
    [3, 3],
  ])
    verifyWhole(kernel.solve(whole, Int32Array.from(start), 2));
}
