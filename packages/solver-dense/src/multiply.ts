/** results[at + j] = (line j of `lines`) · (the vector at `first`) */
type Multiply = (
  lines: Float64Array,
  count: number,
  length: number,
  vector: Float64Array,
  first: number,
  results: Float64Array,
  at: number,
) => void;

/** For a length from 3 to 8, the vector stays in registers. */
const multiplyShort: Multiply = (lines, count, length, vector, first, results, at) => {
  const v0 = vector[first]!;
  const v1 = vector[first + 1]!;
  const v2 = vector[first + 2]!;
  const v3 = length > 3 ? vector[first + 3]! : 0;
  const v4 = length > 4 ? vector[first + 4]! : 0;
  const v5 = length > 5 ? vector[first + 5]! : 0;
  const v6 = length > 6 ? vector[first + 6]! : 0;
  const v7 = length > 7 ? vector[first + 7]! : 0;
  for (let j = 0, cell = 0; j < count; j++, cell += length) {
    let sum = 0 + v0 * lines[cell]! + v1 * lines[cell + 1]! + v2 * lines[cell + 2]!;
    if (length > 3) sum += v3 * lines[cell + 3]!;
    if (length > 4) sum += v4 * lines[cell + 4]!;
    if (length > 5) sum += v5 * lines[cell + 5]!;
    if (length > 6) sum += v6 * lines[cell + 6]!;
    if (length > 7) sum += v7 * lines[cell + 7]!;
    results[at + j] = sum;
  }
};

/** Four sums at a time are twice as fast as one. */
const multiplyLong: Multiply = (lines, count, length, vector, first, results, at) => {
  let j = 0;
  for (; j + 4 <= count; j += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0, cell = j * length; i < length; i++, cell++) {
      const factor = vector[first + i]!;
      a += factor * lines[cell]!;
      b += factor * lines[cell + length]!;
      c += factor * lines[cell + 2 * length]!;
      d += factor * lines[cell + 3 * length]!;
    }
    results[at + j] = a;
    results[at + j + 1] = b;
    results[at + j + 2] = c;
    results[at + j + 3] = d;
  }
  for (; j < count; j++) {
    let sum = 0;
    for (let i = 0; i < length; i++) sum += vector[first + i]! * lines[j * length + i]!;
    results[at + j] = sum;
  }
};

/** Both ways add in the same order, and so give the same bits. */
export const multiply: Multiply = (lines, count, length, vector, first, results, at) => {
  if (length >= 3 && length <= 8) multiplyShort(lines, count, length, vector, first, results, at);
  else multiplyLong(lines, count, length, vector, first, results, at);
};
