export const tolerance = 1e-7;

export function isClose(actual: number, expected: number): boolean {
  return Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
}

export function demand(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}
