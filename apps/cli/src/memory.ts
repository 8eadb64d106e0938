import { type Dataset, InputError } from "@interval-dea/models";

/** Measured on the default model, whose result is the largest, with a half added for the run's own use. */
const [bytesPerUnit, bytesPerValue] = [1200, 300];

/** The result is built at the end, so without this a long run would be lost just as it was done. */
export function checkMemory({ units, variables }: Dataset, heapBytes: number): void {
  const needed = units.length * (bytesPerUnit + bytesPerValue * variables.length);
  if (needed <= heapBytes) return;
  const megabytes = (bytes: number) => Math.ceil(bytes / 2 ** 20);
  throw new InputError(
    "too-large",
    `The result would need about ${megabytes(needed)} MB, and Node may use ${megabytes(heapBytes)} MB. Set NODE_OPTIONS=--max-old-space-size=${megabytes(1.25 * needed)}, or split the data.`,
  );
}
